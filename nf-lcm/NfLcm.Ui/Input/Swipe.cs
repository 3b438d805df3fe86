namespace NfLcm.Ui
{
    /// <summary>Handles a swipe.</summary>
    public delegate void SwipeHandler(SwipeDirection direction);

    /// <summary>The way that the finger went in a swipe.</summary>
    public enum SwipeDirection
    {
        /// <summary>From right to left.</summary>
        Left,

        /// <summary>From left to right.</summary>
        Right,

        /// <summary>From bottom to top.</summary>
        Up,

        /// <summary>From top to bottom.</summary>
        Down,
    }
}
