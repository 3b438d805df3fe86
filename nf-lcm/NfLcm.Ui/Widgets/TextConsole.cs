using System;

namespace NfLcm.Ui
{
    /// <summary>Lines of text, the newest last. Long lines wrap, and old ones scroll off the top.</summary>
    /// <remarks>
    /// Until it is full a new line paints only itself. After that every line moves, and is painted again.
    /// </remarks>
    public sealed class TextConsole : Widget
    {
        private const int SmallestFont = 6, SmallestGlyph = 16;
        private const TextLayout Wrap = TextLayout.Wrap;

        // The lines, oldest first, and their sizes in the font that they were measured with.
        // That is null until they are first drawn: only then is it sure which font they get.
        private string[] _lines;
        private int[] _widths, _heights;
        private int _count, _totalHeight;
        private Font _measuredWith;

        /// <inheritdoc cref="Widget(int, int, int, int)"/>
        public TextConsole(int x, int y, int width, int height)
            : base(x, y, width, height)
        {
            OnResize(width, height);
            IsRecorded = IsPassive = true;
        }

        /// <inheritdoc/>
        protected override ushort DefaultColor => Theme.Text;

        /// <inheritdoc/>
        protected override Font DefaultFont => Theme.SmallFont;

        // More than could show in any font.
        private int MostCharacters => TextFit.LongText + ((Right - Left) * (Bottom - Top) / SmallestGlyph);

        /// <summary>Adds a line. Null is taken as an empty one. Of a long one, only what shows is kept.</summary>
        public void WriteLine(string text)
        {
            text ??= string.Empty;
            lock (Lock)
            {
                text = TextFit.Tail(text, MostCharacters);
                if (_measuredWith == null) AddUnmeasured(text);
                else AddText(text, MeasureLines(), marks: true);
            }
        }

        /// <summary>Removes all the lines.</summary>
        public void Clear()
        {
            lock (Lock)
            {
                if (_count > 0) Marks.Add(this);
                DropOldest(_count);
            }
        }

        /// <inheritdoc/>
        protected override void Draw(Surface surface)
        {
            if (_count == 0) return;
            Font font = MeasureLines();
            ushort color = Color, background = Background;
            int width = Width, room = RoomFor(font), rowHeight = font.Height;
            bool isFlat = IsFlatUnder(0, 0, width, room);
            int top = _totalHeight > room ? room - _totalHeight : 0;
            for (int i = 0; i < _count; top += _heights[i++])
            {
                int height = _heights[i];
                if (!surface.IsInClip(0, top, _widths[i], height)) continue;

                // A line without a box is cheaper, as no margins are painted.
                if (!isFlat) surface.DrawTransparentTextBox(0, top, width, height, _lines[i], font, color, Wrap);
                else if (height == rowHeight) surface.DrawText(0, top, _lines[i], font, color, background);
                else surface.DrawTextBox(0, top, width, height, _lines[i], font, color, background, Wrap);
            }
        }

        /// <inheritdoc/>
        protected override void OnResize(int width, int height)
        {
            var lines = new string[(height / SmallestFont) + 1];
            int[] widths = new int[lines.Length], heights = new int[lines.Length];
            if (_count > lines.Length) DropOldest(_count - lines.Length);
            for (int i = 0; i < _count; i++) lines[i] = _lines[i];
            _lines = lines;
            _widths = widths;
            _heights = heights;
            _totalHeight = 0;
            _measuredWith = null;
        }

        // The height of the whole rows of text that fit.
        private int RoomFor(Font font) => font.Height > Height ? font.Height : Height / font.Height * font.Height;

        private void AddUnmeasured(string text)
        {
            Marks.Add(this);
            int kept = _count;
            if (text.Length > TextFit.LongText)
            {
                // Lines are out of sight in any font once those after them have more characters than could ever show.
                int room = MostCharacters - text.Length;
                for (kept = 0; room > 0 && kept < _count; kept++) room -= _lines[_count - 1 - kept].Length;
            }

            if (kept == _lines.Length) kept--;
            if (kept < _count) DropOldest(_count - kept);
            _lines[_count++] = text;
        }

        // A long text is added row by row, so that those which scroll off are let go.
        private void AddText(string text, Font font, bool marks)
        {
            int length = text.Length;
            if (length <= TextFit.LongText)
            {
                AddLine(text, font, marks);
                return;
            }

            for (int at = 0; at <= length;) AddLine(TextFit.TakeRow(text, ref at, font, Width, out _), font, marks);
        }

        private void AddLine(string line, Font font, bool marks)
        {
            int width = font.MeasureWidth(line), room = RoomFor(font);
            bool isOneRow = width <= Width && TextFit.IsSurelyOneLine(line);
            int height = isOneRow ? font.Height : font.MeasureHeight(line, Width);
            if (marks && _totalHeight + height <= room && _count < _lines.Length)
            {
                Marks.Add(this, 0, _totalHeight, width, _totalHeight + height);
            }
            else if (marks)
            {
                // Every line moves, but beyond the longest there is nothing to paint.
                int widest = width;
                for (int i = 0; i < _count; i++) widest = _widths[i] > widest ? _widths[i] : widest;
                Marks.Add(this, 0, 0, widest, room);
            }

            int dropped = 0;
            for (int rest = _totalHeight + height; dropped < _count && (rest -= _heights[dropped]) >= room;) dropped++;
            if (dropped == 0 && _count == _lines.Length) dropped = 1;
            if (dropped > 0) DropOldest(dropped);
            _totalHeight += height;
            _lines[_count] = line;
            _widths[_count] = width;
            _heights[_count++] = height;
        }

        // Returns the font, having added the lines afresh if it has changed.
        private Font MeasureLines()
        {
            Font font = Font;
            if (font == _measuredWith) return font;
            string[] lines = _lines;
            int count = _count;
            _lines = new string[lines.Length];
            _count = _totalHeight = 0;
            _measuredWith = null;
            try
            {
                for (int i = 0; i < count; i++) AddText(lines[i], font, marks: false);
            }
            catch
            {
                _lines = lines;
                _count = count;
                throw;
            }

            return _measuredWith = font;
        }

        // It makes no calls, so it cannot be left half done.
        private void DropOldest(int dropped)
        {
            for (int i = 0; i < dropped; i++) _totalHeight -= _heights[i];
            int kept = _count - dropped;
            for (int i = 0; i < kept; i++)
            {
                _lines[i] = _lines[i + dropped];
                _widths[i] = _widths[i + dropped];
                _heights[i] = _heights[i + dropped];
            }

            while (_count > kept) _lines[--_count] = null;
        }
    }
}
