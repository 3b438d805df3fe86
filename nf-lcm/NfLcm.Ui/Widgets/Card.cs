namespace NfLcm.Ui
{
    /// <summary>A rounded panel that holds widgets. They are placed from its corner, and are hidden with it.</summary>
    public sealed class Card : Container
    {
        /// <inheritdoc cref="Widget(int, int, int, int)"/>
        public Card(int x, int y, int width, int height)
            : base(x, y, width, height)
        {
            IsFilled = IsRecorded = true;
        }

        /// <inheritdoc/>
        protected override ushort DefaultColor => Theme.Card;

        // The edges count from the card's corner, and the right and bottom ones are just outside.
        internal bool IsClearOfCorners(int left, int top, int right, int bottom)
        {
            int radius = Theme.CornerRadius;
            return (left >= radius && right <= Right - Left - radius)
                || (top >= radius && bottom <= Bottom - Top - radius);
        }

        /// <inheritdoc/>
        protected override void Draw(Surface surface) =>
            surface.FillSmoothBox(0, 0, Right - Left, Bottom - Top, Theme.CornerRadius, Color);
    }
}
