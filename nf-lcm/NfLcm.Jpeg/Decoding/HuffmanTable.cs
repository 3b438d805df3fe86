namespace NfLcm.Jpeg
{
    // Turns the next bits into an entry, which says what they code. An entry of 0 stands for no code.
    internal sealed class HuffmanTable
    {
        // An entry has three parts: the bits of the code and its value together, those of the value alone,
        // and how many places on in the zigzag order the coefficient is.
        internal const int LengthMask = 31, SizeShift = 5, SizeMask = 15, AdvanceShift = 9;

        // The advance that ends a block.
        internal const int EndOfBlock = 127;

        internal const int ShortCode = 8;

        // By the next 8 bits.
        internal readonly ushort[] ShortEntries = new ushort[1 << ShortCode];

        // By the same bits, if they hold a whole AC coefficient, as most do: its value. Otherwise 0.
        internal readonly sbyte[] ShortValues;

        private const int SixteenZeros = 0xF0;

        private readonly byte[] _bytes;
        private readonly bool _isAc;

        // For each longer length: the first number that is no such code, and what to add to a code to find its symbol.
        private readonly int[] _longCodes = new int[2 * (Tables.LongestCode - ShortCode)];

        // Annex C: the codes count up, and gain a bit with each length.
        internal HuffmanTable(byte[] bytes, int table)
        {
            _bytes = bytes;
            _isAc = table >= Tables.FirstAc;
            if (_isAc) ShortValues = new sbyte[1 << ShortCode];
            Headroom.Ensure();
            int countsAt = Tables.HuffmanAt(table), symbolAt = countsAt + Tables.LongestCode;
            for (int length = 1, code = 0, filled = 0; length <= Tables.LongestCode; length++)
            {
                int count = bytes[countsAt + length - 1];
                if (length > ShortCode)
                {
                    _longCodes[filled++] = code + count;
                    _longCodes[filled++] = symbolAt - code;
                }

                for (int i = 0; length <= ShortCode && i < count; i++) AddShort(code + i, length, bytes[symbolAt + i]);
                symbolAt += count;
                code = (code + count) << 1;
            }
        }

        // For the next 16 bits, if they start with no short code.
        internal int FindLong(int next)
        {
            int[] longCodes = _longCodes;
            for (int length = ShortCode + 1, at = 0; length <= Tables.LongestCode; length++, at += 2)
            {
                int code = next >> (Tables.LongestCode - length);
                if (code < longCodes[at]) return MakeEntry(length, _bytes[longCodes[at + 1] + code]);
            }

            return 0;
        }

        private void AddShort(int code, int length, int symbol)
        {
            ushort[] entries = ShortEntries;
            var entry = (ushort)MakeEntry(length, symbol);
            int spare = ShortCode - length, size = symbol & SizeMask, most = (1 << size) - 1;
            for (int next = code << spare, end = (code + 1) << spare; next < end; next++)
            {
                entries[next] = entry;
                if (!_isAc || size > spare) continue;
                int number = (next >> (spare - size)) & most;
                ShortValues[next] = (sbyte)(number + number <= most ? number - most : number);
            }
        }

        // A symbol is the zeros before a coefficient and the size of its value, in four bits each.
        private int MakeEntry(int length, int symbol)
        {
            int size = symbol & SizeMask;
            int advance = _isAc && size == 0 && symbol != SixteenZeros ? EndOfBlock : (symbol >> 4) + 1;
            return (advance << AdvanceShift) | (size << SizeShift) | (length + size);
        }
    }
}
