namespace NfLcm.Samples
{
    /// <summary>A rounded panel with a title. It is composed in bands, so that it can be drawn in layers without flicker.</summary>
    internal abstract class Card
    {
        protected const int Padding = 10;

        private readonly Surface _surface;
        private readonly string _title;
        private readonly FrameDrawer _draw;

        protected Card(Surface surface, string title, int x, int y, int width, int height)
        {
            _surface = surface;
            _title = title;
            _draw = Draw;
            X = x;
            Y = y;
            Width = width;
            Height = height;
        }

        protected int X { get; }

        protected int Y { get; }

        protected int Width { get; }

        protected int Height { get; }

        protected void Refresh()
        {
            _surface.SetClip(X, Y, Width, Height);
            _surface.DrawFrame(_draw, Theme.Background);
            _surface.ResetClip();
        }

        /// <summary>Runs once for each band, so work such as formatting numbers belongs before <see cref="Refresh"/>.</summary>
        protected abstract void DrawContent(Surface frame);

        private void Draw(Surface frame)
        {
            frame.FillRoundedRectangle(X, Y, Width, Height, 10, Theme.Card);
            frame.DrawText(X + Padding, Y + 7, _title, Labels.Font, Theme.Muted, Theme.Card);
            DrawContent(frame);
        }
    }
}
