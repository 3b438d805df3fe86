namespace NfLcm.Tools.Tests.Init;

/// <summary>C and C# are run, as far as the file allows.</summary>
public class EvaluationTests
{
    public static TheoryData<string, string, string> Programs => new()
    {
        { "void Turn(int way) { Cmd(0x36); Data(way == 1 ? 0x60 : 0); }", "Turn(1);", "C 36|D 60" },
        {
            "void Turn(u8 way) { u8 m = 8; switch (way & 3) { case 0: break; case 1: m |= 0x20; case 2: m |= 0x40; "
                + "} Cmd(0x36); Data(m); }",
            "Turn(5);", "C 36|D 68"
        },
        { "void Turn(int way) { if (way == UP) Cmd(0x20); else Cmd(0x21); }", "Turn(UP); Turn(DOWN);", "C 20|C 21" },
        { "void Set_Reg(u8 r, u16 v) { Cmd(r); Data(v >> 8); Data(v); }", "Set_Reg(0x44, 300);", "C 44|D 01 2C" },
        { "void Set_Ctrl(u8 v) { Cmd(0x53); Data(v); }", "Set_Ctrl(0x2C);", "C 53|D 2C" },
        { "static const u8 modes[] = { 0x08, 0x68 };", "Cmd(0x36); Data(modes[1]);", "C 36|D 68" },
        { "const u8 g[] = { 1, 2, 3 };", "Cmd(0xE0); for (u8 i = 0; i < sizeof(g); i++) Data(g[i]);",
            "C E0|D 01 02 03" },
        { "", "Cmd(0xE0); int n = 2; do { Data(n); } while (n--);", "C E0|D 02 01 00" },
        { "", "u8 b[4]; b[0] = 7; Cmd(0xB7, b, 1); b[0] = 8; b[1] = 9; Cmd(0xB8, b, 2);", "C B7|D 07|C B8|D 08 09" },
        { "", "u8 mode = 0x48; Cmd(0x36, &mode, 1);", "C 36|D 48" },
        { "struct r { u8 c, v; } t[] = { {0xB1, 1}, {0xB2, 2} };", "dcs_write(dsi, &t[1], sizeof(struct r));",
            "C B2|D 02" },
        { "const u8 p[] = { 1, 2 };", "Cmd(0xB2, 2, p);", "C B2|D 01 02" },
        { "#define SUM 1 + 2\n#define ALL 4, 5", "Cmd(0xB2, SUM * 3, ALL);", "C B2|D 07 04 05" },
        { "#define V 1\n#undef V\n#define V 2", "Cmd(0xB2, V);", "C B2|D 02" },
        { "#define HI(x) ((x) >> 8)\nint Low(int x) { return x % 256; }", "Cmd(0x44, HI(300), Low(300));",
            "C 44|D 01 2C" },
        { "#define TRY(call) do { int e = (call); if (e < 0) return e; } while (0)", "TRY(Cmd(0x21));", "C 21" },
        {
            "#define SEQ(c, rest...) do { const u8 d[] = { c, rest }; dcs_write_buffer(dsi, d, ARRAY_SIZE(d)); "
                + "} while (0)",
            "SEQ(0xB2, 1, 2);", "C B2|D 01 02"
        },
        { "", "if (Cmd(0x21) < 0) goto fail; if (!Cmd(0x13)) return;", "C 21|C 13" },
        { "", "goto on; Cmd(0x20);\non:\nCmd(0x21);", "C 21" },
        { "void Wait(int n) { HAL_Delay(n * 10); }", "Wait(3);", "W 30" },
        { "enum class Op : byte { A = 0xB0, B };\nenum Other { B = 5 };", "Cmd(Op::B);", "C B1" },
        { "void Put(u8 b, u8 kind) { if (kind) LCD_DC_Set(); else LCD_DC_Clr(); spi_write(b); }",
            "Put(0x3A, 0); Put(5, 1);", "C 3A|D 05" },
        { "", "Cmd(MIPI_DCS_SET_PIXEL_FORMAT, MIPI_DCS_PIXEL_FMT_16BIT << 4 | BIT(0));", "C 3A|D 51" },
        { "", "mipi_dsi_dcs_set_column_address_multi(&ctx, 0, 319); mipi_dsi_dcs_set_tear_off(dsi);",
            "C 2A|D 00 00 01 3F|C 34" },
        { "", "bus->writeC8D16(0x44, 5);", "C 44|D 00 05" },
        { "void Write_Vcom_Value(u8 v) { Cmd(0xC5); Data(v); }", "Write_Vcom_Value(0x1A);", "C C5|D 1A" },
        { "void Page_Reg(u8 p) { Cmd(0xFF); Data(0x77); Data(p); }", "Page_Reg(0x10);", "C FF|D 77 10" },
        { "void Settle_Delay(int n) { while (n--) HAL_Delay(10); }", "Settle_Delay(12);", "W 120" },
        { "void Delay(int n) { while (n--) delay_us(100); }", "Delay(25);", "W 3" },
        { "void Delay(int n) { while (n--) delay(1000); }", "Delay(25);", "W 25" },
        { "void Wait(int n) { HAL_Delay(n); HAL_Delay(n); }", "Wait(3);", "W 6" },
        { "", "Thread.Sleep(TimeSpan.FromSeconds(0.12)); k_sleep(K_MSEC(5));", "W 120|W 5" },
        { "#define IPS 0\n#define IF_IPS(call) do { if (IPS) { call; } } while (0)", "IF_IPS(Cmd(0x21));", "" },
        { "#define TWICE(x) x; x\n#define WAIT delay_ms(60)", "TWICE(WAIT);", "W 60|W 60" },
        { "#define TIMES(n, s) for (int i = 0; i < n; i++) s", "TIMES(2, Cmd(0x13));", "C 13|C 13" },
        { "#define TRACE(call) do { printf(#call); call; } while (0)", "TRACE(Cmd(0x21));", "C 21" },
        { "#define CHECK(...) assert(__VA_ARGS__)", "CHECK(Cmd(0x21));", "C 21" },
        { "[Flags] enum Way { MX = 0x40, BGR = 8 }", "Cmd(0x36, Way.MX | Way.BGR);", "C 36|D 48" },
        { "", "mipi_dsi_dcs_set_display_brightness_large(dsi, 0x0FFE);", "C 51|D 0F FE" },
        { "", "if (debug) printf(\"%d;\", 1); ESP_LOGI(TAG, \"ok\");", "" },
    };

