namespace NfLcm.Tools.Tests.Init;

/// <summary>Drivers, whose start-up depends on other parts of the file and on an SDK.</summary>
public class DriverTests
{
    internal const string Component = """
        typedef struct { io_t io; uint8_t way, format; const row_t *rows; struct { unsigned quad : 1; } on; } xm_t;
        int new_panel_xm(io_t io, const config_t *config) {
            xm_t *made = calloc(1, sizeof(xm_t));
            switch (config->order) { case LCD_RGB_ENDIAN_RGB: break; case LCD_RGB_ENDIAN_BGR: made->way |= 8; }
            switch (config->bits) { case 12: made->format = 3; break; case 16: made->format = 5; break;
                default: CHECK(TAG); }
            made->io = io;
            made->rows = config->vendor->rows;
            if (config->vendor) made->on.quad = config->vendor->quad;
            return 0;
        }
        static const char *TAG = "xm";
        static const row_t usual[] = { {0xB2, (uint8_t[]){1, 2}, 2, 0}, {0x11, (uint8_t[]){0}, 0, 20} };
        static int tx_param(xm_t *xm, io_t io, int code, const void *bytes, size_t size) {
            if (xm->on.quad) code <<= 8;
            return esp_lcd_panel_io_tx_param(io, code, bytes, size);
        }
        static int panel_xm_init(panel_t *panel) {
            xm_t *xm = __containerof(panel, xm_t, base);
            tx_param(xm, xm->io, 0x36, (uint8_t[]){ xm->way }, 1);
            tx_param(xm, xm->io, 0x3A, (uint8_t[]){ xm->format }, 1);
            const row_t *rows = xm->rows ? xm->rows : usual;
            for (int i = 0; i < sizeof(usual) / sizeof(row_t); i++)
                tx_param(xm, xm->io, rows[i].cmd, rows[i].data, rows[i].size);
            return 0;
        }
        """;

    internal const string TwoPanels = """
        static int one_send(struct xm *ctx) { dcs_write(ctx, 0xB2, 0x01); return 0; }
        static const struct desc one = { .send = one_send, .pause = 10 };
        static int two_send(struct xm *ctx) { dcs_write(ctx, 0xB2, 0x02); return 0; }
        static const struct desc two = { .send = two_send, .pause = 20 };
        static int xm_prepare(struct xm *ctx) {
            ctx->desc->send(ctx);
            dcs_write(ctx, 0x11); msleep(ctx->desc->pause); dcs_write(ctx, 0x29);
            return 0;
        }
        """;

