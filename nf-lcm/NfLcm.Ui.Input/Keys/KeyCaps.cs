namespace NfLcm.Ui
{
    // Draws a key that has a cap. One with a job has a sign, so that it needs no font and no language.
    internal static class KeyCaps
    {
        private const int Gap = 2;

        // A sign is strokes on a grid from 0 to 8, four digits each: x and y of the start, and of the end.
        // They are level, upright or at 45 degrees, which looks clean without the time that smoothing takes.
        private const string Arrow = "4114" + "4174" + "4147";
        private const string Eye = "0431" + "3151" + "5184" + "8457" + "5737" + "3704" + "4444";

        // Without a text, the key has its sign.
        internal static void Draw(
            Surface surface, int x, int y, int width, int height,
            char key, string text, Font font, ushort ink, ushort cap)
        {
            // The gap around the cap and its round corners need room above the text.
            int line = font.Height, gap = height >= line + (4 * Gap) && width >= line ? Gap : 0;
            int radius = height >= line + (6 * Gap) ? 2 * gap : gap;
            surface.PushClip(x + gap, y + gap, width - (2 * gap), height - (2 * gap));
            surface.FillSmoothBox(x + gap, y + gap, width - (2 * gap), height - (2 * gap), radius, cap);
            x += width / 2;
            if (text != null) surface.DrawTextAt(x, y + ((height - line) / 2), TextAnchor.Center, text, font, ink, cap);
            else DrawSign(surface, x, y + (height / 2), width < height ? width : height, StrokesOf(key), ink);
            surface.PopClip();
        }

        private static string StrokesOf(char key) => key switch
        {
            KeyRows.Delete => "0484" + "0431" + "0437",
            KeyRows.Done => "1436" + "3681",
            KeyRows.Shift => Arrow,
            KeyRows.Lock => Arrow + "1878",
            KeyRows.Reveal => Eye,
            KeyRows.Conceal => Eye + "1771",
            _ => "1177" + "1771",
        };

        private static void DrawSign(Surface surface, int x, int y, int side, string strokes, ushort color)
        {
            int unit = side >= 56 ? 3 : side >= 26 ? 2 : 1;
            int left = x - (4 * unit), top = y - (4 * unit);
            for (int at = 0; at < strokes.Length; at += 4)
            {
                int x0 = left + (unit * (strokes[at] - '0')), y0 = top + (unit * (strokes[at + 1] - '0'));
                int x1 = left + (unit * (strokes[at + 2] - '0')), y1 = top + (unit * (strokes[at + 3] - '0'));
                if (x0 == x1 && y0 == y1) surface.FillCircle(x0, y0, unit, color);
                else surface.DrawLine(x0, y0, x1, y1, color, unit);
            }
        }
    }
}
