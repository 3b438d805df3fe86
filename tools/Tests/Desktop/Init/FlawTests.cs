namespace NfLcm.Tools.Tests.Init;

public class FlawTests
{
    [Theory]
    [InlineData("Data(0x100);", "0x100 does not fit in a byte")]
    [InlineData("Cmd(256);", "256 does not fit")]
    [InlineData("Data(-1);", "-1 does not fit")]
    [InlineData("Data(0xFFFFFFFFFFFFFFFFF);", "is not a number")]
    [InlineData("Data(0xO5);", "is not a number")]
    [InlineData("Data(0x0C 0x0D);", "is not a number")]
    [InlineData("Data(010);", "octal")]
    [InlineData("Data(VCOM);", "--define")]
    [InlineData("Data(1 / 0);", "cannot work out \"1 / 0\"")]
    [InlineData("Data();", "missing")]
    [InlineData("Cmd(0xB7, );", "missing")]
    [InlineData("Data(0x0C;", "one whole call")]
    [InlineData("Data 0x0C);", "one whole call")]
    [InlineData("else Data(0x0C);", "has no if")]
    [InlineData("Delay(SETTLE);", "--define")]
    [InlineData("Delay(500000);", "cannot be meant")]
    public void A_value_that_cannot_be_read_is_an_error_with_its_line(string flaw, string words) => InitRun.On(Around(flaw)).Fails(4, words);

    [Theory]
    [InlineData("0x0C, 0x0D,", "left out \"0x0C, 0x0D,\"")]
    [InlineData("Xq(0x0C, 0x0D) garbled", "left out")]
    [InlineData("Backlight(0x0C);", "--command")]
    [InlineData("I2C_WriteReg(0x10, 0x0C);", "left out")]
    [InlineData("Load_Gamma();", "left out")]
    [InlineData("for (i = 0; i < n; i++) { Data(0x00); }", "write it out in full")]
    [InlineData("Delay(0); // wait Data(0x0C);", "line break")]
    [InlineData("/* gamma Data(0x0C); /* more */", "no end of its own")]
    [InlineData("/* gamma Data(0x0C);", "no end of its own")]
    [InlineData("Continued on page 9", "as not code")]
    public void What_is_left_out_draws_a_warning_with_its_line(string flaw, string words)
    {
        Lcm run = InitRun.On(Around(flaw));
        Assert.Equal("C 11|C B2|D 01 02|C 29", run.Trace());
        run.Warns(4, words);
    }

    [Theory]
    [InlineData("Page 3 of 9 Data(0x0C);", "D 01 0C 02", "skipped the words before it")]
    [InlineData("/ Data(0x0C);", "D 01 0C 02", "skipped \"/\"")]
    [InlineData("uint8_t p[] = {0x0C, 0x0D}; Data(p, 3);", "D 01 0C 0D 02", "the count says 3")]
    [InlineData("Bridge_WriteReg(0xB7, 0x50);", "D 01|C B7|D 50 02", "--ignore")]
    [InlineData("switch (id) { case 1: Data(0x0C); break; }", "D 01 0C 02", "--define id=")]
    public void What_is_kept_in_doubt_draws_a_warning_with_its_line(string flaw, string middle, string words)
    {
        Lcm run = InitRun.On(Around(flaw));
        Assert.Equal($"C 11|C B2|{middle}|C 29", run.Trace());
        run.Warns(4, words);
    }

    [Fact]
    public void A_return_is_read_past_only_where_braces_are_lost()
    {
        Assert.Equal("C 11|C B2|D 01", InitRun.On(Around("return;")).Trace());
        Lcm run = InitRun.On(Around("return;").Replace("}", "", StringComparison.Ordinal));
        Assert.Equal("C 11|C B2|D 01 02|C 29", run.Trace());
        run.Warns(4, "past this return");
    }

    [Theory]
    [InlineData("while (1) Cmd(0x21);")]
    [InlineData("for (;;) ;")]
    [InlineData("int n = 1; while (n) Delay(1);")]
    [InlineData("for (uint8_t i = 0; i < 300; i++) Data(i);")]
    [InlineData("for (unsigned i = 3; i >= 0; i--) Data(1);")]
    [InlineData("again: Data(1); goto again;")]
    public void A_loop_that_does_not_end_is_an_error(string loop) => InitRun.On(Around(loop)).Fails(4, "write out");

    [Theory]
    [InlineData("while (1) { if (ready()) break; }")]
    [InlineData("if (failed) while (1) ;")]
    public void A_loop_that_may_end_is_not(string loop) =>
        Assert.Equal("C 11|C B2|D 01 02|C 29", InitRun.On(Around(loop)).Trace());

    [Fact]
    public void A_programs_main_loop_ends_its_start_up()
    {
        Lcm run = InitRun.On("int main(void) { Cmd(0xB2, 1); Cmd(0x11); Cmd(0x29);\nwhile (1) Cmd(0x21); }");
        Assert.Equal("C B2|D 01|C 11|C 29", run.Trace());
        run.Warns(2, "main loop");
    }

    [Fact]
    public void The_calls_of_one_function_draw_one_warning()
    {
        Lcm run = InitRun.On(Around("Frame(1);\nFrame(2);\nFrame(3);"));
        run.Warns(4, "(3 lines, up to 6)");
        Assert.Equal(1, run.Error.Count('\n'));
    }

    [Fact]
    public void A_wait_loop_does_not_swallow_the_next_call() => Assert.Equal("C 11|C B2|D 01 02|C 29", InitRun.On(Around("while (BUSY);")).Trace());

    [Fact]
    public void Calls_cut_off_by_a_stray_brace_are_reported()
    {
        Lcm run = InitRun.On(Around("}"));
        run.Warns(5, "left out loose calls, with command 0x29");
        run.Warns(3, "without display on");
    }

    [Fact]
    public void A_parameter_before_any_command_is_an_error() => InitRun.On("Data(0x01);\nCmd(0x11); Cmd(0x29);").Fails(1, "before any command");

    [Fact]
    public void A_second_listing_with_no_heading_is_pointed_out() => InitRun.On("Cmd(0x11); Cmd(0x29);\nCmd(0x11); Cmd(0x29);").Warns(2, "another listing may begin here");

    [Theory]
    [InlineData("--command Typo", "--command Typo names nothing")]
    [InlineData("--command Cmd --data Cmd", "more than one role")]
    [InlineData("--define A=b", "not a name and a number")]
    [InlineData("--format json", "json")]
    [InlineData("--size 240x320", "add --format csharp")]
    [InlineData("--format csharp --size 240", "is not a size")]
    [InlineData("--format csharp --controller ST7789 --size 320x480", "does not fit")]
    public void Bad_flags_are_refused(string flags, string words) => InitRun.On(Around(""), flags.Split(' ')).Fails(0, words);

    [Fact]
    public void Deep_nesting_and_recursion_end_in_a_message()
    {
        InitRun.On(Around(new string('{', 100_000))).Fails(0, "nest");
        InitRun.On(Around($"Data({new string('(', 100_000)}1{new string(')', 100_000)});")).Fails(4, "not known");
        InitRun.On(Around("Init();")).Fails(4, "recursion of Init does not end");
    }

    private static string Around(string flaw) => $"void Init(void) {{\nCmd(0x11);\nCmd(0xB2); Data(0x01);\n{flaw}\nData(0x02);\nCmd(0x29);\n}}\n";
}
