using NfLcm.Boards;
using NfLcm.Testing;
using NfLcm.Tools.Tests.Driver;

namespace NfLcm.Tools.Tests.Seams;

/// <summary>Taking over a running panel. Letting go of it and opening the wiring again stands for deep sleep.</summary>
public class TakeOverTests
{
    [Theory]
    [ClassData(typeof(EveryMcuAndBus))]
    public void The_picture_stays_whether_the_panel_slept_or_showed_it(string mcu, BusKind bus)
    {
        Wiring wiring = Rig.Wire(mcu, Rig.Small(), bus);
        using SimulatedDisplay sim = Rig.Simulate(mcu, wiring);
        Display first = wiring.Open();
        first.Clear(Rgb565.Red);
        first.Detach();
        Assert.True(first.IsDisposed && sim.Panel.Registers.IsAwake);
        Assert.Empty(sim.Mcu.OpenPins);

        wiring.TakesOver = true;
        using (Display second = wiring.Open())
        {
            Assert.All(sim.Capture().Pixels, pixel => Assert.Equal(0xFFFF0000, pixel));
            second.DrawPixel(5, 6, Rgb565.Blue);
        }

        using Display third = wiring.Open();
        Assert.Equal(Rgb565.Blue, sim.Capture().GetRgb565(5, 6));
        Assert.Equal(1, sim.Capture().Pixels.Count(pixel => pixel != 0xFFFF0000));
        Assert.Empty(sim.Violations);
    }

    [Fact]
    public void The_reset_pin_still_works_afterwards()
    {
        Wiring wiring = Esp32DevKit.GetWiring(Modules.TFT_H013A6QQIGC7N10);
        using var sim = new SimulatedDisplay(wiring);
        using (Display before = wiring.Open()) before.Clear(Rgb565.Red);
        wiring.TakesOver = true;
        Display display = sim.Display;
        Assert.Equal(Rgb565.Red, sim.Capture().GetRgb565(120, 120));

        sim.BrownOut();
        display.Reinitialize();
        new Reference(sim).AssertShown();
    }

    [Fact]
    public void A_video_panel_cannot_be_left_running()
    {
        using var sim = new SimulatedDisplay(DsiModules.TFT_H024A9QVIFT5R20);
        Assert.Throws<NotSupportedException>(sim.Display.Detach);
        Assert.False(sim.Display.IsDisposed);
    }

    [Fact]
    public void What_cannot_be_opened_without_a_reset_is_refused()
    {
        Wiring tiedLow = Esp32DevKit.GetWiring(Modules.HT020SQV003NS);
        tiedLow.ChipSelectPin = -1;
        Refused(tiedLow, "needs a ChipSelectPin");
        Refused(Esp32DevKit.GetWiring(Modules.TFT_H013A6QQIGC7N10, BusKind.Spi3), "NOP");
        Refused(Esp32P4FunctionEv.GetWiring(DsiModules.TFT_H024A9QVIFT5R20), "DSI");
        Refused(TDisplayS3.GetWiring(), "supply is off");

        static void Refused(Wiring wiring, string cause)
        {
            wiring.TakesOver = true;
            Assert.Matches("^TakesOver .*" + cause, Assert.Throws<ArgumentException>(wiring.Validate).Message);
        }
    }
}
