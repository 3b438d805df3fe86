using System.Text;

namespace NfLcm.Tools.Tests.Init;

public class DatasheetTests
{
    // An invented datasheet, with the damage that converters do to real ones.
    internal const string Datasheet = """
        # XM-170 specification
        Outline 125x108 mm, a 1.7" panel. Data (1) is valid after Delay time (5).
        Resolution	240\*(RGB)\*280
        Driver IC	ST7789V2
        /*************
        * Name: Tx Reg
        *************
        void Tx_Reg(u8 r)
          CS = 0; SDA = (r >> 7);
        }
        void Window(u16 x0, u16 x1) { Tx_Reg(0x2A); Tx_Data(x0 >> 8); Tx_Data(x0); }
        ```c
        ////void Old_Init(void)////
        void XM170 Panel Initial(void)
        RST = 0;
        delay ms(10);
        RST = 1;
        Tx_Num(1);
        Tx Reg(0x11);  //退出睡眠
        delay\_ms(300);
        Tx_Num(2);
        Tx\_Reg(0xB2);
        Tx Data(0x0A);
        ```

        某某显示有限公司
        PAGE: 7/9 | REV (B)

        ```
        //Tx_Data(0x77);
        Tx_Data(0x0B); //0x1B
        Tx_Reg(0x29);
        ```
        ## Optical data
        Note(1) Measure in a dark room; Data (2) is typical.
        Void Panel_SleepIn (void)
        { Tx_Reg(0x28); Tx_Reg(0x10); delay_ms(120); }
        Void Panel_SleepOut (void)
        { Tx_Reg(0x11); delay_ms(120); Tx_Reg(0x29); }
        """;

    private const string Expected = "R 0|W 10|R 1|C 11|W 300|C B2|D 0A 0B|C 29";

    [Fact]
    public void A_whole_datasheet_gives_its_start_up_and_a_warning_for_each_flaw()
    {
        Lcm run = InitRun.On(Datasheet);
        Assert.Equal(Expected, run.Trace());
        run.Warns(21, "the count says 2 byte(s), but command 0xB2 (line 22) and its parameters make 3");
        run.Warns(26, "up to line 27");
        Assert.Equal(2, run.Error.Count('\n'));
    }

    [Theory]
    [InlineData(65001, true, "\r\n")]
    [InlineData(65001, false, "\r")]
    [InlineData(1200, true, "\r\n")]
    [InlineData(1200, false, "\n")]
    [InlineData(1201, true, "\n")]
    [InlineData(1201, false, "\r")]
    [InlineData(12000, true, "\n")]
    [InlineData(936, false, "\r\n")]
    public void Encoding_and_line_ending_change_nothing(int codePage, bool mark, string ending)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes = [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Datasheet.ReplaceLineEndings(ending))];
        Assert.Equal(InitRun.On(Datasheet), InitRun.On(bytes));
    }

    [Fact]
    public void Chinese_with_little_ASCII_is_still_known_as_UTF_16()
    {
        const string Text = "温度湿度气压设置返回\n";
        Assert.Equal(new Cli.TextFile(Text, null), Cli.TextFile.Decode(Encoding.Unicode.GetBytes(Text), "list.txt"));
    }

    [Fact]
    public void Western_text_is_read() => Assert.Equal("C 11|C 29", InitRun.On(Encoding.Latin1.GetBytes("Cmd(0x11); // 25°\nCmd(0x29);")).Trace());

    [Theory]
    [InlineData("%PDF-1.7", "is a PDF")]
    [InlineData("PK\u0003\u0004", "Office document")]
    [InlineData("\u007FELF\u0002\u0001\u0001\0\0\0\0\0\u0003", "binary data")]
    [InlineData("\u00FF\u00FEC\0m", "cut short")]
    [InlineData("Cmd(0x11);\nCmd(\00x29);\n\n", "zero byte in line 2")]
    [InlineData("Cmd(0x11); // 25\u00B0\nCmd(\00x29);\n\n", "zero byte in line 2")]
    [InlineData("", "found no init listing")]
    public void What_is_not_a_listing_is_refused_by_cause(string content, string cause) => InitRun.On(Encoding.Latin1.GetBytes(content)).Fails(0, cause);

    [Fact]
    public void A_missing_file_a_folder_and_a_file_over_2_MB_are_refused()
    {
        using var folder = new TempFolder();
        using (FileStream file = File.Create(folder["big.txt"])) file.SetLength((2 << 20) + 1);
        Lcm.Run("init", folder["big.txt"]).Fails(0, "larger than 2 MB");
        Lcm.Run("init", folder["none.txt"]).Fails(0, "no such file");
        Lcm.Run("init", folder.Root).Fails(0, "is a folder");
    }

    [Fact]
    public void Helpers_that_the_start_up_calls_are_read_in_place()
    {
        Lcm run = InitRun.On("""
            void LCD_Reset(void) { RST = 0; Delay(1); RST = 1; }
            static void LCD_InitReg(dev_t *dev) { Cmd(0x3A); Data(0x05); }
            void BlockWrite(int x0, int x1) { Cmd(0x2A); Data(x0); Data(x1); }
            void LCD_Init(void);
            void LCD_Init(void)
            {
                LCD_Reset(); Cmd(0x11); LCD_InitReg(&lcd);
                BlockWrite(0, 239);
                Cmd(0x29);
            }
            int main() { LCD_Init(); while (1); }
            """);
        Assert.Equal("R 0|W 1|R 1|C 11|C 3A|D 05|C 2A|D 00 EF|C 29", run.Trace());
        Assert.Equal("", run.Error);
    }

    [Fact]
    public void Several_listings_are_an_error_until_one_is_chosen()
    {
        const string Two = "void Boe_Init() {\nCmd(0xBB, 0x20); Cmd(0x11); Cmd(0x29); }\nvoid Hsd_Init() {\nCmd(0xBB, 0x35); Cmd(0x11); Cmd(0x29); }";
        InitRun.On(Two).Fails(1, "Boe_Init is one of 2");
        InitRun.On(Two).Fails(3, "--listing 3");
        Assert.Equal("C BB|D 35|C 11|C 29", InitRun.On(Two, "--listing", "3").Trace());
        Assert.Equal("C BB|D 20|C 11|C 29", InitRun.On(Two, "--listing", "boe_init").Trace());
        InitRun.On(Two, "--listing", "9").Fails(0, "--listing 9 is neither");
    }

    [Theory]
    [InlineData("if (TURN == 0) Data(0x00);\nPage 4\nelse if (TURN == 1) { Data(0x60); }\nelse Data(0xC0);")]
    [InlineData("#if TURN == 0\nData(0x00);\n#elif TURN == 1\nData(0x60);\n#else\nData(0xC0);\n#endif")]
    public void One_branch_is_read_and_a_guess_is_told(string branches)
    {
        string listing = $"Cmd(0x11); Cmd(0x36);\n{branches}\nCmd(0x29);";
        Lcm guessed = InitRun.On(listing);
        Assert.Equal("C 11|C 36|D 00|C 29", guessed.Trace());
        guessed.Warns(2, "--define");

        Lcm settled = InitRun.On("#define TURN 1\n" + listing);
        Assert.Equal("C 11|C 36|D 60|C 29", settled.Trace());
        Assert.DoesNotContain("--define", settled.Error, StringComparison.Ordinal);
        Assert.Equal("C 11|C 36|D C0|C 29", InitRun.On("#define TURN 1\n" + listing, "--define", "TURN=2").Trace());
    }
}
