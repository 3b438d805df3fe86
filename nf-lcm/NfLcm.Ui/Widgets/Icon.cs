using System;

namespace NfLcm.Ui
{
    /// <summary>
    /// A small picture with soft edges, drawn in the widget's colour unless <see cref="IsTinted"/> is false.
    /// </summary>
    public sealed class Icon : Widget
    {
        private SmoothImage _image;

        /// <summary>
        /// Places an icon, counting from the corner of its page or card. It is as large as this first image.
        /// </summary>
        /// <exception cref="ArgumentNullException">The image is null.</exception>
        public Icon(int x, int y, SmoothImage image)
            : base(x, y, (image ?? throw new ArgumentNullException(nameof(image))).Width, image.Height)
        {
            _image = image;
            IsRecorded = IsPassive = true;
        }

        /// <summary>
        /// Gets a value indicating whether the image's own colours are replaced. They are by default.
        /// </summary>
        public bool IsTinted { get; init; } = true;

        /// <summary>Gets or sets the image. One of another size is centred, and cut off if need be.</summary>
        /// <exception cref="ArgumentNullException">The image is null.</exception>
        public SmoothImage Image
        {
            get => _image;
            set
            {
                if (value == null) throw new ArgumentNullException(nameof(Image));
                lock (Lock)
                {
                    if (value != _image) Marks.Add(this);
                    _image = value;
                }
            }
        }

        /// <inheritdoc/>
        protected override ushort DefaultColor => Theme.Text;

        /// <inheritdoc/>
        protected override void Draw(Surface surface)
        {
            int x = (Width - _image.Width) / 2, y = (Height - _image.Height) / 2;
            if (IsTinted) surface.DrawTintedImage(x, y, _image, Color);
            else surface.DrawSmoothImage(x, y, _image);
        }
    }
}
