namespace NfLcm.Simulation;

/// <summary>A resistive sheet that gives known 12-bit readings at the edges of the glass, in portrait.</summary>
/// <remarks>A landscape glass has its first pixel at the bottom left.</remarks>
internal sealed class MountedSheet(PanelSpec glass, int left, int right, int top, int bottom) : ITouchSensor
{
    private const int FullScale = 4096;

    /// <summary>One pixel of it is one step of a reading, as its plates dwarf the chip's switches.</summary>
    public ResistiveSheet Sheet { get; } = new(FullScale, FullScale)
    {
        Border = 0,
        XPlateOhms = 35_000,
        YPlateOhms = 55_000,
        FingerOhms = 60_000,
    };

    public Action? Measuring
    {
        get => Sheet.Measuring;
        set => Sheet.Measuring = value;
    }

    public void Press(double x, double y)
    {
        double across = x / (glass.Width - 1), down = y / (glass.Height - 1);
        if (glass.Width > glass.Height) (across, down) = (down, 1 - across);
        ((ITouchSensor)Sheet).Press(double.Lerp(left, right, across), double.Lerp(top, bottom, down));
    }

    public void Lift() => Sheet.Lift();
}
