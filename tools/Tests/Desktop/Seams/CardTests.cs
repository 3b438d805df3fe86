using System.Device.Gpio;
using NfLcm.Boards;
using NfLcm.Simulation;
using NfLcm.Testing;
using NfLcm.Tools.Tests.Driver;

namespace NfLcm.Tools.Tests.Seams;

/// <summary>An SD card in a slot on the display's bus.</summary>
public class CardTests
{
    private const int CardSelect = 4;

    [Theory]
    [InlineData("M5Core2", 18, false)]
    [InlineData("M5Core2", 18, true)]
    [InlineData("WaveshareC6", 7, true)]
    public void A_boards_card_is_in_SPI_mode_before_the_display_is_sent_anything(
        string board, int clockPin, bool misoFloatsHigh)
    {
        Cli.Board found = Cli.Catalog.FindBoard(board);
        using var sim = new SimulatedDisplay(found.GetWiring(found.OwnModule!, BusKind.Spi4));
        sim.Mcu.FloatingLevel = misoFloatsHigh;
        SdCardModel card = Insert(sim, clockPin, CardSelect);
        new Reference(sim).AssertShown();

        Assert.Equal((true, false), (card.IsInSpiMode, card.WasDisturbed));
        Assert.True(sim.Mcu.Driven(CardSelect));
        Assert.DoesNotContain(CardSelect, sim.Mcu.OpenPins);
        Assert.Equal(40_000_000, Assert.Single(sim.Mcu.OpenDevices).Frequency);
    }

    [Theory]
    [InlineData("esp32")]
    [InlineData("stm32")]
    public void So_is_one_on_your_own_pins_and_reopening_leaves_it_mounted(string mcu)
    {
        Wiring wiring = Rig.Wire(mcu, Rig.Small());
        wiring.CardSelectPin = 32;
        using var sim = new SimulatedDisplay(wiring);
        SdCardModel card = Insert(sim, wiring.ClockPin, wiring.CardSelectPin);
        wiring.Open().Dispose();
        Assert.Equal((true, false), (card.IsInSpiMode, card.WasDisturbed));

        card.IsMounted = true;
        var reference = new Reference(sim);
        reference.Fill(1, 2, 3, 4, Rgb565.Red);
        reference.AssertShown();
        Assert.True(card.IsMounted);
    }

    [Fact]
    public void A_program_that_holds_the_pin_keeps_it_and_its_card_stays_in_SD_mode()
    {
        using var sim = new SimulatedDisplay(WaveshareC6.GetWiring());
        SdCardModel card = Insert(sim, clockPin: 7, CardSelect);
        GpioPins.Open(CardSelect, PinMode.Output, high: true);
        new Reference(sim).AssertShown();

        Assert.Contains(CardSelect, sim.Mcu.OpenPins);
        Assert.Equal((false, true), (card.IsInSpiMode, card.WasDisturbed));
    }

    [Fact]
    public void A_failure_on_the_way_leaves_nothing_taken()
    {
        using var sim = new SimulatedDisplay(WaveshareC6.GetWiring());
        sim.Mcu.FailTransfer(4);
        Assert.Throws<Exception>(() => sim.Display);
        Assert.Empty(sim.Mcu.OpenPins);
        Assert.Empty(sim.Mcu.OpenDevices);
    }

    [Theory]
    [InlineData(BusKind.Spi4, 5, 5, "CardSelectPin GPIO5 is also ChipSelectPin")]
    [InlineData(BusKind.Spi4, -1, 32, "ChipSelectPin is missing")]
    [InlineData(BusKind.Parallel8, 5, 32, "CardSelectPin GPIO32 has no use on this bus")]
    public void What_cannot_work_is_refused(BusKind bus, int chipSelect, int cardSelect, string cause)
    {
        Wiring wiring = Esp32DevKit.GetWiring(Rig.Small(), bus);
        (wiring.ChipSelectPin, wiring.CardSelectPin) = (chipSelect, cardSelect);
        Assert.Contains(cause, Assert.Throws<ArgumentException>(wiring.Validate).Message);
    }

    private static SdCardModel Insert(SimulatedDisplay sim, int clockPin, int chipSelect)
    {
        var card = new SdCardModel(sim.Mcu, clockPin, chipSelect);
        sim.Mcu.Attach(card);
        return card;
    }
}
