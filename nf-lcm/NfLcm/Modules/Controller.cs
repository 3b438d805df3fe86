using System;

namespace NfLcm
{
    /// <summary>A MIPI DCS display controller: the size of its frame memory, and its quirks.</summary>
    public sealed class Controller
    {
        // What RDDID answers; 0 if unknown.
        internal int Id;

        // Whether CASET and RASET must be sent together.
        internal bool PairsAxes = true;

        // Whether NOP is known to be harmless.
        internal bool TakesNop;

        // The GC9A01: no NOP, no documented software reset, and a scroll area without its third number.
        internal bool IsGc9a01;

        /// <summary>Describes a controller that follows the standard commands, such as an ILI9341 or an ST7735.</summary>
        /// <param name="name">The name, for messages.</param>
        /// <param name="memoryWidth">The columns of frame memory.</param>
        /// <param name="memoryHeight">The rows of frame memory.</param>
        /// <exception cref="ArgumentException">The name is null, or a side is not between 1 and 4096.</exception>
        public Controller(string name, int memoryWidth, int memoryHeight)
        {
            Name = name ?? throw new ArgumentNullException(nameof(name));
            MemoryWidth = Canvas.CheckSide(memoryWidth, nameof(memoryWidth));
            MemoryHeight = Canvas.CheckSide(memoryHeight, nameof(memoryHeight));
        }

        /// <summary>Gets the Sitronix ST7789 family, 240×320.</summary>
        public static Controller St7789 => new Controller("ST7789", 240, 320) { Id = 0x858552, PairsAxes = false, TakesNop = true };

        /// <summary>Gets the GalaxyCore GC9A01, 240×240.</summary>
        public static Controller Gc9a01 => new Controller("GC9A01", 240, 240) { IsGc9a01 = true };

        /// <summary>Gets the name.</summary>
        public string Name { get; }

        /// <summary>Gets the columns of frame memory.</summary>
        public int MemoryWidth { get; }

        /// <summary>Gets the rows of frame memory.</summary>
        public int MemoryHeight { get; }
    }
}
