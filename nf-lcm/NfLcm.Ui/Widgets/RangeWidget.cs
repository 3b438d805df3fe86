using System;

namespace NfLcm.Ui
{
    /// <summary>A slider, progress bar or ring gauge: it shows where a value lies in a range.</summary>
    public abstract class RangeWidget : Widget
    {
        private int _value;

        internal RangeWidget(int x, int y, int width, int height, int minimum, int maximum)
            : base(x, y, width, height)
        {
            CheckRange(minimum, maximum);
            Minimum = minimum;
            Maximum = maximum;
            _value = minimum;
            IsRecorded = IsPassive = true;
        }

        /// <summary>Gets the value at which the widget is empty.</summary>
        public int Minimum { get; }

        /// <summary>Gets the value at which the widget is full.</summary>
        public int Maximum { get; }

        /// <summary>Gets or sets the value. One outside the range is taken as the nearer end.</summary>
        public int Value
        {
            get => _value;
            set
            {
                if (value < Minimum) value = Minimum;
                if (value > Maximum) value = Maximum;
                lock (Lock)
                {
                    if (value != _value && Marks.AreWanted(this))
                    {
                        InvalidateBetween(value < _value ? value : _value, value < _value ? _value : value);
                    }

                    _value = value;
                }
            }
        }

        // A bar or slider that is taller than it is wide stands upright, with its minimum at the bottom.
        internal bool IsUpright => Bottom - Top > Right - Left;

        internal int Length => IsUpright ? Bottom - Top : Right - Left;

        internal int Breadth => IsUpright ? Right - Left : Bottom - Top;

        internal static void CheckRange(int minimum, int maximum)
        {
            if (maximum > minimum) return;
            throw new ArgumentOutOfRangeException(nameof(maximum), "maximum must be above minimum.");
        }

        // How far a value is along the range, if all of it is so many steps long.
        internal int StepsTo(int value, int steps)
        {
            long range = (long)Maximum - Minimum;
            return (int)(((((long)value - Minimum) * steps) + (range / 2)) / range);
        }

        // These two take a rectangle as it would lie in a level bar, and turn it if the bar is upright.
        internal void FillPill(Surface surface, int along, int across, int length, int breadth, ushort color)
        {
            if (IsUpright) surface.FillSmoothBox(across, Bottom - Top - along - length, breadth, length, length, color);
            else surface.FillSmoothBox(along, across, length, breadth, length, color);
        }

        internal void MarkPart(int along, int across, int length, int breadth)
        {
            int bottom = Bottom - Top - along;
            if (IsUpright) Marks.Add(this, across, bottom - length, across + breadth, bottom);
            else Marks.Add(this, along, across, along + length, across + breadth);
        }

        // Marks what differs between the pictures of two values.
        internal abstract void InvalidateBetween(int lower, int higher);
    }
}
