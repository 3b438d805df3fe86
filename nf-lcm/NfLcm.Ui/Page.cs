namespace NfLcm.Ui
{
    /// <summary>The widgets that fill the display together. Set <see cref="Screen.Page"/> to show it.</summary>
    /// <remarks>A page takes the display's size when it is shown. Its widgets may be changed while it is not.</remarks>
    public sealed class Page : Container
    {
        // The screen that shows it, or last did.
        internal Screen Owner;
        internal bool IsShown;

        private Image _picture;

        /// <summary>Creates an empty page.</summary>
        public Page()
            : base(0, 0, 1, 1)
        {
            Root = this;
            IsFilled = true;
        }

        /// <summary>Gets or sets a picture to show behind the widgets, in the middle of the page; or null.</summary>
        /// <remarks>Text is slower to paint on a picture than on a card.</remarks>
        public Image Picture
        {
            get => _picture;
            set
            {
                lock (Lock)
                {
                    if (value != _picture) Marks.Add(this);
                    _picture = value;
                }
            }
        }

        /// <inheritdoc/>
        protected override ushort DefaultColor => Theme.Background;

        /// <summary>Draws the picture. Every band starts in the page's colour.</summary>
        protected override void Draw(Surface surface)
        {
            if (_picture == null) return;
            surface.DrawImage((Right - _picture.Width) / 2, (Bottom - _picture.Height) / 2, _picture);
        }

        /// <inheritdoc/>
        protected override bool DrawsIn(int x, int y, int width, int height)
        {
            if (_picture == null) return false;
            int left = (Right - _picture.Width) / 2, top = (Bottom - _picture.Height) / 2;
            return x < left + _picture.Width && x + width > left && y < top + _picture.Height && y + height > top;
        }
    }
}
