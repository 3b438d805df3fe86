namespace NfLcm
{
    // Hands the runs of a text that managed code has laid out to C++, each in its own font.
    internal sealed class NativeTextRuns : CellPainter
    {
        private readonly NativePainter _painter;

        internal NativeTextRuns(NativePainter painter)
            : base(painter.Target) => _painter = painter;

        internal override void DrawText(string text, int start, int end, ushort foreground, int background)
        {
            string run = end < text.Length ? text.Substring(start, end - start) : text.Substring(start);
            if (!_painter.TextRun(Row, run, foreground, background))
            {
                base.DrawText(text, start, end, foreground, background);
            }
        }
    }
}