    [Theory]
    [InlineData("", "00", "05")]
    [InlineData("--define order=1 --define bits=12", "08", "03")]
    [InlineData("--define way=0x60 --define format=6", "60", "06")]
    public void A_component_sends_what_its_constructor_chose(string flags, string way, string format)
    {
        Lcm run = InitRun.On(Component, flags.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.Equal($"C 36|D {way}|C 3A|D {format}|C B2|D 01 02|C 11|W 20", run.Trace());
        if (flags.Length == 0) run.Warns(5, "took \"case 16\"");
    }

    [Fact]
    public void A_component_that_needs_its_header_gives_its_table_and_names_the_rest()
    {
        Lcm run = InitRun.On(Component.Replace("0x3A", "XM_PAGE", StringComparison.Ordinal));
        Assert.Equal("C B2|D 01 02|C 11|W 20", run.Trace());
        run.Warns(18, "left out commands 0x36, (not known)");
    }

    [Fact]
    public void A_driver_for_two_panels_is_run_for_the_one_that_is_chosen()
    {
        InitRun.On(TwoPanels).Fails(4, "two is one of 2");
        Assert.Equal("C B2|D 02|C 11|W 20|C 29", InitRun.On(TwoPanels, "--listing", "4").Trace());
        Assert.Equal("C B2|D 01|C 11|W 10|C 29", InitRun.On(TwoPanels, "--listing", "one").Trace());
    }

    [Fact]
    public void A_callback_that_sends_settings_in_a_loop_is_named() => InitRun.On("""
        int init(struct par *par) { write_reg(par, 0xB1, 1); write_reg(par, 0x11); write_reg(par, 0x29); }
        int curves(struct par *par, u32 *all) { for (int i = 0; i < par->n; i++) write_reg(par, 0xE0 + i, all[i]); }
        """).Warns(2, "left out curves");

    [Theory]
    [InlineData("RCC_AHB1PeriphClockCmd(RCC_AHB1Periph_GPIOA, ENABLE); SPI_Cmd(SPI1, ENABLE);", "")]
    [InlineData("DMA_Cmd(DMA1_Channel3, DISABLE); TIM_Cmd(TIM1, ENABLE);", "")]
    [InlineData("IO0CLR = LCD_RESET; IO0SET = LCD_RESET;", "R 0|R 1|")]
    [InlineData("DDRB |= 1 << RST; PORTB &= ~(1 << RST); PORTB |= 1 << RST;", "R 0|R 1|")]
    [InlineData("GPIOB->BSRR = RST_Pin << 16; GPIOB->BSRR = RST_Pin; GPIOB->BRR = RST_Pin; GPIO.out_w1ts = BIT(RST);",
        "R 0|R 1|R 0|R 1|")]
    [InlineData("GPIO.output(RST_PIN, GPIO.LOW); self.GPIO.output(self.rst, 1);", "R 0|R 1|")]
    public void The_processors_own_parts_send_nothing_but_the_reset(string code, string sent)
    {
        Lcm run = InitRun.On($"void Init() {{ {code} Cmd(0x11); Cmd(0x29); }}");
        Assert.Equal(($"{sent}C 11|C 29", ""), (run.Trace(), run.Error));
    }

    [Fact]
    public void Macros_move_pins_by_their_bodies_or_else_by_their_names()
    {
        Lcm run = InitRun.On("""
            #define HOLD() HAL_GPIO_WritePin(RST_Port, RST_Pin, GPIO_PIN_RESET)
            #define LCD_RST_Set() GPIO_SetBits(GPIOB, GPIO_Pin_1)
            #define LCD_RST_LOW P1 &= ~4
            #define LCD_RST PBout(1)
            void Init() { HOLD(); LCD_RST_Set(); LCD_RST_LOW; LCD_RST = 1; Cmd(0x11); Cmd(0x29); }
            """);
        Assert.Equal(("R 0|R 1|R 0|R 1|C 11|C 29", ""), (run.Trace(), run.Error));
    }

    [Fact]
    public void A_write_of_the_reset_bit_with_no_clear_level_is_told() =>
        InitRun.On("void Init() {\nP1 ^= LCD_RESET; Cmd(0x11); Cmd(0x29); }").Warns(2, "reset line");

    [Fact]
    public void Zeros_that_fill_a_16_bit_bus_are_not_commands()
    {
        Lcm run = InitRun.On("""
            void send_cmd(u8 c) { u8 wide[] = { 0x00, c }; DC = 0; spi_send(wide, 2); }
            void Init() { send_cmd(0x11); send_cmd(0x29); }
            """);
        Assert.Equal("C 11|C 29", run.Trace());
        run.Warns(1, "16-bit bus");
    }

    [Fact]
    public void A_header_may_be_pasted_below() => Assert.Equal(
        "C 11|C 36|D 48|C 29",
        InitRun.On("void Init() { Cmd(0x11); TURN(WAY); Cmd(0x29); }\n#define WAY 0x48\n#define TURN(w) Cmd(0x36, w)")
            .Trace());

    [Fact]
    public void Only_the_guesses_and_the_tables_layouts_read_meaning_into_names()
    {
        IEnumerable<string> folders = Directory
            .EnumerateFiles(Repo.PathOf("tools/lcm/Init"), "*.cs", SearchOption.AllDirectories)
            .Where(file => File.ReadAllText(file).Contains("Vocabulary", StringComparison.Ordinal))
            .Select(file => Path.GetFileName(Path.GetDirectoryName(file)));
        Assert.Equal(["Guessing", "Tables"], folders.Distinct().Order());
    }
}
