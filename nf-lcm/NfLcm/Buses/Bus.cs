namespace NfLcm
{
    // Moves commands and pixels to a MIPI DCS controller.
    internal abstract class Bus
    {
        // Set during traffic, and so left set by a failure. The display must then recover before it sends more.
        internal bool Unsure;

        // Whether the bus is unsure only because another device has had a turn. Resync is then recovery enough.
        internal bool StandsBy;

        // Added to every window: where the glass starts in frame memory.
        internal int OffsetX, OffsetY;

        // Whether the controller needs columns and rows set together.
        internal bool PairsAxes;

        // The ranges that the controller holds, as first << 16 | last without the offsets. Only a changed one is sent.
        internal int Columns = -1, Rows = -1;

        // Set if the controller takes only 18-bit pixels. Repeat applies it, but Pixels sends what it is given.
        internal PixelConverter Converter;

        // Working memory that the display may share, if the bus has any.
        internal byte[] Buffer;

        private readonly byte[] _parameters = new byte[6];

        // The bus's device, if it is on SPI.
        internal virtual SpiLink Link => null;

        // The parameter of COLMOD for drawing.
        internal int PixelFormat => Converter == null ? Dcs.Bits16 : Dcs.Bits18;

        // Takes the pins. Close follows, even if this throws.
        internal abstract void Open();

        internal abstract void Close();

        // One of the commands by which a display works the controller.
        internal abstract void Command(byte command, byte[] data, int offset, int count);

        // Such a command, with the low bytes of a number as its parameters, highest first.
        internal void Command(byte command, long parameters, int count)
        {
            for (int i = 0; i < count; i++) _parameters[i] = (byte)(parameters >> (8 * (count - 1 - i)));
            Command(command, _parameters, 0, count);
        }

        // A command from the module's table or from the user, which must reach the panel as it is.
        internal virtual void RawCommand(byte command, byte[] data, int offset, int count) =>
            Command(command, data, offset, count);

        internal virtual void SoftReset() => Command(Dcs.SoftReset, null, 0, 0);

        internal abstract void Pixels(byte[] pixels, int offset, int length);

        internal abstract void Repeat(ushort color, int count);

        // Returns the one or three bytes that answer a command.
        internal abstract int Read(byte command, int count);

        // Forgets what a failed transfer, a reset or a new orientation may have made untrue.
        internal virtual void Resync() => Columns = Rows = -1;

        // Sets the window and starts a memory write.
        internal virtual void Window(int left, int top, int right, int bottom)
        {
            int columns = (left << 16) | right;
            int rows = (top << 16) | bottom;
            bool both = PairsAxes && (columns != Columns || rows != Rows);
            if (both || columns != Columns) Range(Dcs.Columns, left + OffsetX, right + OffsetX);
            if (both || rows != Rows) Range(Dcs.Rows, top + OffsetY, bottom + OffsetY);
            Columns = columns;
            Rows = rows;
            Command(Dcs.MemoryWrite, null, 0, 0);
        }

        internal virtual void Fill(int left, int top, int right, int bottom, ushort color)
        {
            Window(left, top, right, bottom);
            Repeat(color, (right - left + 1) * (bottom - top + 1));
        }

        // Fills a batch of rectangles, each stored as left, top, right and bottom.
        internal virtual void FillRuns(int[] runs, int length, ushort color)
        {
            for (int i = 0; i < length; i += Target.RunInts)
            {
                Fill(runs[i], runs[i + 1], runs[i + 2], runs[i + 3], color);
            }
        }

        // Gives way to another device. A whole command ends the memory write first, because opening
        // an SPI device clocks out zeros, which would be taken for pixels.
        internal void StandBy()
        {
            if (StandsBy) return;
            bool wasSure = !Unsure;
            Unsure = true;

            // A failed transfer leaves chip select low until the next good one, so an unsure bus sends it too.
            if (!wasSure) Resync();
            Range(Dcs.Columns, OffsetX, OffsetX);
            StandsBy = wasSure;
        }

        private void Range(byte command, int first, int last)
        {
            byte[] bytes = _parameters;
            bytes[0] = (byte)(first >> 8);
            bytes[1] = (byte)first;
            bytes[2] = (byte)(last >> 8);
            bytes[3] = (byte)last;
            Command(command, bytes, 0, 4);
        }
    }
}
