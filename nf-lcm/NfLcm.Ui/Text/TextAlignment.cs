namespace NfLcm.Ui
{
    /// <summary>Where a label's lines lie between its left and right edges.</summary>
    public enum TextAlignment
    {
        /// <summary>They start at the left edge.</summary>
        Left = TextLayout.TopLeft,

        /// <summary>They are centred.</summary>
        Center = TextLayout.Center,

        /// <summary>They end at the right edge.</summary>
        Right = TextLayout.Right,
    }
}
