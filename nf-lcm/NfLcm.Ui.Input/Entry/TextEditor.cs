using System;

namespace NfLcm.Ui
{
    // The dialog in which a field is typed: its caption, the line, and the keyboard.
    // It exists only while it is open, so that a field takes little heap.
    internal sealed class TextEditor
    {
        private const long GlimpseTicks = TimeSpan.TicksPerSecond;
        private const int LowSurrogates = 0xDC00 >> 10, SmallGlass = 128;

        private readonly Screen _screen;
        private readonly TextField _field;
        private readonly Dialog _dialog;
        private EntryLine _line;

        private char[] _characters;

        // When the last character of a hidden text was typed, or 0 once it is hidden too.
        private long _typedAt;

        internal TextEditor(Screen screen, TextField field)
        {
            _screen = screen;
            _field = field;
            _characters = field.Text.ToCharArray();
            IsHidden = field.IsPassword;
            _dialog = new Dialog(screen, MakeCard());
            ShowLine();
            if (IsHidden) screen.Updating += EndGlimpse;
            _dialog.Show();
        }

        internal bool IsHidden { get; private set; }

        internal static bool IsSecondHalf(char character) => character >> 10 == LowSurrogates;

        internal void Close()
        {
            _screen.Updating -= EndGlimpse;
            _dialog.Close();
        }

        internal void Type(char key)
        {
            int length = _characters.Length;
            _typedAt = 0;
            switch (key)
            {
                case KeyRows.Done:
                    _field.Finish(length == 0 ? string.Empty : new string(_characters));
                    return;
                case KeyRows.Cancel:
                    _field.IsEditing = false;
                    return;
                case KeyRows.Reveal or KeyRows.Conceal:
                    IsHidden = key == KeyRows.Conceal;
                    break;
                case KeyRows.Delete:
                    int size = length > 1 && IsSecondHalf(_characters[length - 1]) ? 2 : 1;
                    if (length > 0) Keep(0, length - size);
                    break;
                default:
                    if (_field.Layout == KeyboardLayout.DecimalPad) TypeInNumber(key);
                    else Insert(length, key);
                    break;
            }

            ShowLine();
        }

        private Card MakeCard()
        {
            Theme theme = _screen.Theme;
            int width = _screen.Overlay.Width, height = _screen.Overlay.Height;
            Font font = _field.Font;
            if (font.Height > (width < height ? width : height) / 5) font = theme.SmallFont;

            // The card's round corners lie beyond the glass, so that it hides all of that.
            int beyond = theme.CornerRadius;
            var card = new Card(-beyond, -beyond, width + (2 * beyond), height + (2 * beyond));

            // Five rows of keys, the line and the caption share the glass, or its lower part if it is very tall.
            int row = (height < 2 * width ? height : 2 * width) / (_screen.IsRound ? 8 : 7);
            int lineHeight = row < font.Height ? font.Height : row;
            int keysHeight = height < SmallGlass ? height - lineHeight : width < SmallGlass ? height * 2 / 3 : 5 * row;
            int keysTop = height - keysHeight - (_screen.IsRound ? row / 2 : 0);
            var keyboard = new Keyboard(beyond, beyond + keysTop, width, keysHeight, _field.Layout, _screen, keysTop);
            keyboard.Typed += Type;

            int spare = keysTop - lineHeight - font.Height;
            int top = keysTop - lineHeight - (spare > 0 ? spare / 4 : 0);
            int inset = _screen.GetInset(top + (lineHeight / 4), lineHeight / 2);
            _line = new EntryLine(beyond + inset, beyond + top, width - (2 * inset), lineHeight, this) { Font = font };
            card.Add(keyboard, _line);
            if (spare < 0 || _field.Caption.Length == 0) return card;

            top = (top - font.Height) / (_screen.IsRound ? 1 : 2);
            inset = _screen.GetInset(top + (font.Height / 4), font.Height);
            card.Add(new Label(beyond + inset, beyond + top, width - (2 * inset), font.Height, _field.Caption)
            {
                Alignment = TextAlignment.Center,
                Color = theme.Muted,
                Font = font,
            });
            return card;
        }

        // The minus turns the sign, wherever it is typed, and there is at most one point.
        private void TypeInNumber(char key)
        {
            int length = _characters.Length;
            if (key == '-' && length > 0 && _characters[0] == '-') Keep(1, length - 1);
            else if (key == '-') Insert(0, key);
            else if (key != '.' || length == 0 || new string(_characters).IndexOf('.') < 0) Insert(length, key);
        }

        private void Insert(int at, char character)
        {
            int length = _characters.Length;
            if (length >= _field.MaxLength) return;
            var longer = new char[length + 1];
            Array.Copy(_characters, 0, longer, at == 0 ? 1 : 0, length);
            longer[at] = character;
            _characters = longer;
            if (IsHidden && at == length) _typedAt = DateTime.UtcNow.Ticks;
        }

        private void Keep(int start, int length)
        {
            var shorter = new char[length];
            Array.Copy(_characters, start, shorter, 0, length);
            _characters = shorter;
        }

        private void EndGlimpse()
        {
            if (_typedAt == 0) return;
            long since = DateTime.UtcNow.Ticks - _typedAt;
            if (since >= 0 && since < GlimpseTicks) return;
            _typedAt = 0;
            ShowLine();
        }

        private void ShowLine() =>
            _line.Show(_characters, IsHidden ? _characters.Length - (_typedAt == 0 ? 0 : 1) : 0);
    }
}
