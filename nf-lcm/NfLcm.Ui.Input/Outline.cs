namespace NfLcm.Ui
{
    // A hollow frame around a dialog or the focus. What lies inside it stays quick to paint.
    internal class Outline : Widget
    {
        private const int Thickness = 2;

        internal Outline(int width, int height)
            : base(0, 0, width, height)
        {
            DrawsOncePerArea = true;
        }

        protected override ushort DefaultColor => Theme.Muted;

        protected virtual int Radius => Theme.CornerRadius;

        protected override void Draw(Surface surface) =>
            surface.DrawSmoothRoundedRectangle(0, 0, Width, Height, Radius, Color, Thickness);

        protected override bool DrawsIn(int x, int y, int width, int height)
        {
            // A corner's arc reaches in by less than a third of its radius.
            int inset = Thickness + 1 + (Radius / 3);
            return x < inset || y < inset || x + width > Width - inset || y + height > Height - inset;
        }
    }
}
