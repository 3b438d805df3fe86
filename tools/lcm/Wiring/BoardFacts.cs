namespace NfLcm.Cli;

/// <summary>What a person wiring a board needs to know, and the device does not.</summary>
internal sealed record BoardFacts
{
    private static readonly BoardFacts Esp32 = new()
    {
        Straps = new()
        {
            ["GPIO0"] = "held low at reset, it starts the boot loader",
            ["GPIO2"] = "held high at reset, it prevents flashing",
            ["GPIO5"] = "it only sets SDIO timing, so it is normally safe",
            ["GPIO12"] = "held high at reset, it sets the flash to 1.8 V and the board may not start",
            ["GPIO15"] = "held low at reset, it silences the boot messages",
        },
    };

    private static readonly Dictionary<string, BoardFacts> ByBoard = new()
    {
        ["Esp32DevKit"] = Esp32,
        ["Esp32WroverDevKit"] = Esp32,
        ["Esp32S3DevKit"] = new()
        {
            Straps = new()
            {
                ["GPIO0"] = "held low at reset, it starts the boot loader",
                ["GPIO3"] = "it selects the JTAG source only if an eFuse says so, so it is normally safe",
                ["GPIO45"] = "held high at reset, it sets the flash to 1.8 V and the board may not start",
                ["GPIO46"] = "held high at reset, it prevents flashing",
            },
        },
        ["Esp32C3DevKit"] = new()
        {
            Straps = new()
            {
                ["GPIO2"] = "it should be high at reset, so never pull it down",
                ["GPIO8"] = "held low at reset, it prevents flashing",
                ["GPIO9"] = "held low at reset, it starts the boot loader",
            },
        },
        ["Esp32P4FunctionEv"] = new()
        {
            Headers = Pairs("GPIO23:J1-7 GPIO21:J1-11 GPIO22:J1-12 GPIO20:J1-13 GPIO5:J1-16 GPIO4:J1-18 GPIO3:J1-19 GPIO32:J1-26 GPIO33:J1-29 GPIO26:J1-31 GPIO27:J1-38"),
            Roles = new()
            {
                ["D0N"] = new(Destination.Board, "DSI DATA0N", "data lane 0, negative"),
                ["D0P"] = new(Destination.Board, "DSI DATA0P", "data lane 0, positive"),
                ["CLKN"] = new(Destination.Board, "DSI CLKN", "clock lane, negative"),
                ["CLKP"] = new(Destination.Board, "DSI CLKP", "clock lane, positive"),
                ["X+"] = new(Destination.Board, "GPIO22 (J1-12)", "touch X+"),
                ["X-"] = new(Destination.Board, "GPIO20 (J1-13)", "touch X-, ADC channel 4"),
                ["Y+"] = new(Destination.Board, "GPIO21 (J1-11)", "touch Y+, ADC channel 5"),
                ["Y-"] = new(Destination.Board, "GPIO23 (J1-7)", "touch Y-"),
            },
            DsiNotes =
            [
                "The lanes are on the board's MIPI DSI connector, whose pinout is not the module's: see the board's schematic. "
                    + "They are 100 ohm pairs, so use a short adapter board with ground beside each pair, not jumper wires. DATA1 stays open.",
                "IOVCC must be 3.3 V, as the reset pin's high level is. That is the datasheet's maximum for both supplies, so do not exceed it.",
                "DSI needs firmware of your own: see docs/guide/dsi.md. For touch: new FourWireTouch(display, Esp32Mcu.P4, 22, 20, 21, 23, 4, 5).",
            ],
        },
        ["NucleoF411"] = new()
        {
            Headers = Pairs("PA10:D2 PB5:D4 PB4:D5 PB10:D6 PA9:D8 PC7:D9 PB6:D10 PA6:D12 PC1:A4 PC0:A5 "
                + "PC10:CN7-1 PC11:CN7-2 PC12:CN7-3 PC2:CN7-35 PC3:CN7-37 PC9:CN10-1 PC8:CN10-2 PC6:CN10-4 PC5:CN10-6 "
                + "PB12:CN10-16 PB1:CN10-24 PB15:CN10-26 PB14:CN10-28 PB13:CN10-30 PC4:CN10-34"),
        },
        ["F769Discovery"] = new()
        {
            Headers = Pairs("PC7:D0 PC6:D1 PJ1:D2 PF6:D3 PJ0:D4 PC8:D5 PF7:D6 PJ3:D7 PJ4:D8 PH6:D9 PA11:D10 PB15:D11 PB14:D12 PA12:D13 "
                + "PB9:D14 PB8:D15 PA6:A0 PA4:A1 PC2:A2 PF10:A3 PF8:A4 PF9:A5"),
        },
    };

    /// <summary>For a pin that the chip samples at reset, what its level then does.</summary>
    public Dictionary<string, string> Straps { get; init; } = [];

    /// <summary>Where a pin is, if the board does not print its name.</summary>
    public Dictionary<string, string> Headers { get; init; } = [];

    /// <summary>Connections, by a connector pin's role, that a <see cref="Wiring"/> has no pin for. They override the usual ones.</summary>
    public Dictionary<string, Connection> Roles { get; init; } = [];

    public IReadOnlyList<string> DsiNotes { get; init; } = [];

    /// <summary>For a board with a display of its own: its firmware, and what else is wired near the display.</summary>
    public IReadOnlyList<string> DisplayNotes { get; init; } = [];

    public static BoardFacts Of(string board) =>
        ByBoard.GetValueOrDefault(board) ?? DisplayBoardFacts.Of(board) ?? new();

    private static Dictionary<string, string> Pairs(string pairs) => pairs.Split(' ').Select(pair => pair.Split(':')).ToDictionary(pair => pair[0], pair => pair[1]);
}
