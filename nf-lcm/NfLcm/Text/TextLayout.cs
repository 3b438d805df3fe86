using System;

namespace NfLcm
{
    /// <summary>How text lies in a box. Combine values with <c>|</c>.</summary>
    [Flags]
    public enum TextLayout
    {
        /// <summary>At the top left, with lines broken only at newlines.</summary>
        TopLeft = 0,

        /// <summary>Each line is centred between the left and right edges.</summary>
        Center = 1,

        /// <summary>Each line ends at the right edge.</summary>
        Right = 2,

        /// <summary>The lines are centred between the top and bottom edges.</summary>
        Middle = 4,

        /// <summary>The last line rests on the bottom edge.</summary>
        Bottom = 8,

        /// <summary>Long lines break at spaces and between CJK characters, or else inside a word.</summary>
        Wrap = 16,
    }
}
