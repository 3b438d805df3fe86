namespace NfLcm.Simulation;

/// <summary>The glass of the common breakouts, as the drivers of docs/reference/sources.md drive it.</summary>
internal static class BreakoutSpecs
{
    public static IReadOnlyList<PanelSpec> All { get; } =
    [
        St7789("ST7789-135x240", 135, 240) with { OffsetX = 52, OffsetY = 40 },
        St7789("ST7789-170x320", 170, 320) with { OffsetX = 35 },
        St7789("ST7789-172x320", 172, 320) with { OffsetX = 34 },
        St7789("ST7789-240x240", 240, 240),
        St7789("ST7789-240x240-NoCS", 240, 240),
        St7789("ST7789-240x280", 240, 280) with { OffsetY = 20 },
        St7789("ST7789-240x320", 240, 320),
        St7735("ST7735S-80x160", 132, 162) with
        {
            Width = 80,
            OffsetX = 26,
            OffsetY = 1,
            IsInverted = true,
            IsBgr = true,
        },
        St7735("ST7735S-128x160", 128, 160),
        St7735("ST7735S-128x160-GreenTab", 132, 162) with { Width = 128, OffsetX = 2, OffsetY = 1, IsBgr = true },
        Reversed("ILI9341-240x320", ControllerKind.Ili9341, 240, 320) with { WriteCycle = 100, HasDataOut = true },
        Reversed("ST7796S-320x480", ControllerKind.St7796, 320, 480) with { HasDataOut = true },
        Reversed("ILI9488-320x480", ControllerKind.Ili9488, 320, 480) with { WriteCycle = 50, HasDataOut = true },
        Reversed("GC9A01-240x240", ControllerKind.Gc9a01, 240, 240) with
        {
            WriteCycle = 10,
            IsRound = true,
            IsInverted = true,
        },
    ];

    /// <summary>The breakout's glass under another name, as a board carries it.</summary>
    public static PanelSpec On(string board, string breakout) =>
        All.Single(spec => spec.Name == breakout) with { Name = board };

    private static PanelSpec St7789(string name, int width, int height) =>
        new(name, ControllerKind.St7789, 240, 320) { Width = width, Height = height, IsInverted = true };

    // The controller sits at the other end of the glass. Pins on the chip choose the size of its memory.
    private static PanelSpec St7735(string name, int memoryWidth, int memoryHeight) =>
        new(name, ControllerKind.St7735, memoryWidth, memoryHeight)
        {
            Height = 160,
            ColumnsReversed = true,
            RowsReversed = true,
        };

    // The columns run from the right, and so blue comes first.
    private static PanelSpec Reversed(string name, ControllerKind controller, int width, int height) =>
        new(name, controller, width, height) { ColumnsReversed = true, IsBgr = true };
}
