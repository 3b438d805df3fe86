using System;

namespace NfLcm.Jpeg
{
    // Keeps the Huffman and quantisation tables at the start of the input's bytes, in the form that the file has.
    internal sealed class Tables
    {
        // Huffman tables 0 and 1 are for DC coefficients, 2 and 3 for AC.
        // Each is the number of codes of 1 to 16 bits, and then their symbols.
        internal const int HuffmanCount = 4, FirstAc = 2, LongestCode = 16;

        internal const int Length = StepsAt + (StepTables * StepBytes);

        private const int MostSymbols = 256, HuffmanBytes = LongestCode + MostSymbols, LongestDifference = 15;

        // A quantisation table is the size of a step, 1 or 2 bytes or 0 if there is no such table, and then 64 steps.
        private const int StepsAt = HuffmanCount * HuffmanBytes, StepTables = 4, StepBytes = 1 + (2 * Layout.BlockArea);

        private readonly Input _input;
        private readonly bool[] _hasHuffman = new bool[HuffmanCount];

        internal Tables(Input input) => _input = input;

        internal static int HuffmanAt(int table) => table * HuffmanBytes;

        // Reads one table of a DHT segment.
        internal void ReadHuffman()
        {
            int kindAndNumber = _input.ReadByte();
            bool isAc = kindAndNumber >> 4 == 1;
            int number = kindAndNumber & 15;
            if (kindAndNumber >> 4 > 1 || number > 3) throw _input.Fault();
            if (number >= FirstAc) throw Refusals.Kind("JPEG with more than four Huffman tables");

            int table = isAc ? FirstAc + number : number;
            int at = HuffmanAt(table);
            byte[] bytes = _input.Bytes;
            _input.ReadInto(at, LongestCode);
            int symbols = 0, unusedCodes = 1;
            for (int end = at + LongestCode; at < end; at++)
            {
                symbols += bytes[at];
                unusedCodes += unusedCodes - bytes[at];
            }

            if (unusedCodes < 0 || symbols > MostSymbols) throw _input.Fault();
            _input.ReadInto(at, symbols);
            for (int i = 0; !isAc && i < symbols; i++)
            {
                if (bytes[at + i] > LongestDifference) throw _input.Fault();
            }

            _hasHuffman[table] = true;
        }

        // Reads one table of a DQT segment.
        internal void ReadSteps()
        {
            int sizeAndNumber = _input.ReadByte();
            int size = (sizeAndNumber >> 4) + 1, number = sizeAndNumber & 15;
            if (size > 2 || number >= StepTables) throw _input.Fault();
            int at = StepsAt + (number * StepBytes);
            _input.Bytes[at] = (byte)size;
            _input.ReadInto(at + 1, size * Layout.BlockArea);
        }

        // Returns where a quantisation table is, which the file must have brought.
        internal int FindSteps(int number)
        {
            int at = StepsAt + (number * StepBytes);
            if (number >= StepTables || _input.Bytes[at] == 0) throw _input.Fault();
            return at;
        }

        internal void AddMissingHuffman()
        {
            for (int table = 0; table < HuffmanCount; table++)
            {
                if (_hasHuffman[table]) continue;
                byte[] typical = TypicalCodes.Get(table);
                Array.Copy(typical, 0, _input.Bytes, HuffmanAt(table), typical.Length);
            }
        }
    }
}
