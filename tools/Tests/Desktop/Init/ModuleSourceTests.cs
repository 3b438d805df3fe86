using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace NfLcm.Tools.Tests.Init;

public class ModuleSourceTests
{
    [Fact]
    public void The_compiled_table_does_what_the_trace_does()
    {
        string[] listings = [DatasheetTests.Datasheet, .. Enumerable.Range(0, 20).Select(seed => PropertyTests.Generate(new Random(seed)).Listing)];
        Dictionary<string, LcdModule> modules = Compile(listings.Select((listing, i) => InitRun.On(listing, "--format", "csharp", "--name", $"M{i}")));
        for (int i = 0; i < listings.Length; i++)
        {
            IEnumerable<string> trace = InitRun.On(listings[i]).Trace().Split('|').SkipWhile(line => line[0] != 'C');
            Assert.Equal(trace, Play(modules[$"M{i}"]));
        }
    }

    [Fact]
    public void Facts_come_from_flags_or_from_the_text_and_any_name_compiles()
    {
        const string Bare = "Cmd(0x11); Cmd(0x21); Cmd(0x29);";
        Lcm found = InitRun.On(DatasheetTests.Datasheet, "--format", "csharp");
        Lcm given = InitRun.On(Bare, "--format", "csharp", "--name", "2.4\" \\ 屏", "--controller", "xy100", "--size", "100x200", "--memory", "128x256");
        Lcm round = InitRun.On("// gc9a01\n" + Bare, "--format", "csharp", "--name", "class");
        Lcm wide = InitRun.On("ILI9341, 320 x 240 dots\n" + Bare, "--format", "csharp", "--name", "controller");
        Lcm assumed = InitRun.On(Bare, "--format", "csharp", "--name", "bare");

        Assert.Equal(
            [
                "2.4\" \\ 屏: XY100 128x256, 100x200, round False, inverted True",
                "bare: DCS 240x320, 240x320, round False, inverted True",
                "class: GC9A01 240x240, 240x240, round True, inverted True",
                "controller: ILI9341 240x320, 240x320, round False, inverted True",
                "panel: ST7789 240x320, 240x280, round False, inverted False",
            ],
            Compile([found, given, round, wide, assumed]).Values.Select(m =>
                $"{m.Name}: {m.Controller.Name} {m.Controller.MemoryWidth}x{m.Controller.MemoryHeight}, {m.Width}x{m.Height}, round {m.IsRound}, inverted {m.Inverted}").Order(StringComparer.Ordinal));
        found.Warns(3, "took the size to be 240x280");
        found.Warns(4, "took the controller to be ST7789V2");
        Assert.Contains("OffsetX", found.Error, StringComparison.Ordinal);
        Assert.Contains("found no size", assumed.Error, StringComparison.Ordinal);
        Assert.Contains("found no controller", assumed.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("took", given.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_table_has_one_named_command_a_line_and_splits_long_waits()
    {
        string[] lines = [.. InitRun.On(DatasheetTests.Datasheet, "--format", "csharp").Output.Split('\n').Select(line => line.Trim())];
        Assert.Equal(
            ["0x11, 0, // exit sleep mode", "InitTable.Wait, 1, 255,", "InitTable.Wait, 1, 45,", "0xB2, 2, 0x0A, 0x0B,", "0x29, 0, // set display on"],
            lines.Where(line => line is ['0' or 'I', ..] && line.Contains(", ", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("// MIPI-2L\n// VS=2 ,VBP=6 ,VFP=8 ,HS=4 ,HBP=20 ,HFP=40\n// Frame rate:50HZ")]
    [InlineData("// DSI, 2 lanes, refresh rate = 50\n#define LCD_VSPW 2\n#define LCD_VBPD  6\n#define LCD_VFPD (8)\n#define HSA 4\n#define HBP 0x14\n#define HFP 40\n// HBP 5 - 78")]
    [InlineData("/* mipi_dsi: .num_data_lanes = 2, frame_rate = 50, .hsync_pulse_width = 4, .hsync_back_porch = 20, .hsync_front_porch = 40,\n"
        + "vertical_sync_active = 2; vertical_backporch = 6; vertical_frontporch = 8; */")]
    public void A_DSI_listing_gives_a_DSI_module_with_its_timing(string head)
    {
        Lcm run = InitRun.On($"{head}\n// JD9852, 240x320\nCmd(0x11); SPI_Data(1); Cmd(0x29);", "--format", "csharp");
        var module = Assert.IsType<DsiModule>(Compile([run])["panel"]);
        VideoTiming t = module.Timing;
        Assert.Equal([4, 20, 40, 2, 6, 8, 50, 2], [t.HorizontalSync, t.HorizontalBackPorch, t.HorizontalFrontPorch, t.VerticalSync, t.VerticalBackPorch, t.VerticalFrontPorch, t.RefreshRate, module.Lanes]);
        Assert.Equal(["C 11", "D 01", "C 29"], Play(module));
        Assert.DoesNotContain("memory", run.Error, StringComparison.Ordinal);
        module.Validate();
    }

    [Fact]
    public void A_DSI_module_writes_register_0_of_a_page()
    {
        const string Listing = "// DSI\nCmd(0xE0, 1); Cmd(0x00, 0x12); Cmd(0xE0, 0); Cmd(0x11); Cmd(0x29);";
        LcdModule module = Compile([InitRun.On(Listing, "--format", "csharp")])["panel"];
        Assert.Equal([0xE0, 1, 1, 0, 2, 0, 0x12, 0xE0, 1, 0, 0x11, 0, 0x29, 0], module.GetInitTable());
    }

    [Theory]
    [InlineData("// 4 lanes", "void probe() { dsi->lanes = 2; }")]
    [InlineData("// 4 lanes", "#define PANEL_LANE_NUM (2)")]
    [InlineData("// 03: 4 lanes, 01: 2 lanes", "// The module has 2 lanes.")]
    public void Lanes_come_from_code_before_comments_and_never_from_a_legend(string first, string second)
    {
        Lcm run = InitRun.On($"// DSI\nvoid Init() {{ Cmd(0x11); Cmd(0x29); }} {first}\n{second}", "--format", "csharp");
        Assert.Contains("Lanes = 2,", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_timing_that_is_missing_or_in_doubt_is_not_invented()
    {
        Lcm run = InitRun.On("// HS=4 HBP=20 HFP=40 VS=2 VBP=6, 4 lanes\n// HS=6\nCmd(0x11); Cmd(0x29);", "--format", "csharp", "--bus", "dsi");
        run.Warns(2, "HorizontalSync to be 4, but the text also gives 6");
        run.Warns(1, "an ESP32-P4 has 2");
        Assert.Contains("found no VerticalFrontPorch;", run.Error, StringComparison.Ordinal);
        Assert.Equal(0, ((DsiModule)Compile([run])["panel"]).Timing.VerticalFrontPorch);
    }

    [Theory]
    [InlineData("MIPI DCS commands", "", BusKind.Spi4)]
    [InlineData("SPI or MIPI", "", BusKind.Spi4)]
    [InlineData("MIPI", "--bus i80-16", BusKind.Parallel16)]
    public void Other_buses_give_a_plain_module(string comment, string flags, BusKind bus)
    {
        Lcm run = InitRun.On($"// {comment}\nCmd(0x11); Cmd(0x29);", ["--format", "csharp", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        Assert.Equal(bus, Compile([run])["panel"].Buses);
    }

    [Fact]
    public void What_a_table_cannot_hold_is_reported()
    {
        static Lcm Run(string middle, params string[] flags) => InitRun.On($"Cmd(0x11);\n{middle}\nCmd(0x29);", ["--format", "csharp", .. flags]);
        Run("Cmd(0x00, 0x80);").Fails(2, "--bus dsi");
        Run("Cmd(0x00);", "--controller", "GC9A01").Fails(2, "NOP");
        Run("Cmd(0x2C);" + string.Concat(Enumerable.Repeat("Data(0);", 256))).Fails(2, "256 parameters");
        Run("RST = 0;").Warns(2, "reset line");
        Run("Cmd(0xB2); Delay(1); Data(1);").Warns(2, "moved this wait");
    }

    [Theory]
    [InlineData("Cmd(0x36, 0x00);", "0, 10, 0, 209", "0, 25, 1, 28")]
    [InlineData("Cmd(0x36, 0xC0);", "0, 10, 0, 210", "0, 25, 1, 29")]
    [InlineData("Cmd(0x36, 0x60);", "0, 25, 1, 28", "0, 10, 0, 209")]
    [InlineData("Cmd(0x36, 0xA8);", "0, 25, 1, 28", "0, 10, 0, 209")]
    public void The_library_draws_in_the_listings_own_window(string mode, string columns, string rows)
    {
        string listing = $"Cmd(0x11); {mode}\nCmd(0x2A, {columns}); Cmd(0x2B, {rows}); Cmd(0x29);";
        Lcm run = InitRun.On(listing, "--format", "csharp", "--controller", "ST7789", "--size", "200x260");
        run.Warns(2, "from the listing's window");

        using var simulated = new Testing.SimulatedDisplay(Compile([run])["panel"]);
        bool isLandscape = columns.Contains("25", StringComparison.Ordinal);
        simulated.Display.Rotation = isLandscape ? Rotation.Deg90 : Rotation.Deg0;
        simulated.Display.FillRectangle(0, 0, 3, 3, Rgb565.Red);
        Simulation.Registers registers = simulated.Panel.Registers;
        Assert.Equal(Convert.ToInt32(mode[12..14], 16), registers.AddressMode);
        Assert.Equal(isLandscape ? (25, 10) : (10, 25), (registers.Columns.First, registers.Rows.First));
    }

    [Theory]
    [InlineData("// was 170x320\n#define FONT_WIDTH 96\n#define LCD_W 172\n#define LCD_H (300)", "", 172, 300)]
    [InlineData("// 170x320 pixels\nconst int ST7789_TFTWIDTH = 280, ST7789_TFTHEIGHT = 240;", "", 240, 280)]
    [InlineData("// 170x320\n#define MY_PANEL_H_RES 172\n#define MY_PANEL_V_RES 300", "", 172, 300)]
    [InlineData("// 170x320\n#define X_MAX_PIXEL 172\n#define Y_MAX_PIXEL 300U", "", 172, 300)]
    [InlineData("/* was\nwidth = 170, height = 320 */\nmode.width = 172; mode.height = 300;", "", 172, 300)]
    [InlineData("// was 170x320", "Cmd(0x2A, 0, 52, 0, 186); Cmd(0x2B, 0, 40, 1, 23);", 135, 240)]
    [InlineData("// 170x320", "Cmd(0x2A, 0, 0, 0, 239); Cmd(0x2B, 0, 0, 1, 63);", 170, 320)]
    public void The_size_comes_from_the_code_before_a_comment(string head, string window, int width, int height)
    {
        Lcm run = InitRun.On($"{head}\nCmd(0x11); {window} Cmd(0x29);", "--format", "csharp", "--controller", "ST7789");
        LcdModule module = Compile([run])["panel"];
        Assert.Equal((width, height), (module.Width, module.Height));
    }

    [Theory]
    [InlineData("ST7735R", "spi4", "Controllers.St7735S,", 132, false)]
    [InlineData("ILI9342C", "spi4", "Controllers.Ili9342C,", 320, false)]
    [InlineData("ILI9488", "spi4", "Controllers.Ili9488,", 320, true)]
    [InlineData("ILI9486", "spi4", "SpiPixelConverter", 320, true)]
    [InlineData("ILI9486", "i80-8", "new Controller(\"ILI9486\", 320, 480),", 320, false)]
    public void A_known_controller_brings_its_memory_and_pixel_format(
        string chip, string bus, string code, int columns, bool wide)
    {
        Lcm run = InitRun.On("Cmd(0x11); Cmd(0x29);", "--format", "csharp", "--controller", chip, "--bus", bus);
        Controller controller = Compile([run])["panel"].Controller;
        Assert.Contains(code, run.Output, StringComparison.Ordinal);
        Assert.Equal((columns, wide), (controller.MemoryWidth, controller.SpiPixelConverter is not null));
        Assert.Equal(wide, run.Error.Contains("takes no RGB565 over SPI", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Cmd(0x2B, 0, 20, 1, 43);", "240x280", "240x280 at 0, 20")]
    [InlineData("Cmd(0x36, 0x70); Cmd(0x2A, 0, 40, 1, 23); Cmd(0x2B, 0, 53, 0, 187);", "240x135", "135x240 at 52, 40")]
    public void Half_a_window_or_a_size_in_landscape_still_gives_offsets(string window, string size, string glass)
    {
        string[] flags = ["--format", "csharp", "--controller", "ST7789", "--size", size];
        LcdModule module = Compile([InitRun.On($"Cmd(0x11); {window} Cmd(0x29);", flags)])["panel"];
        Assert.Equal(glass, $"{module.Width}x{module.Height} at {module.OffsetX}, {module.OffsetY}");
    }

    [Theory]
    [InlineData("ST7789", "Cmd(0x3A, 0x05); Cmd(0x11); Cmd(0x29);")]
    [InlineData("ILI9341", "Cmd(0xC0, 0x23); Cmd(0x3A, 0x55);")]
    [InlineData("ILI9488", "Cmd(0x3A, 0x55); Cmd(0x11); Cmd(0x29);")]
    public void A_definition_lights_the_simulated_panel(string chip, string listing)
    {
        LcdModule module = Compile([InitRun.On(listing, "--format", "csharp", "--controller", chip)])["panel"];
        using var simulated = new Testing.SimulatedDisplay(module);
        simulated.Display.FillRectangle(0, 0, 3, 3, Rgb565.Green);
        Assert.Equal(Rgb565.Green, simulated.Capture().GetRgb565(1, 1));
        Assert.Empty(simulated.Violations);
    }

    [Fact]
    public void Colours_that_the_table_leaves_open_are_noted()
    {
        Lcm open = InitRun.On("Cmd(0x11);\nCmd(0x3A, 0x66); Cmd(0x29);", "--format", "csharp");
        Assert.Contains("leaves the colour order unset", open.Output, StringComparison.Ordinal);
        open.Warns(2, "more bits a pixel");
        Assert.DoesNotContain("colour", InitRun.On("Cmd(0x11); Cmd(0x36, 8); Cmd(0x29);", "--format", "csharp").Error);
    }

    private static Dictionary<string, LcdModule> Compile(IEnumerable<Lcm> runs)
    {
        string runtime = Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location), "System.Runtime.dll");
        var compilation = CSharpCompilation.Create(
            $"Modules{Guid.NewGuid():N}",
            runs.Select(run => CSharpSyntaxTree.ParseText(run.Output, new CSharpParseOptions(LanguageVersion.CSharp9))),
            new[] { typeof(object).Assembly.Location, runtime, typeof(LcdModule).Assembly.Location }.Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
        using var image = new MemoryStream();
        Assert.Empty(compilation.Emit(image).Diagnostics);
        return Assembly.Load(image.ToArray()).GetType("MyModules").GetProperties().Select(property => (LcdModule)property.GetValue(null)).ToDictionary(module => module.Name);
    }

    // The table as trace lines, with waits in a row added up.
    private static List<string> Play(LcdModule module)
    {
        byte[] table = (byte[])typeof(LcdModule).GetField("Table", BindingFlags.Instance | BindingFlags.NonPublic).GetValue(module);
        var lines = new List<string>();
        for (int at = 0; at < table.Length; at += 2 + table[at + 1])
        {
            byte[] parameters = table[(at + 2)..(at + 2 + table[at + 1])];
            if (table[at] == InitTable.Wait && lines[^1][0] == 'W') lines[^1] = $"W {int.Parse(lines[^1][2..]) + parameters.Single()}";
            else if (table[at] == InitTable.Wait) lines.Add($"W {parameters.Single()}");
            else lines.AddRange(parameters.Length == 0 ? [$"C {table[at]:X2}"] : [$"C {table[at]:X2}", $"D {BitConverter.ToString(parameters).Replace('-', ' ')}"]);
        }

        return lines;
    }
}
