namespace NfLcm.Simulation;

/// <summary>A board with a display soldered on. These facts are kept apart from the driver's.</summary>
/// <param name="Panel">The display, under the name of the board's module.</param>
/// <param name="Pins">Where the display is wired to the MCU.</param>
/// <param name="AddParts">Wires up whatever else lights, resets or feels the display.</param>
internal sealed record BoardSpec(PanelSpec Panel, PanelPins Pins, Func<Firmware, Panel, BoardParts>? AddParts = null)
{
    // 40 MHz, in nanoseconds. The makers and other libraries run these boards' short SPI lines at that.
    private const double SolderedCycle = 25;

    private static readonly PanelPins CydPins = Spi(clock: 14, dataIn: 13, chipSelect: 15, dataCommand: 2) with
    {
        DataOut = 12,
        Backlight = 21,
    };

    public static IReadOnlyList<BoardSpec> All { get; } =
    [
        new(BreakoutSpecs.On("ESP32-2432S028R", "ILI9341-240x320"), CydPins, BoardParts.OfCyd),
        new(
            new("ESP32-2432S028R-2USB", ControllerKind.St7789, 240, 320) { HasDataOut = true },
            CydPins,
            BoardParts.OfCyd),
        new(
            new("ESP32-2432S028R-ILI9342", ControllerKind.Ili9342, 320, 240)
            {
                ColumnsReversed = true,
                IsBgr = true,
                IsInverted = true,
                HasDataOut = true,
            },
            CydPins,
            BoardParts.OfCyd),
        new(
            BreakoutSpecs.On("T-Display", "ST7789-135x240"),
            Spi(clock: 18, dataIn: 19, chipSelect: 5, dataCommand: 16) with { Reset = 23, Backlight = 4 }),
        new(
            BreakoutSpecs.On("T-Display-S3", "ST7789-170x320"),
            new(PanelBus.Parallel8)
            {
                Reset = 5,
                ChipSelect = 6,
                DataCommand = 7,
                Write = 8,
                Read = 9,
                Data = [39, 40, 41, 42, 45, 46, 47, 48],
                Backlight = 38,
            },
            BoardParts.OfTDisplayS3),
        new(
            BreakoutSpecs.On("M5StickC-Plus", "ST7789-135x240"),
            Spi(clock: 13, dataIn: 15, chipSelect: 5, dataCommand: 23) with { Reset = 18 },
            BoardParts.OfStick),
        new(
            new("M5Stack-Core2", ControllerKind.Ili9342, 320, 240) { IsInverted = true, IsBgr = true },
            Spi(clock: 18, dataIn: 23, chipSelect: 5, dataCommand: 15),
            BoardParts.OfCore2),
        new(
            BreakoutSpecs.On("ESP32-S3-Touch-LCD-1.28", "GC9A01-240x240"),
            Spi(clock: 10, dataIn: 11, chipSelect: 9, dataCommand: 8) with { Reset = 14, Backlight = 2 },
            BoardParts.OfWaveshareRound),
        new(
            BreakoutSpecs.On("ESP32-C6-LCD-1.47", "ST7789-172x320"),
            Spi(clock: 7, dataIn: 6, chipSelect: 14, dataCommand: 15) with { Reset = 21, Backlight = 22 }),
    ];

    public PanelSpec Panel { get; init; } =
        Pins.Bus == PanelBus.Spi4 ? Panel with { WriteCycle = Math.Min(Panel.WriteCycle, SolderedCycle) } : Panel;

    private static PanelPins Spi(int clock, int dataIn, int chipSelect, int dataCommand) =>
        new(PanelBus.Spi4) { Clock = clock, DataIn = dataIn, ChipSelect = chipSelect, DataCommand = dataCommand };
}
