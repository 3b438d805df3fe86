using System;

namespace NfLcm.Ui
{
    /// <summary>Handles a key of a keyboard: a character, '\b' to delete one, or '\n' to finish.</summary>
    public delegate void CharacterHandler(char character);

    /// <summary>A keyboard or a number pad, to keep on a page. A <see cref="TextField"/> opens its own.</summary>
    /// <remarks>Shift lasts for one character, or until the next tap on it if it is tapped twice.</remarks>
    public sealed class Keyboard : KeyGroup
    {
        private const TextLayout Centered = TextLayout.Center | TextLayout.Middle;

        // Given if the keyboard spans the glass, which may be round; and its top row there.
        private readonly Screen _glass;
        private readonly int _topOnGlass;
        private string _layer;
        private KeyRows _rows;

        /// <summary>Places a keyboard, counting from the corner of its page or card.</summary>
        /// <exception cref="ArgumentOutOfRangeException">A side is not 1 to 4096, or the layout is unknown.</exception>
        public Keyboard(int x, int y, int width, int height, KeyboardLayout layout = KeyboardLayout.Text)
            : this(x, y, width, height, layout, null, 0)
        {
        }

        internal Keyboard(int x, int y, int width, int height, KeyboardLayout layout, Screen glass, int topOnGlass)
            : base(x, y, width, height)
        {
            _glass = glass;
            _topOnGlass = topOnGlass;
            _layer = FirstLayerOf(layout);
            OnResize(width, height);
        }

        /// <summary>Raised when a key is typed. The one that deletes repeats while it is held.</summary>
        public event CharacterHandler Typed;

        internal override int KeyCount => _rows.Keys.Length;

        /// <summary>Gets the theme's font, or its small one for small keys.</summary>
        protected override Font DefaultFont =>
            _rows.Widths[0] < 16 || Height < 20 * _rows.RowEnds.Length ? Theme.SmallFont : Theme.Font;

        internal static string FirstLayerOf(KeyboardLayout layout) => layout switch
        {
            KeyboardLayout.Text => KeyRows.LowerCase,
            KeyboardLayout.NumberPad => KeyRows.Digits,
            KeyboardLayout.DecimalPad => KeyRows.Decimals,
            _ => throw new ArgumentOutOfRangeException(nameof(layout), "There is no such keyboard layout."),
        };

        internal override void Locate(int key, out int x, out int y, out int width, out int height)
        {
            KeyRows rows = _rows;
            int row = 0, count = rows.RowEnds.Length;
            while (key >= rows.RowEnds[row]) row++;
            x = rows.Lefts[key];
            width = rows.Widths[key];
            y = Height * row / count;
            height = (Height * (row + 1) / count) - y;
        }

        internal override int FindKey(int x, int y)
        {
            KeyRows rows = _rows;
            if (y < 0 || y >= Height) return NoKey;
            int row = (((y + 1) * rows.RowEnds.Length) - 1) / Height;
            int first = row == 0 ? 0 : rows.RowEnds[row - 1], key = rows.RowEnds[row] - 1;
            while (key > first && x < rows.Lefts[key]) key--;
            return key;
        }

        internal override bool RepeatsKey(int key) => _rows.Keys[key] == KeyRows.Delete;

        internal override void Act(int key)
        {
            char character = _rows.Keys[key];
            switch (character)
            {
                case KeyRows.Shift:
                    ShowLayer(_layer == KeyRows.LowerCase ? KeyRows.UpperCase : KeyRows.LockedCase);
                    break;
                case KeyRows.Lock or KeyRows.Letters:
                    ShowLayer(KeyRows.LowerCase);
                    break;
                case KeyRows.Symbols:
                    ShowLayer(KeyRows.Signs);
                    break;
                default:
                    // The handler comes first, so that the character is painted before the keys are.
                    Typed?.Invoke(character);
                    if (character >= ' ' && _layer == KeyRows.UpperCase) ShowLayer(KeyRows.LowerCase);
                    break;
            }
        }

        /// <inheritdoc/>
        protected override void Draw(Surface surface)
        {
            // Letters have no caps, as forty of those would keep the user waiting.
            KeyRows rows = _rows;
            Font font = Font;
            ushort paper = Background, ink = IsEnabled ? Theme.Text : Theme.Muted;
            int count = rows.RowEnds.Length, line = font.Height;
            if (!IsFlatUnder(0, 0, Width, Height)) surface.FillRectangle(0, 0, Width, Height, paper);
            for (int row = 0, first = 0; row < count; first = rows.RowEnds[row++])
            {
                int y = Height * row / count, height = (Height * (row + 1) / count) - y;
                if (!surface.IsInClip(0, y, Width, height)) continue;
                for (int key = first, end = rows.RowEnds[row]; key < end; key++)
                {
                    int x = rows.Lefts[key], width = rows.Widths[key];
                    if (!surface.IsInClip(x, y, width, height)) continue;
                    string text = rows.Texts[key];
                    if (key == PressedKey || rows.Keys[key] <= ' ' || rows.IsPad)
                    {
                        DrawWithCap(surface, key, x, y, width, height);
                    }
                    else if (width < line || height < line)
                    {
                        surface.DrawTextBox(x, y, width, height, text, font, ink, paper, Centered);
                    }
                    else
                    {
                        int top = y + ((height - line) / 2);
                        surface.DrawTextAt(x + (width / 2), top, TextAnchor.Center, text, font, ink, paper);
                    }
                }
            }
        }

        /// <inheritdoc/>
        protected override void OnResize(int width, int height) =>
            _rows = new KeyRows(_layer, width, height, _glass, _topOnGlass);

        private void ShowLayer(string layer)
        {
            lock (SyncRoot)
            {
                var rows = new KeyRows(layer, Width, Height, _glass, _topOnGlass);
                Invalidate();
                ForgetTouch();

                // The last row is alike in every layer, so a focus that is on it stays where it is.
                int current = CurrentKey + rows.Keys.Length - _rows.Keys.Length;
                CurrentKey = current < 0 ? 0 : current;
                _layer = layer;
                _rows = rows;
            }
        }

        private void DrawWithCap(Surface surface, int key, int x, int y, int width, int height)
        {
            char character = _rows.Keys[key];
            bool isLit = character is KeyRows.Done or KeyRows.Lock
                || (character == KeyRows.Shift && _layer == KeyRows.UpperCase);
            ushort cap = isLit != (key == PressedKey) && IsEnabled ? Color : Theme.Track;
            ushort ink = IsEnabled ? Theme.TextOn(cap) : Theme.Muted;
            KeyCaps.Draw(surface, x, y, width, height, character, _rows.Texts[key], Font, ink, cap);
        }
    }
}
