using System;
using System.Resources;

namespace NfLcm
{
    /// <summary>A font too large for RAM, such as a Chinese one, that stays in a binary resource until some of its glyphs are needed.</summary>
    public sealed class ResourceFont
    {
        // The format is in docs/reference/formats.md.
        private const int Version = 1, RangeCountAt = 9, FallbackAt = 12, RangesAt = 15;
        private const int RangeBytes = 7, RangeLengthAt = 3, RangeTableAt = 4, CellHeader = 4;

        private const int HighSurrogates = 0xD800, LowSurrogates = 0xDC00;
        private const int SurrogateBias = (HighSurrogates << 10) + LowSurrogates - 0x10000;

        private readonly BinaryResource _resource;
        private readonly byte[] _header;

        /// <summary>Opens a resource that holds a .bin file from <c>lcm font</c>.</summary>
        /// <param name="manager">The generated <c>Resources.ResourceManager</c>.</param>
        /// <param name="id">A member of the generated <c>Resources.BinaryResources</c>.</param>
        /// <exception cref="ArgumentException">An argument is null, or the resource is missing, not a font, of a later format version or truncated.</exception>
        public ResourceFont(ResourceManager manager, Enum id)
        {
            _resource = new BinaryResource(manager, id, 'F');
            _header = _resource.Read(0, RangesAt);
            int version = _header[BinaryResource.VersionAt];
            if (version != Version) throw new ArgumentException("Format version " + version + " needs a newer nf-lcm.");
        }

        /// <summary>Reads just the glyphs that a text needs into a font that can be drawn with.</summary>
        /// <param name="characters">The characters to load, in any order. The space is always loaded.</param>
        /// <exception cref="ArgumentException"><paramref name="characters"/> is null, or the resource is damaged.</exception>
        public Font Load(string characters)
        {
            if (characters == null) throw new ArgumentNullException(nameof(characters));
            int[] codes = SortedCodePoints((characters + " ").ToCharArray(), out int wanted);
            var cells = new byte[wanted][];
            byte[] fallback = ReadCell(BinaryResource.Number(_header, FallbackAt));
            int count = 0, length = RangesAt + fallback.Length;
            for (int i = 0; i < wanted; i++)
            {
                byte[] cell = FindCell(codes[i]);
                if (cell == null) continue;
                codes[count] = codes[i];
                cells[count++] = cell;
                length += RangeBytes + 3 + cell.Length;
            }

            // Each glyph gets a range of its own, and its one-entry table goes just before it.
            var data = new byte[length];
            int at = RangesAt + (count * RangeBytes);
            Array.Copy(_header, data, RangesAt);
            Write(data, BinaryResource.LengthAt, length);
            Write(data, RangeCountAt, count);
            Write(data, FallbackAt, at);
            Array.Copy(fallback, 0, data, at, fallback.Length);
            at += fallback.Length;
            for (int i = 0; i < count; i++)
            {
                int range = RangesAt + (i * RangeBytes);
                Write(data, range, codes[i]);
                data[range + RangeLengthAt] = 1;
                Write(data, range + RangeTableAt, at);
                Write(data, at, at + 3);
                Array.Copy(cells[i], 0, data, at + 3, cells[i].Length);
                at += 3 + cells[i].Length;
            }

            return new Font(data);
        }

        private static int[] SortedCodePoints(char[] text, out int count)
        {
            var codes = new int[text.Length];
            count = 0;
            for (int i = 0; i < text.Length; i++)
            {
                // The text ends in a space, so a high surrogate is never last.
                int code = text[i], place = count;
                bool isPair = code >> 10 == HighSurrogates >> 10 && text[i + 1] >> 10 == LowSurrogates >> 10;
                if (isPair) code = (code << 10) + text[++i] - SurrogateBias;
                while (place > 0 && codes[place - 1] > code) place--;
                if (place > 0 && codes[place - 1] == code) continue;
                Array.Copy(codes, place, codes, place + 1, count++ - place);
                codes[place] = code;
            }

            return codes;
        }

        private static void Write(byte[] data, int at, int value)
        {
            data[at] = (byte)(value >> 16);
            data[at + 1] = (byte)(value >> 8);
            data[at + 2] = (byte)value;
        }

        private byte[] FindCell(int code)
        {
            for (int low = 0, high = BinaryResource.Number(_header, RangeCountAt); low < high;)
            {
                int middle = (low + high) >> 1;
                byte[] range = _resource.Read(RangesAt + (middle * RangeBytes), RangeBytes);
                int index = code - BinaryResource.Number(range, 0);
                if (index < 0) high = middle;
                else if (index >= range[RangeLengthAt]) low = middle + 1;
                else return ReadCell(ReadNumber(BinaryResource.Number(range, RangeTableAt) + (index * 3)));
            }

            return null;
        }

        private int ReadNumber(int at) => BinaryResource.Number(_resource.Read(at, 3), 0);

        private byte[] ReadCell(int at)
        {
            byte[] cell = _resource.Read(at, CellHeader);
            int stride = ((cell[1] * _header[BinaryResource.DepthAt]) + 7) >> 3;
            return _resource.Read(at, CellHeader + (stride * cell[3]));
        }
    }
}
