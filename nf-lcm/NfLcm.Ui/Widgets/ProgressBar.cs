namespace NfLcm.Ui
{
    /// <summary>A bar that fills from the left, or from the bottom if it is taller than it is wide.</summary>
    /// <remarks>It looks best 6 to 12 pixels thick.</remarks>
    public sealed class ProgressBar : RangeWidget
    {
        /// <summary>Places a bar, counting from the corner of its page or card, and gives it its range.</summary>
        /// <exception cref="System.ArgumentOutOfRangeException">
        /// A side is not 1 to 4096, or the range is empty.
        /// </exception>
        public ProgressBar(int x, int y, int width, int height, int minimum = 0, int maximum = 100)
            : base(x, y, width, height, minimum, maximum)
        {
        }

        internal override void InvalidateBetween(int lower, int higher)
        {
            int shorter = LengthAt(lower), longer = LengthAt(higher);
            if (shorter == longer) return;
            int breadth = Breadth, start = shorter - (breadth / 2) - 1;
            MarkPart(start, 0, longer - start, breadth);
        }

        /// <inheritdoc/>
        protected override void Draw(Surface surface)
        {
            int length = Length, breadth = Breadth, full = LengthAt(Value);
            FillPill(surface, 0, 0, length, breadth, Theme.Track);
            if (length >= 2 * breadth)
            {
                FillPill(surface, 0, 0, full, breadth, Color);
                return;
            }

            // A stubby bar has no room for a round end, and is filled like a tank.
            if (IsUpright) surface.PushClip(0, length - full, breadth, full);
            else surface.PushClip(0, 0, full, breadth);
            FillPill(surface, 0, 0, length, breadth, Color);
            surface.PopClip();
        }

        // Anything above the minimum shows at least a dot, or in a stubby bar a line.
        private int LengthAt(int value)
        {
            if (value == Minimum) return 0;
            int length = Length, breadth = Breadth;
            int least = length >= 2 * breadth ? breadth : 1;
            return least + StepsTo(value, length - least);
        }
    }
}
