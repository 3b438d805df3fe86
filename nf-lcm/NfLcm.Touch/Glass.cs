namespace NfLcm
{
    // The glass under a surface: as the module defines it, whatever the rotation and mirroring are now.
    internal static class Glass
    {
        internal static int Width(Surface surface) => surface is Display display ? display.Module.Width : surface.Width;

        internal static int Height(Surface surface) =>
            surface is Display display ? display.Module.Height : surface.Height;

        internal static Orientation OrientationOf(Surface surface, bool ignoresMirroring = false)
        {
            if (surface is not Display display) return Orientation.Upright;
            Orientation turn = display.Rotation switch
            {
                Rotation.Deg90 => Orientation.SwapsAxes | Orientation.FlipsColumns,
                Rotation.Deg180 => Orientation.FlipsColumns | Orientation.FlipsRows,
                Rotation.Deg270 => Orientation.SwapsAxes | Orientation.FlipsRows,
                _ => Orientation.Upright,
            };
            if (ignoresMirroring || display.Mirrored == display.Module.Mirrored) return turn;
            return turn ^ Orientation.FlipsColumns;
        }
    }
}
