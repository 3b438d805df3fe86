using System;

namespace NfLcm
{
    /// <summary>What a module's datasheet says about it. <see cref="Modules"/> has ready ones.</summary>
    public class LcdModule
    {
        internal byte[] Table;

        // MADCTL at rotation 0, as the table sets it.
        internal int AddressMode;

        private bool _inverted;
        private ColorOrder _colorOrder;

        /// <summary>Describes a module.</summary>
        /// <param name="name">The part number.</param>
        /// <param name="controller">The controller.</param>
        /// <param name="width">The glass's columns, unrotated.</param>
        /// <param name="height">The glass's rows, unrotated.</param>
        /// <param name="initTable">
        /// The start-up commands, in the format of <see cref="InitTable"/>, without the reset. Its MADCTL gives the
        /// direction and colour order at rotation 0, and its INVON sets <see cref="Inverted"/>. It is not copied.
        /// </param>
        /// <exception cref="ArgumentException">An argument is null or out of range, or the table is bad.</exception>
        public LcdModule(string name, Controller controller, int width, int height, byte[] initTable)
        {
            Name = name ?? throw new ArgumentNullException(nameof(name));
            Controller = controller ?? throw new ArgumentNullException(nameof(controller));
            Table = initTable ?? throw new ArgumentNullException(nameof(initTable));
            Width = Sides.Check(width, nameof(width));
            Height = Sides.Check(height, nameof(height));
            Study(initTable);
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

        /// <summary>Gets a value indicating whether the glass needs inversion for true colours, as IPS does.</summary>
        public bool Inverted
        {
            get => _inverted;
            init => _inverted = value;
        }

        /// <summary>
        /// Gets the order of the glass's colour filters. The default is what the table's MADCTL says.
        /// </summary>
        /// <exception cref="ArgumentOutOfRangeException">The value is not one of the two.</exception>
        public ColorOrder ColorOrder
        {
            get => _colorOrder;
            init
            {
                if (value > ColorOrder.Bgr || value < 0) throw new ArgumentOutOfRangeException(nameof(ColorOrder));
                _colorOrder = value;
            }
        }

        /// <summary>
        /// Gets a value indicating whether the table leaves the picture mirrored, for a display to undo.
        /// </summary>
        /// <remarks><see cref="OffsetX"/> still counts in the table's direction.</remarks>
        public bool Mirrored { get; init; }

        /// <summary>Gets the interfaces that the module has. The default is 4-line SPI.</summary>
        public BusKind Buses { get; init; } = BusKind.Spi4;

        /// <summary>Gets the datasheet's fastest write clock in hertz. The default is 10 MHz.</summary>
        /// <remarks>For a display that is soldered to its board, it is the clock at which others run that.</remarks>
        public int MaxClockFrequency { get; init; } = 10_000_000;

        /// <summary>Gets the backlight's current in milliamperes, or 0 if it is unknown.</summary>
        public int BacklightMilliamps { get; init; }

        /// <summary>Gets the connector's pins from pin 1 on, separated by spaces, or null if unknown.</summary>
        /// <remarks>
        /// A pin is a role, or the datasheet's label, a colon and a role. Roles: GND, VCC, IOVCC, NC, LED+, LED-, CS,
        /// RESET, SCL, SDA, SDO, DC, WR, RD, TE, DB0 to DB15, IM0, SPI4W, and BL for an input that switches the
        /// backlight. A role that depends on the bus is written parallel/serial.
        /// </remarks>
        public string Connector { get; init; }

        /// <summary>Tells whether the module brings a pin out. It is taken to, if its connector is unknown.</summary>
        /// <exception cref="ArgumentOutOfRangeException">The pin is not one of the enum's.</exception>
        public bool Has(OptionalPin pin) => !Lacks(pin switch
        {
            OptionalPin.ChipSelect => "CS",
            OptionalPin.Reset => "RESET",
            OptionalPin.Read => "RD",
            OptionalPin.DataOut => "SDO",
            OptionalPin.Tearing => "TE",
            _ => throw new ArgumentOutOfRangeException(nameof(pin)),
        });

        /// <summary>Gives a copy of the start-up table, in the format of <see cref="InitTable"/>.</summary>
        public byte[] GetInitTable() => (byte[])Table.Clone();

        /// <summary>Gives a module like this one, with more entries at the end of its start-up table.</summary>
        /// <param name="entries">Entries in the format of <see cref="InitTable"/>, such as 0xC6, 1, 0x1F.</param>
        /// <remarks>They are sent at every start, before the backlight comes on. This module does not change.</remarks>
        /// <exception cref="ArgumentException">The entries are null or malformed.</exception>
        public LcdModule WithInitCommands(params byte[] entries)
        {
            if (entries == null) throw new ArgumentNullException(nameof(entries));
            var copy = (LcdModule)MemberwiseClone();
            copy.Study(entries);
            copy.Table = new byte[Table.Length + entries.Length];
            Array.Copy(Table, copy.Table, Table.Length);
            Array.Copy(entries, 0, copy.Table, Table.Length, entries.Length);
            return copy;
        }

        // Whether the connector is known, and has no pin of that role.
        internal bool Lacks(string role)
        {
            if (Connector == null) return false;
            string pins = " " + Connector + " ";
            return pins.IndexOf(" " + role + " ") < 0 && pins.IndexOf(":" + role + " ") < 0;
        }

        private static ArgumentException BadEntry(int at, string problem) =>
            new ArgumentException("The init table's entry at byte " + at + " " + problem + ".");

        // Checks a table's entries, and notes the settings that they leave behind.
        private void Study(byte[] table)
        {
            for (int at = 0; at < table.Length; at += 2 + table[at + 1])
            {
                if (at + 2 > table.Length || at + 2 + table[at + 1] > table.Length)
                {
                    throw BadEntry(at, "runs past the end");
                }

                int command = table[at];
                int count = table[at + 1];
                if (command == InitTable.Wait && count > 1 && table[at + 2] != 0)
                {
                    throw BadEntry(at, "is a wait with more than one parameter");
                }

                if (command == Dcs.Nop && count == 0 && Controller.Nop == NopEffect.Harmful)
                {
                    throw BadEntry(at, "is a NOP, which upsets a " + Controller.Name);
                }

                if (command == Dcs.InvertOn || command == Dcs.InvertOff) _inverted = command == Dcs.InvertOn;
                if (command == Dcs.AddressMode && count > 0) NoteAddressMode(table[at + 2]);
            }
        }

        private void NoteAddressMode(int mode)
        {
            // A table for landscape is turned back by a quarter.
            AddressMode = (mode & Dcs.SwapAxes) == 0 ? mode : mode ^ (Dcs.SwapAxes | Dcs.FlipColumns);
            _colorOrder = (mode & Dcs.Bgr) == 0 ? ColorOrder.Rgb : ColorOrder.Bgr;
        }
    }
}