    [Theory]
    [MemberData(nameof(Programs))]
    public void Code_gives_the_bytes_that_it_would_send(string above, string middle, string sent)
    {
        Lcm run = InitRun.On(Around(above, middle));
        Assert.Equal($"C 11|{sent}|C 29".Replace("||", "|", StringComparison.Ordinal), run.Trace());
        Assert.DoesNotContain("left out", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("#ifdef WIDE\n#define V 1\n#else\n#define V 2\n#endif", "Cmd(0xB2, V);", "02", 1, "WIDE=1", "01")]
    [InlineData("#ifndef V\n#define V 2\n#endif", "Cmd(0xB2, V);", "02", 1, "V=1", "01")]
    [InlineData(
        "#if WIDE\n#define B\n#endif\n#ifdef B\n#define V 1\n#else\n#define V 2\n#endif",
        "Cmd(0xB2, V);",
        "02",
        1,
        "WIDE=1",
        "01")]
    [InlineData(
        "#ifdef WIDE\nconst int V = 1;\n#else\nconst int V = 2;\n#endif", "Cmd(0xB2, V);", "02", 1, "WIDE=1", "01")]
    [InlineData(
        "#ifdef WIDE\n#define V 1 + 0\n#else\n#define V 1 + 1\n#endif", "Cmd(0xB2, V);", "02", 1, "WIDE=1", "01")]
    [InlineData("", "int v = 1; if (cfg->wide) v = 2; Cmd(0xB2, v);", "02", 3, "wide=0", "01")]
    [InlineData("", "Cmd(0xB2, wide ? 2 : 1);", "02", 3, "wide=0", "01")]
    [InlineData("int Pick() { if (wide) return 1; return 2; }", "Cmd(0xB2, Pick());", "02", 1, "wide=1", "01")]
    [InlineData("", "switch (way) { case 1: Cmd(0xB2, 1); break; case 0: Cmd(0xB2, 2); }", "02", 3, "way=1", "01")]
    [InlineData("", "Cmd(0xB2, X_MADCTL_BGR);", "08", 3, "X_MADCTL_BGR=1", "01")]
    public void A_guess_is_told_with_its_line_and_name_and_the_advice_settles_it(
        string above, string middle, string guessed, int line, string define, string settled)
    {
        Lcm run = InitRun.On(Around(above, middle));
        Assert.Equal($"C 11|C B2|D {guessed}|C 29", run.Trace());
        run.Warns(line, $"--define {define.Split('=')[0]}=");

        run = InitRun.On(Around(above, middle), "--define", define);
        Assert.Equal(($"C 11|C B2|D {settled}|C 29", ""), (run.Trace(), run.Error));
    }

    [Fact]
    public void A_guess_that_changes_nothing_is_not_told()
    {
        const string Above = "#ifndef PANEL_H\n#define PANEL_H\n#ifdef BIG\n#define UNUSED 1\n#endif\n#endif";
        Assert.Equal("", InitRun.On(Around(Above, "int x = 0; if (turned) x = 20;")).Error);
    }

    [Fact]
    public void A_name_that_only_unsettled_branches_define_points_to_them()
    {
        Lcm run = InitRun.On(Around("#ifdef A\n#define V 1\n#elif B\n#define V 2\n#endif", "Cmd(0xB2, V | 8);"));
        run.Fails(7, "the #if around it");
        run.Warns(3, "--define B=");
    }

    [Fact]
    public void Guesses_at_one_name_agree() => Assert.Equal(
        "C 11|C 21|C 29",
        InitRun.On(Around("", "if (kind == 1) Cmd(0x21); if (kind == 2) Cmd(0x20);")).Trace());

    [Fact]
    public void A_listing_that_stands_in_an_unsettled_branch_is_read()
    {
        Lcm run = InitRun.On($"#ifdef XM170\n{Around("", "")}\n#endif");
        Assert.Equal("C 11|C 29", run.Trace());
        run.Warns(1, "to hold; the file does not define XM170");
    }

    [Theory]
    [InlineData("", "for (i = 0; i < n; i++) Cmd(0x13);", "sends command 0x13")]
    [InlineData("", "setRotation(1);", "address mode (0x36)")]
    [InlineData("", "\n#ifdef IPS\nCmd(0x21);\n#endif", "holds 0x21")]
    [InlineData(
        "void Aim(int x) { Cmd(0x2A); Data(x); Cmd(0x2C); }",
        "Aim(left); Data(0xFF);",
        "draws with commands 0x2A, 0x2C")]
    [InlineData(
        "void Wipe() { Cmd(0x2A, 0, 0, 0, 9); Cmd(0x2C); for (long i = 0; i < 76800; i++) Data(0); }",
        "Wipe();",
        "draws with")]
    public void What_is_dropped_is_named_with_its_commands(string above, string middle, string words)
    {
        Lcm run = InitRun.On(Around(above, middle));
        Assert.Equal("C 11|C 29", run.Trace());
        Assert.Contains(words, run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Cmd(0xE0); Data(curve, 14);", "\"curve\" is not known")]
    [InlineData("Cmd(0x36); Data(&modes[way], 1);", "\"modes\" is not known")]
    [InlineData("u8 id = 0; read_id(&id); Cmd(0xB2, id);", "is not known")]
    [InlineData("while (*p) Cmd(*p++);", "which table")]
    public void A_byte_that_the_file_does_not_give_is_never_made_up(string middle, string words) =>
        InitRun.On(Around("", middle)).Fails(3, words);

    [Theory]
    [InlineData("CHECK(rc, Cmd(0x21));", "C 21", "took CHECK to run the call in it")]
    [InlineData("Cmd(0x21, false);", "C 21", "for an option")]
    [InlineData("sleep(2);", "W 2000", "to count seconds")]
    [InlineData("sleep(120);", "W 120", "to count milliseconds")]
    [InlineData("vTaskDelay(12);", "W 12", "tick")]
    [InlineData("const int time = 12; vTaskDelay(time);", "W 12", "tick")]
    [InlineData("wait(0.02);", "W 20", "to count seconds")]
    [InlineData("Delay(0.5);", "W 1", "to count milliseconds")]
    [InlineData("Cmd(LCD_CMD_INVON);", "C 21", "for the standard 0x21")]
    public void What_rests_on_custom_is_told(string middle, string sent, string words)
    {
        Lcm run = InitRun.On(Around("", middle));
        Assert.Equal($"C 11|{sent}|C 29", run.Trace());
        run.Warns(3, words);
    }

    [Theory]
    [InlineData("Head(0x02, 0x3A); Next(0x55); Head(0x01, 0x11); Head(0x03, 0xB2); Next(0x01); Next(0x02); "
        + "Head(0x01, 0x29);")]
    [InlineData("LCM_CMD(2, 0x3A); LCM_DAT(0x55); LCM_CMD(1, 0x11); LCM_CMD(3, 0xB2); LCM_DAT(1); LCM_DAT(2); "
        + "LCM_CMD(1, 0x29);")]
    [InlineData("Cmd(0x3A, 1); Data(0x55); Cmd(0x11, 0); Cmd(0xB2, 2); Data(1); Data(2); Cmd(0x29, 0);")]
    public void A_count_may_announce_the_parameters_of_later_calls(string listing)
    {
        Lcm run = InitRun.On(listing);
        Assert.Equal("C 3A|D 55|C 11|C B2|D 01 02|C 29", run.Trace());
        run.Warns(1, "for a count");
    }

    [Fact]
    public void A_DSI_packets_type_is_not_sent()
    {
        const string Listing = "MIPI_WR(0x29, 0xB0, 0x04); MIPI_WR(0x05, 0x11); MIPI_WR(0x05, 0x29);";
        Assert.Equal("C B0|D 04|C 11|C 29", InitRun.On(Listing).Trace());
        InitRun.On(Listing).Warns(1, "add --command MIPI_WR");
        Assert.Equal("C 29|D B0 04|C 05|D 11|C 05|D 29", InitRun.On(Listing, "--command", "MIPI_WR").Trace());
    }

    [Fact]
    public void A_command_inside_a_writer_is_never_dropped_in_silence()
    {
        Lcm run = InitRun.On(Around("void Data(u8 v) { Bridge_Cmd(0xBF); Bridge_Data(v); }", "Cmd(0x3A); Data(0x05);"));
        Assert.Equal("C 11|C 3A|D 05|C 29", run.Trace());
        run.Warns(1, "command 0xBF");
    }

    [Theory]
    [InlineData("self.cmd(0x13, delay=120)", "C 13|W 120")]
    [InlineData("self.write(data=b'\\x0c\\x0d', command=0xB2)", "C B2|D 0C 0D")]
    [InlineData("self.delay(0.12)", "W 120")]
    [InlineData("self.cmd(0xB2, -(-15 // 2), -1 % 4)", "C B2|D 08 03")]
    [InlineData("self.cmd(0x44, struct.pack('>2H', 1, 300))", "C 44|D 00 01 01 2C")]
    public void Python_keeps_its_own_rules(string middle, string sent) => Assert.Equal(
        $"C 11|{sent}|C 29",
        InitRun.On($"def init(self):\n self.cmd(0x11)\n {middle}\n self.cmd(0x29)\n").Trace());

    [Fact]
    public void A_keyword_that_may_not_be_a_byte_is_told() =>
        InitRun.On("def init(self):\n self.cmd(0x11, hold=1)\n self.cmd(0x29)\n").Warns(2, "took hold= of cmd");

    [Fact]
    public void A_long_delay_is_run_once()
    {
        string calls = string.Concat(Enumerable.Repeat("Delay(2000);", 500));
        Lcm run = InitRun.On(Around("void Delay(int n) { while (n--) delay_ms(1); }", calls));
        Assert.Equal(500, run.Trace().Split('|').Count(line => line == "W 2000"));
    }

    [Fact]
    public void A_start_up_gets_the_arguments_of_its_only_caller()
    {
        Lcm run = InitRun.On("""
            void Panel_Init(u8 mode) { Cmd(0x11); Cmd(0x36); Data(mode); Cmd(0x3A); Data(5); Cmd(0x29); }
            int main() { Panel_Init(0x60); Cmd(0x21); }
            """);
        Assert.Equal("C 11|C 36|D 60|C 3A|D 05|C 29", run.Trace());
        run.Warns(2, "left out command 0x21");
    }

    [Fact]
    public void A_Linux_panel_is_prepared_and_then_enabled()
    {
        Lcm run = InitRun.On("""
            static int xm_send(struct xm *ctx) { mipi_dsi_dcs_write_seq(ctx->dsi, 0xB9, 0xF1); return 0; }
            static const struct desc xm_desc = { .lanes = 2, .sequence = xm_send };
            static int xm_prepare(struct xm *ctx) {
                gpiod_set_value(ctx->reset, 1); gpiod_set_value(ctx->reset, 0);
                ctx->desc->sequence(ctx);
                return mipi_dsi_dcs_exit_sleep_mode(ctx->dsi);
            }
            static int xm_enable(struct xm *ctx) { return mipi_dsi_dcs_set_display_on(ctx->dsi); }
            static int xm_unprepare(struct xm *ctx) { return mipi_dsi_dcs_enter_sleep_mode(ctx->dsi); }
            """);
        Assert.Equal("R 0|R 1|C B9|D F1|C 11|C 29", run.Trace());
        run.Warns(5, "took sequence to be xm_send");
    }

    private static string Around(string above, string middle) =>
        $"{above}\nvoid Init(void) {{ Cmd(0x11);\n{middle}\nCmd(0x29); }}\n";
}
