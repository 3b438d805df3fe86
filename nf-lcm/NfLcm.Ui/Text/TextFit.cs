namespace NfLcm.Ui
{
    // Cuts a text down to what fits, and marks it as cut. A text that fits is returned as it is, with no allocation.
    internal static class TextFit
    {
        // Longer texts are taken in pieces, as measuring one copies all of it.
        internal const int LongText = 128;

        // A glyph's last column is all but blank.
        internal const int Overhang = 1;

        private const int HighSurrogates = 0xD800 >> 10, LowSurrogates = 0xDC00 >> 10;

        // What may stand in a number beside its digits: signs, and the points, commas and spaces that part them.
        private const string NumberMarks = "+-\u2212.,:'\u2019\u00A0\u2009\u202F";

        // False for a text with a newline, and on the device also for one with an emoji, at which IndexOf gives up.
        internal static bool IsSurelyOneLine(string text) => text.IndexOf('\n') < 0 && text.IndexOf(text) >= 0;

        // Fits a text to a box. The outermost lines may lose as much as hangs below a baseline.
        internal static string Box(string text, Font font, int width, int height, bool wraps)
        {
            int rows = (height + (2 * (font.Height - font.Baseline))) / font.Height;
            if (rows < 1) rows = 1;
            int length = text.Length;
            if (length <= LongText && (wraps || font.MeasureWidth(text) <= width + Overhang))
            {
                if (!wraps && IsSurelyOneLine(text)) return text;
                if (font.MeasureHeight(text, wraps ? width : int.MaxValue) <= rows * font.Height) return text;
            }

            // Without wrapping, a row is still taken no further than far beyond the edge.
            int limit = wraps ? width : (4 * width) + LongText;
            string fitted = string.Empty;
            for (int row = 1, at = 0; row <= rows && at <= length; row++)
            {
                string line = TakeRow(text, ref at, font, limit, out bool goesOn);
                bool isCut = (goesOn && !wraps) || (row == rows && at < length);
                while (goesOn && !wraps && row < rows) TakeRow(text, ref at, font, limit, out goesOn);
                if (row > 1) fitted += "\n";
                fitted += Line(line, font, width, isCut);
            }

            return fitted;
        }

        // Fits one line to a width. If it is known to be cut, it is marked even though it fits.
        internal static string Line(string line, Font font, int width, bool isCut = false)
        {
            if (!isCut && font.MeasureWidth(line) <= width + Overhang) return line;
            char[] chars = line.ToCharArray();
            int end = WithoutSpaces(chars, chars.Length);
            for (int start = 0; !isCut; start++)
            {
                // Spaces that pad a text go first.
                int length = end - start;
                if (font.MeasureWidth(line, start, length) <= width + Overhang) return new string(chars, start, length);
                if (chars[start] != ' ') break;
            }

            string mark = font.Contains('…') ? "…" : "...";
            int room = width - font.MeasureWidth(mark);
            int kept = 0;
            for (int most = end; kept < most;)
            {
                int middle = (kept + most + 1) / 2;
                if (font.MeasureWidth(line, 0, middle) <= room) kept = middle;
                else most = middle - 1;
            }

            // Half a number would read as another.
            bool splitsNumber = kept < end && (IsDigit(chars[kept]) || (kept + 1 < end && IsDigit(chars[kept + 1])));
            while (splitsNumber && kept > 0 && IsInNumber(chars[kept]) && IsInNumber(chars[kept - 1])) kept--;
            if (kept > 0 && kept < end && chars[kept] >> 10 == LowSurrogates) kept--;
            return new string(chars, 0, WithoutSpaces(chars, kept)) + mark;
        }

        // Returns the row of a wrapped text that starts at an index, and moves that on: past the end after the last.
        internal static string TakeRow(string text, ref int at, Font font, int width, out bool goesOn)
        {
            int rest = text.Length - at;
            for (int size = LongText; ; size *= 2)
            {
                char[] chars = text.ToCharArray(at, size < rest ? size : rest);
                int length = chars.Length;

                // Half a surrogate pair comes as a zero on the device.
                if (size < rest && (chars[length - 1] == 0 || chars[length - 1] >> 10 == HighSurrogates)) length--;
                int next = font.FindSecondLine(new string(chars, 0, length), width);
                if (next > length && size < rest) continue;

                at += next;
                goesOn = next <= length && chars[next - 1] != '\n';
                return new string(chars, 0, goesOn ? WithoutSpaces(chars, next) : next - 1);
            }
        }

        // Returns the last so many characters of a text. On the device, Substring would first copy all of it.
        internal static string Tail(string text, int length)
        {
            int start = text.Length - length;
            if (start <= 0) return text;
            bool maySplitPair = text[start] >> 11 == HighSurrogates >> 1;
            return maySplitPair ? text.Substring(start) : new string(text.ToCharArray(start, length));
        }

        private static int WithoutSpaces(char[] chars, int end)
        {
            while (end > 0 && chars[end - 1] == ' ') end--;
            return end;
        }

        private static bool IsDigit(char character) => character >= '0' && character <= '9';

        private static bool IsInNumber(char character) => IsDigit(character) || NumberMarks.IndexOf(character) >= 0;
    }
}
