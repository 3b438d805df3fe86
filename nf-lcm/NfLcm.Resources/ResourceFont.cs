using System;
using System.Resources;

namespace NfLcm
{
    /// <summary>A font too large for RAM, such as a Chinese one, that stays in a binary resource until some of its glyphs are needed.</summary>
    public sealed class ResourceFont
    {
        private readonly BinaryResource _resource;
        private readonly byte[] _header;

        /// <summary>Opens a resource that holds a .bin file from <c>lcm font</c>.</summary>
        /// <param name="manager">The generated <c>Resources.ResourceManager</c>.</param>
        /// <param name="id">A member of the generated <c>Resources.BinaryResources</c>.</param>
        /// <exception cref="ArgumentException">An argument is null, or the resource is missing, not a font, of a later format version or truncated.</exception>
        public ResourceFont(ResourceManager manager, Enum id)
        {
            _resource = new BinaryResource(manager, id, 'F');
            _header = _resource.Read(0, Font.RangesAt);
        }

        /// <summary>Reads just the glyphs that a text needs into a font that can be drawn with.</summary>
        /// <param name="characters">The characters to load, in any order. The space is always loaded.</param>
        /// <exception cref="ArgumentException"><paramref name="characters"/> is null, or the resource is damaged.</exception>
        public Font Load(string characters)
        {
            if (characters == null) throw new ArgumentNullException(nameof(characters));
            int[] codes = SortedCodePoints((characters + " ").ToCharArray(), out int wanted);
            var cells = new byte[wanted][];
            byte[] fallback = ReadCell(Asset.Read(_header, Font.FallbackAt, 3));
            int count = 0, length = Font.RangesAt + fallback.Length;
            for (int i = 0; i < wanted; i++)
            {
                byte[] cell = FindCell(codes[i]);
                if (cell == null) continue;
                codes[count] = codes[i];
                cells[count++] = cell;
                length += Font.RangeBytes + 3 + cell.Length;
            }

            // Each glyph gets a range of its own, and its one-entry table goes just before it.
            var data = new byte[length];
            int at = Font.RangesAt + (count * Font.RangeBytes);
            Array.Copy(_header, data, Font.RangesAt);
            Write(data, Asset.LengthAt, length);
            Write(data, Font.RangeCountAt, count);
            Write(data, Font.FallbackAt, at);
            Array.Copy(fallback, 0, data, at, fallback.Length);
            at += fallback.Length;
            for (int i = 0, range = Font.RangesAt; i < count; at += 3 + cells[i++].Length, range += Font.RangeBytes)
            {
                Write(data, range, codes[i]);
                data[range + 3] = 1;
                Write(data, range + 4, at);
                Write(data, at, at + 3);
                Array.Copy(cells[i], 0, data, at + 3, cells[i].Length);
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
                if (code >> 10 == 0x36 && text[i + 1] >> 10 == 0x37) code = (code << 10) + text[++i] - Font.SurrogateBias;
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
            for (int low = 0, high = Asset.Read(_header, Font.RangeCountAt, 3); low < high;)
            {
                int middle = (low + high) >> 1;
                byte[] range = _resource.Read(Font.RangesAt + (middle * Font.RangeBytes), Font.RangeBytes);
                int index = code - Asset.Read(range, 0, 3);
                if (index < 0) high = middle;
                else if (index >= range[3]) low = middle + 1;
                else return ReadCell(Asset.Read(_resource.Read(Asset.Read(range, 4, 3) + (index * 3), 3), 0, 3));
            }

            return null;
        }

        private byte[] ReadCell(int at)
        {
            byte[] cell = _resource.Read(at, Asset.CellHeader);
            return _resource.Read(at, Asset.CellHeader + ((((cell[1] * _header[Asset.DepthAt]) + 7) >> 3) * cell[3]));
        }
    }
}
