namespace NfLcm.Ui
{
    // The keys of a keyboard, and where each lies. A key is a character, and a control character has a job.
    internal sealed class KeyRows
    {
        internal const char Delete = '\b', Done = '\n', Shift = '\t', Lock = '\v', Symbols = '\f', Letters = '\a';
        internal const char Cancel = '\u0001', Reveal = '\u0002', Conceal = '\u0003';

        // Each row ends in a carriage return.
        internal const string LowerCase = "1234567890\rqwertyuiop\rasdfghjkl\r\tzxcvbnm\b\r\f, .\n\r";
        internal const string UpperCase = "1234567890\rQWERTYUIOP\rASDFGHJKL\r\tZXCVBNM\b\r\f, .\n\r";
        internal const string LockedCase = "1234567890\rQWERTYUIOP\rASDFGHJKL\r\vZXCVBNM\b\r\f, .\n\r";
        internal const string Signs = "!@#$%^&*\r()-_=+[]\r{}\\|;:'\"\r`~<>/?\b\r\a, .\n\r";
        internal const string Digits = "123\r456\r789\r\b0\n\r";
        internal const string Decimals = "123\r456\r789\r-0.\r\b\n\r";

        internal readonly char[] Keys;

        // The text on each key, or null if it has a drawing.
        internal readonly string[] Texts;

        // Each key's left edge and width, and the key that each row ends before.
        internal readonly short[] Lefts, Widths, RowEnds;

        internal readonly bool IsPad;

        private const char EndOfRow = '\r';

        // In pixels. Where ten keys in a row or five rows would be smaller, the keys flow into other rows.
        private const int NarrowestKey = 11, LowestKey = 14;

        // The screen is given to keep the rows on round glass, with their top there.
        internal KeyRows(string layer, int width, int height, Screen screen, int top)
        {
            string[] rows = layer.TrimEnd(EndOfRow).Split(EndOfRow);
            bool isCramped = width < rows[0].Length * NarrowestKey || height < rows.Length * LowestKey;
            string keys = string.Concat(rows);
            IsPad = layer is Digits or Decimals;
            Keys = keys.ToCharArray();
            Texts = new string[Keys.Length];
            Lefts = new short[Keys.Length];
            Widths = new short[Keys.Length];
            RowEnds = new short[isCramped ? CountFlowingRows(width, height) : rows.Length];
            Headroom.Ensure();

            int first = 0, count = RowEnds.Length;
            for (int row = 0; row < count; row++)
            {
                int end = isCramped ? Keys.Length * (row + 1) / count : first + rows[row].Length;

                // The corners of a row may lie off the glass.
                int quarter = height / (4 * count);
                int inset = screen == null ? 0 : screen.GetInset(top + (height * row / count) + quarter, 2 * quarter);
                Spread(first, end, inset, width - (2 * inset), isEven: isCramped || IsPad);
                RowEnds[row] = (short)(first = end);
            }

            for (int key = 0; key < Keys.Length; key++)
            {
                char character = Keys[key];
                if (character >= ' ') Texts[key] = keys.Substring(key, 1);
                else if (character == Symbols) Texts[key] = isCramped ? "#" : "#+=";
                else if (character == Letters) Texts[key] = isCramped ? "a" : "abc";
            }

            Headroom.Ensure();
        }

        private static int WeightOf(char key) => key switch
        {
            ' ' => 8,
            Done or Symbols or Letters => 4,
            Shift or Lock or Delete => 3,
            _ => 2,
        };

        // As many as make the keys about as much taller than wide as a letter is.
        private int CountFlowingRows(int width, int height)
        {
            int rows = 1, room = Keys.Length * height * NarrowestKey / (width * LowestKey);
            while (rows < Keys.Length && (rows + 1) * rows < room) rows++;
            return rows;
        }

        private void Spread(int first, int end, int left, int width, bool isEven)
        {
            int total = 0, passed = 0, edge = left;
            for (int key = first; key < end; key++) total += isEven ? 1 : WeightOf(Keys[key]);
            for (int key = first; key < end; key++)
            {
                passed += isEven ? 1 : WeightOf(Keys[key]);
                Lefts[key] = (short)edge;
                int next = left + (width * passed / total);
                Widths[key] = (short)(next - edge);
                edge = next;
            }
        }
    }
}
