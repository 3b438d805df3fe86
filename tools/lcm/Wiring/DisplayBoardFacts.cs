namespace NfLcm.Cli;

/// <summary>What the owner of a board with its own display needs to know.</summary>
internal static class DisplayBoardFacts
{
    private const string CydTouch =
        "Touch is an XPT2046: clock GPIO25, MOSI GPIO32, MISO GPIO39, CS GPIO33, IRQ GPIO36.";
    private const string CydCard = "SPI bus 2 is free for the card: clock GPIO18, MOSI GPIO23, MISO GPIO19, CS GPIO5.";
    private const string M5Bus = "The power chip is on I2C bus 1: data GPIO21, clock GPIO22.";

    public static BoardFacts? Of(string board) => board switch
    {
        "Esp32Cyd" or "Esp32Cyd2Usb" or "Esp32CydIli9342" => Facts("ESP32_REV0", "Cyd", CydTouch, CydCard),
        "TDisplay" => Facts("ESP32_REV0", "LilyGo", SpareMiso(37)),
        "TDisplayS3" => Facts(
            "ESP32_S3_OCTAL",
            "LilyGo",
            "GPIO15 switches the display's supply on.",
            "The touch model has a CST816 on I2C bus 1: data GPIO18, clock GPIO17, reset GPIO21.") with
        {
            Roles = new() { ["RESET"] = new(Destination.Board, "GPIO5", "reset") },
        },
        "M5StickCPlus" => Facts("ESP32_PICO", "M5Stack", M5Bus, SpareMiso(14)) with
        {
            Roles = new() { ["BL"] = OnPowerChip("backlight") },
        },
        "M5Core2" => Facts(
            "ESP32_PSRAM_REV3",
            "M5Stack",
            M5Bus + " So is the touch controller, an FT6336.",
            "The card shares the display's SPI bus, with MISO on GPIO38 and its CS on GPIO4.") with
        {
            Roles = new() { ["BL"] = OnPowerChip("backlight"), ["RESET"] = OnPowerChip("reset") },
        },
        "WaveshareS3Round" => Facts(
            "ESP32_S3_QUAD",
            "Waveshare",
            "Touch is a CST816 on I2C bus 1: data GPIO6, clock GPIO7, reset GPIO13.",
            SpareMiso(12)),
        "WaveshareC6" => Facts(
            "ESP32_C6_THREAD",
            "Waveshare",
            "The backlight gets half power at most, because Waveshare warns that more overheats the glass.",
            "The card shares the display's SPI bus, with MISO on GPIO5 and its CS on GPIO4."),
        _ => null,
    };

    private static BoardFacts Facts(string firmware, string package, params string[] notes) => new()
    {
        DisplayNotes =
        [
            $"There is nothing to connect. Add the package NfLcm.Boards.{package}, and flash the firmware with:",
            $"nanoff --update --target {firmware} --serialport COM3",
            .. notes,
        ],
    };

    private static string SpareMiso(int pin) =>
        $"The firmware takes GPIO{pin} as the bus's MISO, though the display does not use it.";

    private static Connection OnPowerChip(string purpose) => new(Destination.Board, "power chip", purpose);
}
