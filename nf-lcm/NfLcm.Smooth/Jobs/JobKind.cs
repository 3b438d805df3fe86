namespace NfLcm.Smooth
{
    internal enum JobKind
    {
        Stroke,
        Box,
        Arc,
        Image,
        PixelBox,
        Curve,
    }
}
