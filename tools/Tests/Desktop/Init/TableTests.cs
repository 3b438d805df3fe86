using System.Text;

namespace NfLcm.Tools.Tests.Init;

public class TableTests
{
    private const string Expected = "C B2|D 01 02|C 11|W 100|C 29";

    // Each form writes a whole file from the entries.
    private static readonly Dictionary<string, Func<Entry[], string>> Forms = new()
    {
        ["adafruit"] = all => Array([all.Length, .. all.SelectMany(Flagged)]),
        ["lovyangfx"] = all => Array([.. all.SelectMany(Flagged), 0xFF, 0xFF]),
        ["circuitpython"] = all =>
            $"INIT = (\n{Lines(all, e => $"b\"{string.Concat(Flagged(e).Select(b => $"\\x{b:x2}"))}\"")})",
        ["lcdwiki"] = all =>
            Array(all.SelectMany(e => (int[])[e.Command, e.Data.Length, .. e.Data, .. e.IfWait(0x7F, e.Wait)])),
        ["mipi-dbi"] = all => Array(all.SelectMany(MipiDbi)),
        ["pico"] = all =>
            Array([.. all.SelectMany(e => (int[])[e.Data.Length + 1, e.Wait / 5, e.Command, .. e.Data]), 0]),
        ["fbtft"] = all => $"int init[] = {{ {Lines(all, e => $"-1, {e.Hex}, {e.IfWait($"-2, {e.Wait},")}")} -3 }};",
        ["arduino-gfx"] = all => "const uint8_t ops[] = { BEGIN_WRITE, "
            + Lines(all, e => $"WRITE_COMMAND_8, {e.Command}, WRITE_BYTES, {Hex([e.Data.Length, .. e.Data])}, "
            + $"{e.IfWait($"DELAY, {e.Wait},")}")
            + "END_WRITE };",
        ["nanoframework"] = all =>
            "class P { static GraphicDriver D { get { return new GraphicDriver { InitializationSequence = new byte[] {"
            + Lines(all, e => $"(byte)GraphicDriverCommandType.Command, {e.Data.Length + 1}, {e.Hex},"
                + e.IfWait($"(byte)GraphicDriverCommandType.Sleep, {e.Wait / 10},"))
            + "}, PowerModeSleep = new byte[] { (byte)GraphicDriverCommandType.Command, 1, 0x10 } }; } } }",
        ["rockchip tree"] = all => $"panel {{ panel-init-sequence = "
            + $"[\n{Lines(all, e => Pairs([0x39, e.Wait, e.Data.Length + 1, e.Command, .. e.Data]))}];"
            + "panel-exit-sequence = [05 00 01 10]; };",
        ["qualcomm tree"] = all =>
            "qcom,mdss-dsi-on-command = "
                + $"[{Lines(all, e => Pairs([0x39, 1, 0, 0, e.Wait, 0, e.Data.Length + 1, e.Command, .. e.Data]))}];",
        ["fbtft tree"] = all =>
            $"init = <{string.Join(' ', all.SelectMany(FbtftCells))}>;",
        ["command file"] = all =>
            Lines(all, e => $"command {e.Hex.Replace(",", "")} # (note)\n{e.IfWait($"delay {e.Wait}")}"),
        ["rows"] = all => Rows(all, e => $"{{{e.Command}, (u8[]){{{Hex(e.Data)}}}, {e.Data.Length}, {e.Wait}}},"),
        ["labelled rows"] = all =>
            Rows(all, e => $"{{ .cmd = {e.Command}, .data = {{{Hex(e.Data)}}}, .delay_ms = {e.Wait} }},"),
        ["macro rows"] = all =>
            $"op_t init[] = {{ {Lines(all, e => $"XM_CMD({e.Hex}), {e.IfWait($"XM_DELAY({e.Wait}),")}")} }};",
        ["python rows"] = all =>
            $"import time\nINIT = [{Lines(all, e => $"({e.Command}, bytes([{Hex(e.Data)}]), {e.Wait}),")}]",

        // No known layout: the wait comes first and is doubled, so only running the loop can read it.
        ["own loop"] = all =>
            Array([.. all.SelectMany(e => (int[])[e.Wait / 2, e.Command, e.Data.Length, .. e.Data]), 0xFF])
            + "void Start() { const u8 *p = init; while (*p != 0xFF) { u8 t = *p++; Cmd(*p++); for (u8 n = *p++; "
            + "n--;) Data(*p++); Delay(2 * t); } }",
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    internal static IEnumerable<string> Samples => Forms.Values.Select(form => form(Generate(new Random(1))));

    [Theory]
    [MemberData(nameof(FormNames))]
    public void Any_sequence_comes_back_exactly_or_the_layout_is_asked_for(string form)
    {
        int asked = 0;
        for (int seed = 0; seed < 40; seed++)
        {
            Entry[] entries = Generate(new Random(seed));
            string text = Forms[form](entries);
            Lcm run = InitRun.On(text);
            if (run.Error.Contains("layouts; give --layout", StringComparison.Ordinal))
            {
                asked++;
                run = InitRun.On(text, "--layout", form);
            }

            Assert.True(
                run.ExitCode == 0 && run.Trace() == TraceOf(entries),
                $"Seed {seed}:\n{text}\n{run.Output}{run.Error}");
        }

        Assert.InRange(asked, 0, 4);
    }

    [Theory]
    [InlineData("panel-init-sequence = [ 00 00 01 3A  01 00 01 55  00 78 01 11  00 00 01 29 ];")]
    [InlineData("driver.InitializationSequence = new byte[] { 1, 2, 0x3A, 0x55, 1, 1, 0x11, 0, 12, 1, 1, 0x29 };")]
    [InlineData("const u8 a[] = { 1, 0x3A, 1, 0x55 }, b[] = { 2, 0x11, 0x80, 120, 0x29, 0 };\n"
        + "void begin() { displayInit(a); displayInit(b); }")]
    public void Rarer_tables_are_read(string listing) =>
        Assert.Equal("C 3A|D 55|C 11|W 120|C 29", InitRun.On(listing).Trace());

    [Fact]
    public void A_broken_part_of_a_start_up_is_an_error() => InitRun.On("""
        const u8 a[] = { 2, 0x11, 0x80, 120, 0x29, 0 };
        const u8 b[] = { 2, 0x36, 2, 0x48, 0x21, 0 };
        void begin() { displayInit(a); displayInit(b); }
        """).Fails(2, "b fits no layout");

    [Fact]
    public void A_managed_drivers_orientation_is_offered_and_can_be_added()
    {
        const string Driver = """
            var driver = new GraphicDriver {
                InitializationSequence = new byte[] {
                    (byte)GraphicDriverCommandType.Command, 1, 0x11, (byte)GraphicDriverCommandType.Command, 1, 0x29 },
                OrientationPortrait = new byte[] { (byte)GraphicDriverCommandType.Command, 2, 0x36, 0x48 } };
            """;
        InitRun.On(Driver).Warns(4, "--listing 2,4 adds it");
        foreach (string both in new[] { "2,4", "InitializationSequence,OrientationPortrait" })
        {
            Assert.Equal("C 11|C 29|C 36|D 48", InitRun.On(Driver, "--listing", both).Trace());
        }
    }

    [Fact]
    public void A_firmware_file_comes_back_exactly_and_a_cut_one_is_refused()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            Entry[] entries = Generate(new Random(seed));
            byte[] file = [.. "MIPI DBI\0\0\0\0\0\0\0\u0001"u8, .. entries.SelectMany(MipiDbi).Select(b => (byte)b)];
            Assert.Equal(TraceOf(entries), InitRun.On(file).Trace());
            InitRun.On(file[..^1]).Fails(0, "fits no layout");
        }
    }

    [Theory]
    [InlineData("3, 0xB2, 1, 2, 1, 0x11, 1, 0x29, 0", "C B2|D 01 02|C 11|C 29", "length, command")]
    [InlineData(
        "0xB2, 2, 1, 2, 0x11, 0x80 + 20, 0xFF, 0x81, 0x29, 0, 0", "C B2|D 01 02|C 11|W 100|W 5|C 29", "steps of 5 ms")]
    [InlineData("X_SLPOUT, 0x80, X_DISPON, 0x80, 0", "C 11|W 150|C 29|W 150", "a wait of 150 ms")]
    [InlineData("0x11, 0x80, 255, 0x29, 0", "C 11|W 500|C 29", "to mean 500 ms")]
    [InlineData("0x11, 0, TFTLCD_DELAY8, 50, 0x29, 0", "C 11|W 50|C 29", "--layout lcdwiki")]
    public void A_layout_that_was_inferred_is_told(string bytes, string trace, string words)
    {
        Lcm run = InitRun.On($"const uint8_t PROGMEM init[] = {{ {bytes} }};");
        Assert.Equal(trace, run.Trace());
        run.Warns(1, words);
    }

    [Fact]
    public void Bytes_that_fit_two_layouts_need_a_flag()
    {
        const string Table = "u8 init[] = { 0x11, 0x80, 0x29, 0x80, 0x00 };";
        InitRun.On(Table).Fails(1, "--layout adafruit-ili9341");
        InitRun.On(Table).Fails(1, "\"11; wait 41; 80\"");
        Assert.Equal("C 11|W 150|C 29|W 150", InitRun.On(Table, "--layout", "adafruit-ili9341").Trace());
        InitRun.On(Table, "--layout", "pico").Fails(1, "fits no layout");
        InitRun.On(Table, "--layout", "mine").Fails(0, "lovyangfx");
    }

    [Theory]
    [InlineData(
        "u8 init[] = {\n0x3A, 1, 0x55,\n0x11, 0,\n0xB2, 9, 1, 2,\n0x29, 0 };", 4, "breaks at \"0xB2, 9, 1, 2\"")]
    [InlineData("u8 init[] = {\n0x3A, 1, 0x55,\n0x11, LATER, 5, 0x29, 0 };", 3, "--define LATER=")]
    [InlineData("u8 ops[] = { BEGIN_WRITE,\nWRITE_C16_D16, 0x11, 0, 0, 0 };", 2, "WRITE_C16_D16")]
    [InlineData("op_t init[] = { XM_CMD(0x11),\nXM_PAGE(3), XM_CMD(0x29) };", 2, "XM_PAGE(3)")]
    [InlineData("row_t init[] = { {0x11, 0, {}},\n{0xB2, 0x01, 0x02, 0x03, 0x04} };", 2, "cannot read the row")]
    [InlineData("panel-init-sequence = [ 05 00 01 11\n39 00 05 B2 01 ];", 2, "rockchip")]
    [InlineData("command 0x11\ndelay\ncommand 0x29", 2, "cannot read the line")]
    [InlineData("0x3A, 1, 0x55,\n0x11, 0,", 1, "init[] = {")]
    public void A_table_that_does_not_add_up_is_refused_where_it_breaks(string text, int line, string words) =>
        InitRun.On(text).Fails(line, words);

    [Theory]
    [InlineData("Run(init);")]
    [InlineData("for (int i = 0; i < COUNT; i++) Send(init[i]);")]
    [InlineData("for (int i = 0; i < sizeof(init) / sizeof(init[0]); i++) Send(&init[i]);")]
    [InlineData("for (p = init; p->len != 0xFF; p++) { Cmd(p->cmd); Data(p->data, p->len & 0x7F); }")]
    public void A_table_is_read_where_it_is_used_among_the_calls(string use) => Assert.Equal(
        $"C 01|{Expected}|C 21",
        InitRun.On($"row_t init[] = {{ {{0xB2, {{1, 2}}, 2, 0}}, {{0x11, {{0}}, 0, 100}}, {{0x29, {{0}}, 0, 0}} }};\n"
            + $"void Start() {{ Cmd(0x01); {use} Cmd(0x21); }}").Trace());

    [Theory]
    [InlineData("typedef struct { u8 cmd; u8 data[8]; u8 len; } row_t;")]
    [InlineData("")]
    public void The_loop_says_how_long_a_flag_waits(string type) => Assert.Equal(Expected, InitRun.On($$"""
        {{type}}
        void Init() {
            row_t rows[] = { {0xB2, {1, 2}, 2}, {0x11, {0}, 0x80}, {0x29, {0}, 0}, {0, {0}, 0xFF} };
            for (int i = 0; rows[i].len != 0xFF; i++) {
                Cmd(rows[i].cmd); Data(rows[i].data, rows[i].len & 0x1F);
                if (rows[i].len & 0x80) Delay(100);
            }
        }
        """).Trace());

    [Fact]
    public void Several_tables_are_chosen_or_joined_by_flag()
    {
        const string Three = "u8 init_a[] = { 0xB2, 1, 1, 0x11, 0 };\nu8 init_b[] = { 0xB2, 1, 2, 0x11, "
            + "0 };\nu8 rest[] = { 0x21, 0, 0x29, 0 };";
        InitRun.On(Three).Fails(2, "init_b is one of 2");
        Assert.Equal("C B2|D 02|C 11|C 21|C 29", InitRun.On(Three, "--listing", "init_b,3").Trace());
    }

    [Fact]
    public void A_chosen_table_of_an_unknown_form_is_given_to_the_files_own_loop() => Assert.Equal(
        "C FF|D 98 02|C B0|D 07|C 11|C 29",
        InitRun.On("""
            #define PAGE(n) { .op = 0, .arg = { .page = n } }
            #define XM_CMD(C, D) { .op = 1, .arg = { .c = C, .d = D } }
            struct step a_init[] = { PAGE(1), XM_CMD(0xB0, 5), XM_CMD(0xB1, 6) };
            struct step b_init[] = { PAGE(2), XM_CMD(0xB0, 7), };
            struct desc a = { .steps = a_init, .length = ARRAY_SIZE(a_init) };
            struct desc b = { .steps = b_init, .length = ARRAY_SIZE(b_init) };
            int xm_prepare(struct xm *ctx) {
                for (int i = 0; i < ctx->desc->length; i++) {
                    struct step *s = &ctx->desc->steps[i];
                    if (s->op == 0) Cmd(0xFF, 0x98, s->arg.page); else Cmd(s->arg.c, s->arg.d);
                }
                Cmd(0x11); Cmd(0x29);
            }
            """, "--listing", "b_init").Trace());

    [Fact]
    public void LovyanGFX_lists_run_in_turn() => Assert.Equal(Expected, InitRun.On("""
        namespace lgfx { struct Panel_X : public Panel_LCD {
          static constexpr uint8_t CMD_PORCH = 0xB2;
          const uint8_t* getInitCommands(uint8_t n) const override {
            static constexpr uint8_t first[] = { CMD_PORCH, 2, 1, 2, 0xFF, 0xFF };
            static constexpr uint8_t second[] = { 0x11, CMD_INIT_DELAY, 100, 0x29, 0, 0xFF, 0xFF };
            switch (n) { case 0: return first; case 1: return second; default: return nullptr; }
          }
        }; }
        """).Trace());

    [Fact]
    public void A_font_or_a_gamma_curve_is_not_a_table()
    {
        Lcm run = InitRun.On("""
            const u8 font[] = { 0x7E, 0x11, 0x11, 0x11, 0x7E, 0x00, 0x29 }, curve[] = { 0xD0, 0x00, 0x02, 0x00 };
            void Init() { Cmd(0x11); Cmd(0xE0); Data(curve, 4); Cmd(0x29); }
            """);
        Assert.Equal(("C 11|C E0|D D0 00 02 00|C 29", ""), (run.Trace(), run.Error));
    }

    private static Entry[] Generate(Random random)
    {
        Entry Vendor(int _) =>
            new(
                random.Next(0xB0, 0xFF),
                [.. Enumerable.Range(0, random.Next(9)).Select(_ => random.Next(256))],
                Wait());
        int Wait() => random.Next(3) == 0 ? 10 * random.Next(1, 25) : 0;
        return [.. Enumerable.Range(0, random.Next(2, 12)).Select(Vendor), new(0x11, [], 120), new(0x29, [], Wait())];
    }

    private static string TraceOf(Entry[] entries) => string.Join('|', entries.Select(e =>
        $"C {e.Command:X2}{(e.Data.Length > 0 ? $"|D {Pairs(e.Data)}" : "")}{e.IfWait($"|W {e.Wait}")}"));

    private static int[] Flagged(Entry e) =>
        [e.Command, e.Data.Length + (e.Wait > 0 ? 0x80 : 0), .. e.Data, .. e.IfWait(e.Wait)];

    private static int[] FbtftCells(Entry e) => [0x1000000 + e.Command, .. e.Data, .. e.IfWait(0x2000000 + e.Wait)];

    private static string Rows(Entry[] all, Func<Entry, string> row) => $"row_t init[] = {{ {Lines(all, row)} }};";

    private static int[] MipiDbi(Entry e) => [e.Command, e.Data.Length, .. e.Data, .. e.IfWait(0, 1, e.Wait)];

    private static string Array(IEnumerable<int> bytes) => $"static const uint8_t init[] = {{ {Hex(bytes)} }};\n";

    private static string Hex(IEnumerable<int> bytes) => string.Join(", ", bytes.Select(b => $"0x{b:X2}"));

    private static string Pairs(int[] bytes) => string.Join(' ', bytes.Select(b => $"{b:X2}"));

    private static string Lines(Entry[] entries, Func<Entry, string> line) =>
        entries.Aggregate(new StringBuilder(), (text, entry) => text.Append(line(entry)).Append('\n')).ToString();

    private sealed record Entry(int Command, int[] Data, int Wait)
    {
        public string Hex => TableTests.Hex([Command, .. Data]);

        public string IfWait(string text) => Wait > 0 ? text : "";

        public int[] IfWait(params int[] bytes) => Wait > 0 ? bytes : [];
    }
}
