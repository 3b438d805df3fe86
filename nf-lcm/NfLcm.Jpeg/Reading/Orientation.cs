namespace NfLcm.Jpeg
{
    // What makes the stored picture upright: first its axes may swap, and then it may flip.
    internal sealed class Orientation
    {
        internal bool SwapsAxes, FlipsX, FlipsY;

        // "Exif", two zeros, and a TIFF header: the byte order, the number 42 and the offset of the first directory.
        private const int NameBytes = 6, TiffHeaderBytes = 8;

        // An entry of a directory: a tag, a type, a count and a value.
        private const int EntryBytes = 12, ValueAt = 8, OrientationTag = 0x0112;

        private const int LowByteFirst = ('I' << 8) | 'I';

        // Reads an APP1 segment as far as it must. One that is not EXIF, or makes no sense, changes nothing.
        internal void ReadExif(Input input, int end)
        {
            int tiffStart = input.Position + NameBytes;
            if (tiffStart + TiffHeaderBytes > end) return;
            if (input.ReadWord() != (('E' << 8) | 'x') || input.ReadWord() != (('i' << 8) | 'f')) return;
            input.Position = tiffStart;
            bool lowFirst = input.ReadWord() == LowByteFirst;
            input.Position += 2;
            int directory = ReadNumber(input, 4, lowFirst);
            if (directory < TiffHeaderBytes || directory > end - tiffStart - 2) return;

            input.Position = tiffStart + directory;
            int entries = ReadNumber(input, 2, lowFirst);
            for (int at = input.Position; entries > 0 && at + EntryBytes <= end; entries--, at += EntryBytes)
            {
                input.Position = at;
                if (ReadNumber(input, 2, lowFirst) != OrientationTag) continue;
                input.Position = at + ValueAt;
                int value = ReadNumber(input, 2, lowFirst);
                SwapsAxes = value >= 5 && value <= 8;
                FlipsX = value == 2 || value == 3 || value == 6 || value == 7;
                FlipsY = value == 3 || value == 4 || value == 7 || value == 8;
                return;
            }
        }

        private static int ReadNumber(Input input, int bytes, bool lowFirst)
        {
            int value = 0;
            for (int i = 0; i < bytes; i++) value |= input.ReadByte() << (8 * (lowFirst ? i : bytes - 1 - i));
            return value;
        }
    }
}
