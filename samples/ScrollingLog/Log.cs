using NfLcm;

namespace ScrollingLog
{
    // Lines of text from a given row down. The controller does the scrolling, so a new line costs only its own pixels.
    internal sealed class Log
    {
        private readonly Display _display;
        private readonly Font _font;
        private readonly int _top, _height;
        private int _filled;

        internal Log(Display display, Font font, int top)
        {
            _display = display;
            _font = font;
            _top = top;

            // Whole lines only, so that none is cut in two where the area wraps round.
            _height = (display.Height - top) / font.Height * font.Height;
            display.FillRectangle(0, top, display.Width, display.Height - top, Rgb565.Black);
            display.SetScrollArea(top, _height);
        }

        internal void WriteLine(string text, ushort color)
        {
            int row = _filled;
            if (_filled < _height)
            {
                _filled += _font.Height;
            }
            else
            {
                // The oldest line comes round to the bottom, and the new one replaces it there.
                row = _display.ScrollOffset;
                _display.ScrollOffset = row + _font.Height;
            }

            _display.DrawTextBox(0, _top + row, _display.Width, _font.Height, text, _font, color, Rgb565.Black);
        }
    }
}
