using NfLcm;

namespace FingerPaint
{
    /// <summary>Paints where the panel is touched. The strip at the top picks a colour, and its last cell wipes the picture.</summary>
    internal sealed class Painter
    {
        private const int StripHeight = 32, BrushRadius = 2;

        private readonly ushort[] _colors = { Rgb565.White, Rgb565.Red, Rgb565.Yellow, Rgb565.Green, Rgb565.Cyan };
        private readonly Surface _surface;
        private int _chosen, _lastX, _lastY;
        private bool _painting;

        public Painter(Surface surface, TouchPanel touch)
        {
            _surface = surface;
            touch.Pressed += OnPressed;
            touch.Moved += OnMoved;
            surface.Clear(Rgb565.Black);
            DrawStrip();
        }

        private int CellWidth => _surface.Width / (_colors.Length + 1);

        private void OnPressed(int x, int y)
        {
            _painting = y >= StripHeight;
            _lastX = x;
            _lastY = y;
            if (_painting)
            {
                OnMoved(x, y);
            }
            else if (x / CellWidth < _colors.Length)
            {
                _chosen = x / CellWidth;
                DrawStrip();
            }
            else
            {
                _surface.Clear(Rgb565.Black);
            }
        }

        private void OnMoved(int x, int y)
        {
            if (!_painting) return;
            _surface.DrawLine(_lastX, _lastY, x, y, _colors[_chosen], (2 * BrushRadius) + 1);
            _surface.FillCircle(x, y, BrushRadius, _colors[_chosen]);
            _lastX = x;
            _lastY = y;
        }

        // Leaves the rest of the surface as the clip rectangle, which keeps paint and wiping off the strip.
        private void DrawStrip()
        {
            int cell = CellWidth, wipeX = _colors.Length * cell;
            _surface.ResetClip();
            for (int i = 0; i < _colors.Length; i++) _surface.FillRectangle(i * cell, 0, cell, StripHeight, _colors[i]);
            _surface.FillCircle((_chosen * cell) + (cell / 2), StripHeight / 2, 5, Rgb565.Black);
            _surface.DrawTextBox(wipeX, 0, _surface.Width - wipeX, StripHeight, "Wipe", Fonts.Default, Rgb565.Black, Rgb565.Gray, TextLayout.Center | TextLayout.Middle);
            _surface.SetClip(0, StripHeight, _surface.Width, _surface.Height - StripHeight);
        }
    }
}
