using System;

namespace NfLcm
{
    /// <summary>What a module's datasheet says about it. <see cref="Modules"/> has ready ones.</summary>
    public class LcdModule
    {
        internal readonly byte[] Table;

        // MADCTL at rotation 0, as the table sets it.
        internal readonly int AddressMode;

        /// <summary>Describes a module.</summary>
        /// <param name="name">The part number.</param>
        /// <param name="controller">The controller.</param>
        /// <param name="width">The glass's columns, unrotated.</param>
        /// <param name="height">The glass's rows, unrotated.</param>
        /// <param name="initTable">
        /// The start-up commands, in the format of <see cref="InitTable"/>, without the reset. Its MADCTL gives the
        /// direction and colour order at rotation 0, and its INVON sets <see cref="Inverted"/>. It is not copied.
        /// </param>
        /// <exception cref="ArgumentException">An argument is null, a side is out of range, or the table is malformed.</exception>
        public LcdModule(string name, Controller controller, int width, int height, byte[] initTable)
        {
            Name = name ?? throw new ArgumentNullException(nameof(name));
            Controller = controller ?? throw new ArgumentNullException(nameof(controller));
            Table = initTable ?? throw new ArgumentNullException(nameof(initTable));
            Width = Canvas.CheckSide(width, nameof(width));
            Height = Canvas.CheckSide(height, nameof(height));

            for (int at = 0, count; at < initTable.Length; at += 2 + count)
            {
                int command = initTable[at];
                count = at + 1 < initTable.Length ? initTable[at + 1] : 0;
                string problem = at + 2 + count > initTable.Length ? "runs past the end"
                    : command == InitTable.Wait && count > 1 ? "is a wait with more than one parameter"
                    : command == Dcs.Nop && count == 0 && controller.IsGc9a01 ? "is a NOP, which upsets a GC9A01"
                    : null;
                if (problem != null) throw new ArgumentException("The init table's entry at byte " + at + " " + problem + ".");

                if (command == Dcs.InvertOn || command == Dcs.InvertOff) Inverted = command == Dcs.InvertOn;
                if (command == Dcs.AddressMode && count > 0) AddressMode = initTable[at + 2];
            }

            // A table for landscape is turned back by a quarter.
            if ((AddressMode & Dcs.SwapAxes) != 0) AddressMode ^= Dcs.SwapAxes | Dcs.FlipColumns;
        }

        /// <summary>Gets the part number.</summary>
        public string Name { get; }

        /// <summary>Gets the controller.</summary>
        public Controller Controller { get; }

        /// <summary>Gets the glass's columns, unrotated.</summary>
        public int Width { get; }

        /// <summary>Gets the glass's rows, unrotated.</summary>
        public int Height { get; }

        /// <summary>Gets the column of frame memory at which the glass starts, at rotation 0.</summary>
        public int OffsetX { get; init; }

        /// <summary>Gets the row of frame memory at which the glass starts, at rotation 0.</summary>
        public int OffsetY { get; init; }

        /// <summary>Gets a value indicating whether the glass is round.</summary>
        public bool IsRound { get; init; }

        /// <summary>Gets a value indicating whether the glass needs inversion on to show true colours, as IPS glass does.</summary>
        public bool Inverted { get; init; }

        /// <summary>Gets the interfaces that the module has. The default is 4-line SPI.</summary>
        public BusKind Buses { get; init; } = BusKind.Spi4;

        /// <summary>Gets the datasheet's fastest write clock in hertz. The default is 10 MHz.</summary>
        public int MaxClockFrequency { get; init; } = 10_000_000;

        /// <summary>Gets the backlight's current in milliamperes, or 0 if it is unknown.</summary>
        public int BacklightMilliamps { get; init; }

        /// <summary>Gets the connector's pins from pin 1 on, separated by spaces, or null if they are unknown.</summary>
        /// <remarks>
        /// A pin is a role, or the datasheet's label, a colon and a role. Roles: GND, VCC, IOVCC, NC, LED+, LED-, CS, RESET,
        /// SCL, SDA, SDO, DC, WR, RD, TE, DB0 to DB15, IM0 and SPI4W. A role that depends on the bus is written parallel/serial.
        /// </remarks>
        public string Connector { get; init; }

        internal bool Lacks(string role)
        {
            string pins = " " + Connector + " ";
            return Connector != null && pins.IndexOf(" " + role + " ") < 0 && pins.IndexOf(":" + role + " ") < 0;
        }
    }
}
