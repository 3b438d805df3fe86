using NfLcm.Boards;
using NfLcm.Cli;
using NfLcm.Simulation;
using NfLcm.Testing;

namespace NfLcm.Tools.Tests.Panels;

/// <summary>Boards with a display of their own, on the simulator's own idea of each.</summary>
public class DisplayBoardTests
{
    public static TheoryData<string> Names() => [.. Catalog.BoardsWithDisplay.Select(board => board.Name)];

    public static TheoryData<string> WithTouch() =>
        ["Esp32Cyd", "Esp32Cyd2Usb", "Esp32CydIli9342", "TDisplayS3", "M5Core2", "WaveshareS3Round"];

    [Theory]
    [MemberData(nameof(Names))]
    public void Open_lights_it_and_the_pattern_is_right_in_every_rotation(string board)
    {
        var wiring = Call<Wiring>(board, "GetWiring");
        using var sim = new SimulatedDisplay(wiring);
        Assert.Same(Hardware.BoardFor(wiring)?.Pins, sim.Connection.Pins);
        using (var display = Call<Display>(board, "Open"))
        {
            Assert.InRange(sim.Panel.Backlight!.Value, board == nameof(WaveshareC6) ? 0.49 : 0.7, 1);
            Pattern.AssertRightInEveryRotation(sim, display);
        }

        Assert.Equal(0, sim.Panel.Backlight);
        AssertNothingIsOpen(sim);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_soldered_spi_display_opens_at_40_MHz(string board)
    {
        using var sim = new SimulatedDisplay(Call<Wiring>(board, "GetWiring"));
        _ = sim.Display;
        int[] expected = board == nameof(TDisplayS3) ? [] : [40_000_000];
        Assert.Equal(expected, sim.Mcu.OpenDevices.Select(device => device.Frequency));
        Assert.Empty(sim.Violations);
    }

    [Fact]
    public void A_slower_device_on_a_boards_bus_gets_its_own_clock()
    {
        using var sim = new SimulatedDisplay(M5Core2.GetWiring());
        using SpiLink radio = sim.Display.SpiPort.Connect(33, 20_000_000);
        radio.Acquire().WriteByte(0x42);
        Assert.Equal(20_000_000, Assert.Single(sim.Mcu.OpenDevices).Frequency);

        Assert.Equal(0, Pattern.CountWrongPixels(sim, sim.Display));
        Assert.Equal(40_000_000, Assert.Single(sim.Mcu.OpenDevices).Frequency);
    }

    [Theory]
    [MemberData(nameof(WithTouch))]
    public void Touch_lands_where_the_finger_is_however_the_display_is_turned(string board)
    {
        using var sim = new SimulatedDisplay(Call<Wiring>(board, "GetWiring"));
        Display display = sim.Display;
        foreach (Rotation opened in Enum.GetValues<Rotation>())
        {
            (display.Rotation, display.Mirrored) = (opened, opened == Rotation.Deg270);
            using var touch = Call<TouchPanel>(board, "OpenTouch", display);
            (display.Rotation, display.Mirrored) = ((Rotation)(((int)opened + 1) % 4), false);
            foreach (var (x, y) in new[] { (50, 40), (display.Width - 30, 90), (100, display.Height - 20) })
            {
                int presses = 0;
                void Count(int atX, int atY) => presses++;
                touch.Pressed += Count;
                sim.Finger.Tap(x, y, () => touch.Poll());
                touch.Pressed -= Count;

                Assert.Equal((1, false), (presses, touch.IsPressed));
                Assert.InRange(touch.X, x - 1, x + 1);
                Assert.InRange(touch.Y, y - 1, y + 1);
            }
        }

        display.Dispose();
        AssertNothingIsOpen(sim);
    }

    [Theory]
    [MemberData(nameof(WithTouch))]
    public void Touch_refuses_another_boards_display(string board)
    {
        using var sim = new SimulatedDisplay(TDisplay.GetWiring());
        var refusal = Assert.Throws<ArgumentException>(() => Call<TouchPanel>(board, "OpenTouch", sim.Display));
        Assert.Contains(board, refusal.Message);
        Assert.Throws<ArgumentNullException>(() => Call<TouchPanel>(board, "OpenTouch", [null]));
    }

    [Fact]
    public void A_wrong_pin_or_a_missing_supply_leaves_the_glass_dark()
    {
        Wiring moved = TDisplay.GetWiring();
        moved.BacklightPin = 2;
        using var unlit = new SimulatedDisplay(moved);
        unlit.Display.Clear(Rgb565.White);
        Assert.False(unlit.Panel.IsShowing);

        Wiring plain = TDisplayS3.GetWiring();
        (plain.ResetLine, plain.ResetPin) = (null, 5);
        using var unfed = new SimulatedDisplay(plain);
        _ = unfed.Display;
        Assert.False(unfed.Panel.IsShowing);
        Assert.Equal([Rule.SupplyVoltage], unfed.Mcu.Log.Rules());
    }

    [Fact]
    public void The_cyds_display_touch_and_card_are_open_together()
    {
        using var sim = new SimulatedDisplay(Esp32Cyd.GetWiring());
        using TouchPanel touch = Esp32Cyd.OpenTouch(sim.Display);
        var port = new SpiPort(Esp32Mcu.Wroom, 2, clockPin: 18, mosiPin: 23, misoPin: 19);
        using SpiLink card = port.Connect(5, 20_000_000);

        Assert.Equal([1, 2], sim.Mcu.OpenDevices.Select(device => device.Bus));
        Assert.True(touch.Calibrate());
        sim.Finger.Tap(200, 300, () => touch.Poll());
        Assert.InRange(double.Hypot(touch.X - 200, touch.Y - 300), 0, 1.5);
        Assert.Equal(0, Pattern.CountWrongPixels(sim, sim.Display));
    }

    [Fact]
    public void A_boards_module_can_be_wired_to_another_board()
    {
        using var sim = new SimulatedDisplay(Esp32DevKit.GetWiring(M5Core2.GetWiring().Module));
        Assert.Equal(0, Pattern.CountWrongPixels(sim, sim.Display));
    }

    [Theory]
    [InlineData("Esp32Cyd")]
    [InlineData("TDisplay")]
    [InlineData("WaveshareS3Round")]
    public void A_backlight_on_a_pin_can_dim(string board)
    {
        using var sim = new SimulatedDisplay(Call<Wiring>(board, "GetWiring").WithDimming());
        sim.Display.Brightness = 50;
        Assert.Equal(0.18, sim.Panel.Backlight!.Value, tolerance: 0.01);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_waveshare_c6s_backlight_never_gets_more_than_half_power(bool asksForDimming)
    {
        Wiring wiring = WaveshareC6.GetWiring();
        using var sim = new SimulatedDisplay(asksForDimming ? wiring.WithDimming(2000) : wiring);
        Display display = sim.Display;
        Assert.Equal(0.5, sim.Panel.Backlight!.Value, tolerance: 0.001);

        display.Brightness = 50;
        Assert.Equal(0.09, sim.Panel.Backlight!.Value, tolerance: 0.005);
        display.Brightness = 1;
        Assert.True(sim.Panel.IsShowing);
        Assert.Empty(sim.Violations);
    }

    [Theory]
    [InlineData("M5Core2")]
    [InlineData("M5StickCPlus")]
    public void Asking_for_dimming_leaves_a_power_chips_light_and_supply_in_place(string board)
    {
        var wiring = Call<Wiring>(board, "GetWiring");
        Assert.Contains("on no pin", Assert.Throws<ArgumentException>(() => wiring.WithBacklightLimit(50)).Message);

        using var sim = new SimulatedDisplay(wiring.WithDimming());
        Assert.Equal(0, Pattern.CountWrongPixels(sim, sim.Display));
        double full = sim.Panel.Backlight!.Value;
        sim.Display.Brightness = 50;
        Assert.InRange(sim.Panel.Backlight!.Value, 0.1, full - 0.1);
        Assert.Empty(sim.Violations);
    }

    [Fact]
    public void Touch_on_a_bus_that_the_cyd_cannot_spare_is_pointed_to_plain_pins()
    {
        using var sim = new SimulatedDisplay(Esp32Cyd.GetWiring());
        var refusal = Assert.Throws<InvalidOperationException>(
            () => new Xpt2046(sim.Display, Esp32Mcu.Wroom, 1, 25, 32, 39, 33));
        Assert.Contains("Xpt2046.OnGpio", refusal.Message);
    }

    [Fact]
    public void A_backlights_limit_can_be_lifted_but_not_set_out_of_range()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => WaveshareC6.GetWiring().WithBacklightLimit(0));
        Assert.Throws<ArgumentOutOfRangeException>(() => WaveshareC6.GetWiring().WithBacklightLimit(101));
        using var sim = new SimulatedDisplay(WaveshareC6.GetWiring().WithBacklightLimit(100));
        _ = sim.Display;
        Assert.Equal(1, sim.Panel.Backlight);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Wiring_needs_no_module_and_names_the_firmware_that_the_readme_does(string board)
    {
        using var folder = new TempFolder();
        Lcm run = Lcm.Run("wiring", "--board", board, "--out", folder["w.svg"]);
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Contains("nothing to connect", File.ReadAllText(folder["w.svg"]));
        Assert.DoesNotContain("3.3 V", run.Output);

        string command = run.Output.Split('\n').Single(line => line.StartsWith("nanoff", StringComparison.Ordinal));
        string row = File.ReadLines(Repo.PathOf("README.md")).Single(line => line.Contains($"| `{board}`"));
        string target = command.Split(' ').SkipWhile(word => word != "--target").ElementAt(1);
        Assert.EndsWith($"| `{target}` |", row);
    }

    [Theory]
    [InlineData("M5Core2", "M5Stack-Core2")]
    [InlineData("TDisplayS3", "T-Display-S3")]
    public void Demo_needs_no_module_and_its_trace_replays(string board, string module)
    {
        using var folder = new TempFolder();
        Assert.Equal(0, Lcm.Run("demo", "--board", board, "--scene", "test-pattern", "--out", folder.Root).ExitCode);
        Lcm replay = Lcm.Run("replay", folder[module + ".trace"], "--module", module, "--out", folder["r.png"]);
        Assert.Equal(0, replay.ExitCode);
        Assert.Equal(File.ReadAllBytes(folder[module + ".png"]), File.ReadAllBytes(folder["r.png"]));
    }

    [Theory]
    [InlineData("wiring --board Esp32DevKit", "--module is required")]
    [InlineData("wiring --board M5Core2 --module HS20HS072RX", "has a display of its own")]
    [InlineData("demo --board M5Core2 --module HS20HS072RX", "has a display of its own")]
    [InlineData("demo --board TDisplayS3 --bus spi4", "has no spi4 bus; it has i80-8")]
    public void What_does_not_fit_is_named(string arguments, string cause)
    {
        Lcm run = Lcm.Run(arguments.Split(' '));
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(cause, run.Error);
    }

    private static T Call<T>(string board, string method, params object?[] arguments) =>
        (T)typeof(Wiring).Assembly.GetType($"NfLcm.Boards.{board}")!.GetMethod(method)!
            .Invoke(null, System.Reflection.BindingFlags.DoNotWrapExceptions, null, arguments, null)!;

    private static void AssertNothingIsOpen(SimulatedDisplay sim)
    {
        Assert.Empty(sim.Violations);
        Assert.Empty(sim.Mcu.OpenPins);
        Assert.Equal(0, I2cBuses.Of(sim.Mcu).OpenDevices);
    }
}
