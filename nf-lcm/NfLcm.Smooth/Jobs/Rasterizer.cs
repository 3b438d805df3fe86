namespace NfLcm.Smooth
{
    // Carries out jobs in managed code. It makes each kind of shape when it is first needed.
    internal sealed class Rasterizer
    {
        private readonly Ink _ink;
        private Stroke _stroke;
        private Ring _ring;
        private Arc _arc;
        private Curve _curve;

        internal Rasterizer(Ink ink) => _ink = ink;

        // Paints the rows that the ink has begun with.
        internal void Paint(int[] job, byte[] data)
        {
            Headroom.Ensure();
            Ink ink = _ink;
            int bottom = ink.Bottom;
            for (int top = ink.Top; top < bottom; top = ink.Bottom)
            {
                if (job[Slot.Overlaps] != 0) ink.BeginMasked(data, top, bottom);
                switch ((JobKind)job[Slot.Kind])
                {
                    case JobKind.Stroke:
                        (_stroke ??= new Stroke(ink)).Paint(job);
                        break;
                    case JobKind.Box:
                        _ring ??= new Ring(ink);
                        _ring.Set(
                            job[Slot.Left], job[Slot.Top], job[Slot.Right], job[Slot.Bottom],
                            job[Slot.Radius], job[Slot.Thickness]);
                        _ring.Paint();
                        break;
                    case JobKind.Arc:
                        (_arc ??= new Arc(_ring ??= new Ring(ink), ink)).Paint(job);
                        break;
                    case JobKind.Image:
                        ImageRows.Paint(ink, job, data);
                        break;
                    case JobKind.PixelBox:
                        PixelBox.Paint(ink, job);
                        break;
                    case JobKind.Curve:
                        (_curve ??= new Curve(ink)).Paint(job);
                        break;
                }
            }

            ink.End();
        }
    }
}
