namespace NfLcm.Cli.Init;

/// <summary>The values of names that listings take from headers which they do not include.</summary>
internal static class StandardNames
{
    private const string Prefix = "MIPI_DCS_";

    // Each command's name in the DCS specification, and then its abbreviations in the controllers' datasheets.
    private static readonly Dictionary<string, int> Commands = Index(
        (0x00, "NOP"),
        (0x01, "SOFT_RESET SWRESET"),
        (0x10, "ENTER_SLEEP_MODE SLPIN"),
        (0x11, "EXIT_SLEEP_MODE SLPOUT"),
        (0x12, "ENTER_PARTIAL_MODE PTLON"),
        (0x13, "ENTER_NORMAL_MODE NORON"),
        (0x20, "EXIT_INVERT_MODE INVOFF"),
        (0x21, "ENTER_INVERT_MODE INVON"),
        (0x26, "SET_GAMMA_CURVE GAMSET GAMMASET"),
        (0x28, "SET_DISPLAY_OFF DISPOFF"),
        (0x29, "SET_DISPLAY_ON DISPON"),
        (0x2A, "SET_COLUMN_ADDRESS CASET"),
        (0x2B, "SET_PAGE_ADDRESS RASET PASET"),
        (0x2C, "WRITE_MEMORY_START RAMWR"),
        (0x2D, "WRITE_LUT"),
        (0x30, "SET_PARTIAL_ROWS SET_PARTIAL_AREA PTLAR"),
        (0x31, "SET_PARTIAL_COLUMNS"),
        (0x33, "SET_SCROLL_AREA VSCRDEF"),
        (0x34, "SET_TEAR_OFF TEOFF"),
        (0x35, "SET_TEAR_ON TEON"),
        (0x36, "SET_ADDRESS_MODE MADCTL"),
        (0x37, "SET_SCROLL_START VSCSAD VSCRSADD"),
        (0x38, "EXIT_IDLE_MODE IDMOFF"),
        (0x39, "ENTER_IDLE_MODE IDMON"),
        (0x3A, "SET_PIXEL_FORMAT COLMOD PIXFMT PIXSET"),
        (0x3C, "WRITE_MEMORY_CONTINUE"),
        (0x3D, "SET_3D_CONTROL"),
        (0x40, "SET_VSYNC_TIMING"),
        (0x44, "SET_TEAR_SCANLINE"),
        (0x51, "SET_DISPLAY_BRIGHTNESS SET_DISPLAY_BRIGHTNESS_LARGE WRDISBV"),
        (0x53, "WRITE_CONTROL_DISPLAY WRCTRLD"),
        (0x55, "WRITE_POWER_SAVE WRCABC"),
        (0x5E, "SET_CABC_MIN_BRIGHTNESS"));

    private static readonly Dictionary<string, int> AddressModeBits =
        Index((0x80, "MY"), (0x40, "MX"), (0x20, "MV"), (0x10, "ML"), (0x08, "BGR"), (0x04, "MH"), (0x00, "RGB"));

    private static readonly Dictionary<string, int> Fixed = Index(
        (0, "false False FALSE MIPI_DSI_DCS_TEAR_MODE_VBLANK ESP_OK "
            + "ESP_LCD_COLOR_SPACE_RGB LCD_RGB_ENDIAN_RGB LCD_RGB_ELEMENT_ORDER_RGB"),

        // With a tick of one millisecond, FreeRTOS's delays read as their authors meant them.
        (1, "true True TRUE MIPI_DSI_DCS_TEAR_MODE_VHBLANK portTICK_PERIOD_MS portTICK_RATE_MS "
            + "MIPI_DCS_PIXEL_FMT_3BIT ESP_LCD_COLOR_SPACE_BGR LCD_RGB_ENDIAN_BGR LCD_RGB_ELEMENT_ORDER_BGR"),
        (2, "MIPI_DCS_PIXEL_FMT_8BIT"),
        (3, "MIPI_DCS_PIXEL_FMT_12BIT"),
        (5, "MIPI_DCS_PIXEL_FMT_16BIT"),
        (6, "MIPI_DCS_PIXEL_FMT_18BIT"),
        (7, "MIPI_DCS_PIXEL_FMT_24BIT"),

        // Adafruit's, LovyanGFX's and TFT_eSPI's marks for a wait in a table.
        (0x80, "ST_CMD_DELAY CMD_INIT_DELAY TFT_INIT_DELAY"));

    /// <summary>The name's value, or null. One that rests on an abbreviation comes with a doubt.</summary>
    public static Value? Find(string name, int line)
    {
        if (name is "NULL" or "nullptr" or "null" or "None") return new Value(name) { IsNull = true };
        if (Fixed.TryGetValue(name, out int number)) return Value.Of(number);
        int? code = Commands.TryGetValue(KeyOf(name), out number) ? number : null;
        if (name.StartsWith(Prefix, StringComparison.Ordinal)) return code is null ? null : Hex(number);
        if ((code ?? AddressModeBit(name)) is not int guess) return null;
        return Hex(guess).Doubted(new Doubt(line, $"took {name}, which the file does not define, for the standard "
            + $"0x{guess:X2}; if it is not, give --define {name}=VALUE"));
    }

    /// <summary>A standard command's name in the DCS specification, as plain words; or null.</summary>
    public static string? NameOf(int command) =>
        Commands.FirstOrDefault(entry => entry.Value == command).Key?.Replace('_', ' ').ToLowerInvariant();

    /// <summary>Whether a name is that of a standard command.</summary>
    public static bool IsCommand(string name) => Commands.ContainsKey(KeyOf(name));

    /// <summary>The command that one of Linux's functions sends, such as mipi_dsi_dcs_set_display_on.</summary>
    public static int? CommandOfFunction(string name)
    {
        const string Start = "mipi_dsi_dcs_", End = "_multi";
        if (!name.StartsWith(Start, StringComparison.Ordinal)) return null;
        string command = name[Start.Length..].Replace(End, "", StringComparison.Ordinal).ToUpperInvariant();
        return Commands.TryGetValue(command, out int code) ? code : null;
    }

    private static Value Hex(int number) => Value.Of(number) with { IsHex = true };

    private static string KeyOf(string name) =>
        name[(name.StartsWith(Prefix, StringComparison.Ordinal) ? Prefix.Length : name.LastIndexOf('_') + 1)..];

    // MADCTL_MX, TFT_MAD_BGR or LCD_CMD_MV_BIT.
    private static int? AddressModeBit(string name) =>
        name.Split('_') is [.., "MADCTL" or "MAD", var bit] && AddressModeBits.TryGetValue(bit, out int value) ? value
        : name.Split('_') is [.., var flag, "BIT"] && AddressModeBits.TryGetValue(flag, out value) ? value
        : null;

    private static Dictionary<string, int> Index(params (int Value, string Names)[] rows) =>
        rows.SelectMany(row => row.Names.Split(' ').Select(name => (name, row.Value))).ToDictionary();
}
