namespace NfLcm
{
    // Moves commands and pixels to a MIPI DCS controller.
    internal abstract class Bus
    {
        // Added to every window: where the glass starts in frame memory.
        internal int OffsetX, OffsetY;

        // Whether the controller needs columns and rows set together.
        internal bool PairsAxes;

        // The ranges that the controller holds, as first << 16 | last without the offsets, so that only a changed one is sent.
        internal int Columns = -1, Rows = -1;

        // Working memory that the display uses as its Scratch, if the bus has any to share.
        internal byte[] Buffer;

        private byte[] _range;

        // Takes the pins. Close follows, even if this throws.
        internal abstract void Open(Wiring wiring);

        internal abstract void Close();

        internal abstract void Command(byte command, byte[] data, int offset, int count);

        internal abstract void Pixels(byte[] pixels, int offset, int length);

        internal abstract void Repeat(ushort color, int count);

        // Returns the one or three bytes that answer a command.
        internal abstract int Read(byte command, int count);

        // Forgets what a failed transfer, a reset or a new orientation may have made untrue.
        internal virtual void Resync() => Columns = Rows = -1;

        // Sets the window and starts a memory write.
        internal virtual void Window(int left, int top, int right, int bottom)
        {
            int columns = (left << 16) | right, rows = (top << 16) | bottom;
            bool both = PairsAxes && (columns != Columns || rows != Rows);
            if (both || columns != Columns) Range(Dcs.Columns, (Columns = columns) + (OffsetX * 0x10001));
            if (both || rows != Rows) Range(Dcs.Rows, (Rows = rows) + (OffsetY * 0x10001));
            Command(Dcs.MemoryWrite, null, 0, 0);
        }

        internal virtual void Fill(int left, int top, int right, int bottom, ushort color)
        {
            Window(left, top, right, bottom);
            Repeat(color, (right - left + 1) * (bottom - top + 1));
        }

        private void Range(byte command, int range)
        {
            byte[] bytes = _range ??= new byte[4];
            bytes[0] = (byte)(range >> 24);
            bytes[1] = (byte)(range >> 16);
            bytes[2] = (byte)(range >> 8);
            bytes[3] = (byte)range;
            Command(command, bytes, 0, 4);
        }
    }
}
