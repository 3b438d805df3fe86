namespace NfLcm.Jpeg
{
    // Reads the scan's coefficients, as annex F.2 of T.81 says, and multiplies them by their steps.
    internal sealed class ScanReader
    {
        private const int FirstRestart = 0xD0, RestartMarkers = 8;

        // A code and its value.
        private const int MostBits = 31;

        private const int LastPlace = Layout.BlockArea - 1;

        private readonly Input _input;
        private readonly Header _header;
        private readonly Layout _layout;
        private readonly Blocks _blocks;
        private readonly HuffmanTable[] _tables = new HuffmanTable[Tables.HuffmanCount];

        // For each coefficient in the zigzag order: its place in a block, and its bit in Blocks.Used.
        private readonly byte[] _zigzag = MakeZigzag();
        private readonly ushort[] _halfRows = new ushort[Layout.BlockArea];

        // For each component.
        private readonly ushort[][] _steps;
        private readonly int[] _lastDc;

        // The lowest _count bits are unread. The lowest _padding bits are zeros that stand in for data after a marker.
        private long _bits;
        private int _count, _padding;

        private int _mcusRead;

        internal ScanReader(JpegImage image, Layout layout, Blocks blocks)
        {
            _input = image.Input;
            _header = image.Header;
            _layout = layout;
            _blocks = blocks;
            for (int k = 0; k < Layout.BlockArea; k++) _halfRows[k] = (ushort)(1 << (_zigzag[k] / 4));
            Component[] components = _header.Components;
            _steps = new ushort[components.Length][];
            _lastDc = new int[components.Length];
            for (int i = 0; i < components.Length; i++)
            {
                Component component = components[i];
                _steps[i] = MakeSteps(_input.Bytes, component.StepsAt);
                _tables[component.DcTable] ??= new HuffmanTable(_input.Bytes, component.DcTable);
                _tables[component.AcTable] ??= new HuffmanTable(_input.Bytes, component.AcTable);
            }
        }

        // Adds the next MCU to a lane of the blocks, or only reads past it.
        internal void ReadMcu(int lane, bool shows)
        {
            int interval = _header.RestartInterval;
            if (interval != 0 && _mcusRead != 0 && _mcusRead % interval == 0) Restart((_mcusRead / interval) - 1);
            _mcusRead++;

            for (int index = 0, block = 0; index < _lastDc.Length; index++)
            {
                Component component = _header.Components[index];
                int count = component.Across * component.Down;
                int side = index == 0 ? _layout.LumaSide : _layout.ChromaSide;
                int wanted = !shows ? 0 : side == 1 ? 1 : Layout.BlockArea;
                ReadBlocks(index, block, count, wanted, 1L << (lane * Lanes.Bits));
                block += count;
            }

            if (_count < _padding) throw _input.Fault();
        }

        // Figure A.6: along the block's diagonals, up and down in turn.
        private static byte[] MakeZigzag()
        {
            const int Last = Layout.BlockSide - 1;
            var places = new byte[Layout.BlockArea];
            for (int diagonal = 0, next = 0; diagonal <= 2 * Last; diagonal++)
            {
                for (int i = diagonal > Last ? diagonal - Last : 0; i <= diagonal && i <= Last; i++)
                {
                    int row = (diagonal & 1) == 1 ? i : diagonal - i;
                    places[next++] = (byte)((row * Layout.BlockSide) + diagonal - row);
                }
            }

            return places;
        }

        private static ushort[] MakeSteps(byte[] bytes, int at)
        {
            var steps = new ushort[Layout.BlockArea];
            bool isWide = bytes[at++] == 2;
            for (int k = 0; k < steps.Length; k++) steps[k] = (ushort)((isWide ? bytes[at++] << 8 : 0) | bytes[at++]);
            return steps;
        }

        private void Restart(int number)
        {
            if (_input.ReadMarker() != FirstRestart + (number % RestartMarkers)) throw _input.Fault();
            _count = _padding = 0;
            for (int i = 0; i < _lastDc.Length; i++) _lastDc[i] = 0;
        }

        // Reads a component's blocks, and keeps the first coefficients of each, as many as are wanted.
        // This is a third of the time of a drawing, so it has its state in locals and makes no calls as a rule.
        private void ReadBlocks(int index, int block, int blocks, int wanted, long lane)
        {
            long bits = _bits;
            int count = _count, at = _input.At, dc = _lastDc[index];
            byte[] bytes = _input.Bytes, zigzag = _zigzag;
            ushort[] steps = _steps[index], halfRows = _halfRows;
            long[] values = _blocks.Values;
            Component component = _header.Components[index];
            HuffmanTable dcTable = _tables[component.DcTable], acTable = _tables[component.AcTable];
            sbyte[] shortValues = acTable.ShortValues;
            int decoded = wanted == 0 ? 1 : wanted;
            for (; blocks > 0; blocks--, block++)
            {
                int first = block * Layout.BlockArea, used = 0, k = -1;
                ushort[] entries = dcTable.ShortEntries;
                do
                {
                    while (count < MostBits)
                    {
                        // The array has a byte to spare after the Escape that ends the window.
                        int next = bytes[at], second = bytes[at + 1];
                        if (next != Input.Escape && second != Input.Escape)
                        {
                            bits = (bits << 16) + ((next << 8) | second);
                            count += 16;
                            at += 2;
                            continue;
                        }

                        bits = (bits << 8) + ReadSlowly(at);
                        count += 8;
                        at = _input.At;
                    }

                    int ahead = (int)(bits >> (count - HuffmanTable.ShortCode)) & 0xFF, entry = entries[ahead];
                    if (entry == 0)
                    {
                        entry = (k < 0 ? dcTable : acTable).FindLong((int)(bits >> (count - 16)) & 0xFFFF);
                        if (entry == 0) throw _input.Fault();
                    }

                    count -= entry & HuffmanTable.LengthMask;
                    k += entry >> HuffmanTable.AdvanceShift;
                    if (k >= decoded) continue;

                    int value = shortValues[ahead];
                    if (value == 0 || k == 0)
                    {
                        // The lower half of a size's numbers stands for the negative values.
                        int most = (1 << ((entry >> HuffmanTable.SizeShift) & HuffmanTable.SizeMask)) - 1;
                        value = (int)(bits >> count) & most;
                        if (value + value <= most) value -= most;
                        if (k == 0)
                        {
                            entries = acTable.ShortEntries;
                            value = dc += value;
                            if (wanted == 0) continue;
                        }
                    }

                    values[first + zigzag[k]] += value * steps[k] * lane;
                    used |= halfRows[k];
                }
                while (k < LastPlace);
                if (k > LastPlace && k < HuffmanTable.EndOfBlock) throw _input.Fault();
                _blocks.Used[block] |= used;
            }

            _bits = bits;
            _count = count;
            _input.At = at;
            _lastDc[index] = dc;
        }

        private int ReadSlowly(int at)
        {
            _input.At = at;
            int next = _padding == 0 ? _input.ReadCoded() : -1;
            if (next >= 0) return next;
            _padding += 8;
            return 0;
        }
    }
}
