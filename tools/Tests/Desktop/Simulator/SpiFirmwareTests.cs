using System.Device.Gpio;
using System.Device.Spi;
using nanoFramework.Hardware.Esp32;
using NfLcm.Simulation;

namespace NfLcm.Tools.Tests;

public class SpiFirmwareTests
{
    [Fact]
    public void Esp32_clocks_a_dummy_transaction_and_sends_words_low_byte_first()
    {
        var tap = new WireTap(new Esp32Firmware());
        using SpiDevice device = Open(1);
        Assert.EndsWith("[00000000]", tap.Take());
        device.Write(new ushort[] { 0x1234 });
        device.Write(new SpanByte([1, 2, 3, 4], 1, 2));
        Assert.Equal(1, device.ReadByte());
        Assert.Equal("[3412][0203][00]", tap.Take());
        Assert.Equal(new SpiPins(19, 25, 23), tap.LastBurst.Pins);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(16_385)]
    public void Esp32_silently_drops_empty_and_long_transfers_and_leaves_CS_active(int length)
    {
        var mcu = new Esp32Firmware();
        var tap = new WireTap(mcu);
        using SpiDevice device = Open(1);
        device.Write(new byte[16_384]);
        tap.Take();
        device.Write(new byte[length]);
        Assert.Equal([Rule.TransferDropped], mcu.Log.Rules());
        Assert.Equal("[", tap.Take());
    }

    [Fact]
    public void Esp32_rounds_to_the_nearest_clock_and_keeps_the_first_devices()
    {
        var tap = new WireTap(new Esp32Firmware());
        using SpiDevice first = Open(1, frequency: 15_000_000), second = new(new SpiConnectionSettings(1, 4) { Mode = SpiMode.Mode3 });
        second.WriteByte(0);
        Assert.Equal((16e6, 0), (tap.LastBurst.Frequency, tap.LastBurst.Mode));
        Assert.Equal(15e6, new Esp32Firmware(Esp32Chip.P4).ActualFrequency(1, 15_000_000));
    }

    [Fact]
    public void Esp32_needs_all_three_pins_mapped_even_in_half_duplex()
    {
        var mcu = new Esp32Firmware(Esp32Chip.S3);
        Configuration.SetPinFunction(12, DeviceFunction.SPI1_CLOCK);
        Configuration.SetPinFunction(11, DeviceFunction.SPI1_MOSI);
        Assert.Throws<ArgumentException>(() => Open(1));
        Assert.Throws<ArgumentException>(() => Open(1, SpiBusConfiguration.HalfDuplex));

        Configuration.SetPinFunction(13, DeviceFunction.SPI1_MISO);
        using SpiDevice device = Open(1, SpiBusConfiguration.HalfDuplex);
        Assert.Equal([5, 11, 12, 13], mcu.OpenPins);
        Assert.False(mcu.Driven(WireTap.ChipSelect));
        device.ReadByte();
        Assert.Equal([Rule.TransferDropped], mcu.Log.Rules());
        Assert.Throws<InvalidOperationException>(() => device.TransferFullDuplex(new byte[1], new byte[1]));
    }

    [Fact]
    public void Esp32_pin_functions_are_checked()
    {
        _ = new Esp32Firmware();
        Assert.Throws<ArgumentException>(() => Configuration.SetPinFunction(34, DeviceFunction.SPI2_MOSI));
        Configuration.SetPinFunction(34, DeviceFunction.SPI2_MISO);
        Assert.Equal((34, -1), (Configuration.GetFunctionPin(DeviceFunction.SPI2_MISO), Configuration.GetFunctionPin(DeviceFunction.SPI2_MOSI)));
    }

    [Fact]
    public void The_C3_has_one_bus_which_starts_on_flash_pins()
    {
        var mcu = new Esp32Firmware(Esp32Chip.C3);
        Assert.Throws<ArgumentException>(() => Open(2));
        using SpiDevice device = Open(1);
        Assert.Equal([Rule.FlashPin], mcu.Log.Rules());
    }

    [Fact]
    public void Esp32_overruns_a_short_read_buffer()
    {
        _ = new WireTap(new Esp32Firmware());
        using SpiDevice device = Open(1);
        byte[] memory = new byte[4];
        device.TransferFullDuplex(new byte[3], new SpanByte(memory, 0, 1));
        Assert.Equal([1, 2, 3, 0], memory);
    }

    [Fact]
    public void A_large_offset_sends_the_wrong_memory()
    {
        var tap = new WireTap(new Esp32Firmware());
        using SpiDevice device = Open(1);
        byte[] memory = new byte[70_000];
        memory[1] = 0x77;
        tap.Take();
        device.Write(new SpanByte(memory, 32_768, 1));
        device.Write(new SpanByte(memory, 65_537, 1));
        Assert.Equal("[A5][77]", tap.Take());
    }

    [Fact]
    public void Stm32_repeats_its_last_read_until_an_empty_one_clears_it()
    {
        var tap = new WireTap(new Stm32Firmware());
        using SpiDevice device = Open(2);
        Assert.EndsWith("[0000FFFF]", tap.Take());
        device.WriteByte(0x2A);
        device.TransferFullDuplex(new byte[] { 0x2B }, new SpanByte(new byte[1], 0, 0));
        device.Write(new ushort[] { 0x1234 });
        Assert.Equal("[2AFFFF][2B][1234]", tap.Take());

        device.WriteByte(0x0A);
        Assert.Equal(1, device.ReadByte());
        device.WriteByte(0x29);
        Assert.Equal("[0A][0AFF][29FF]", tap.Take());
    }

    [Fact]
    public void A_fixed_Stm32_sends_only_what_it_is_given()
    {
        var tap = new WireTap(new Stm32Firmware { ClearsSizes = true });
        using SpiDevice device = Open(2);
        device.WriteByte(0x2A);
        Assert.EndsWith("][2A]", tap.Take());
    }

    [Fact]
    public void Stm32_divides_its_bus_clock_and_has_fixed_buses()
    {
        var f7 = new Stm32Firmware(Stm32Target.F769Discovery);
        Assert.Equal([13.5e6, 6.75e6, 27e6, 54e6], [f7.ActualFrequency(2, 15_000_000), f7.ActualFrequency(2, 13_499_999), f7.ActualFrequency(2, 80_000_000), f7.ActualFrequency(5, 80_000_000)]);
        Assert.Throws<ArgumentException>(() => Open(1));
        Assert.Throws<NotImplementedException>(() => Configuration.GetFunctionPin(DeviceFunction.SPI1_MISO));
    }

    [Fact]
    public void A_bus_takes_each_chip_select_once_and_releases_its_pins_with_its_last_device()
    {
        var mcu = new Esp32Firmware();
        SpiDevice[] devices = [Open(1), Open(1, chipSelect: -1)];
        Assert.Throws<SpiDeviceAlreadyInUseException>(() => Open(1));
        Assert.Throws<SpiDeviceAlreadyInUseException>(() => Open(1, chipSelect: -1));
        using (Open(1, chipSelect: 4)) Assert.Throws<IndexOutOfRangeException>(() => Open(1, chipSelect: 2));

        devices[0].Dispose();
        Assert.Equal([19, 23, 25], mcu.OpenPins);
        devices[1].Dispose();
        Assert.Empty(mcu.OpenPins);
        Assert.Empty(mcu.OpenDevices);
    }

    [Fact]
    public void A_taken_chip_select_fails_and_leaks_the_bus_pins()
    {
        var mcu = new Esp32Firmware();
        new GpioController().OpenPin(WireTap.ChipSelect);
        Assert.Throws<Exception>(() => Open(1));
        Assert.Equal([5, 19, 23, 25], mcu.OpenPins);
    }

    [Fact]
    public void A_transfer_can_be_made_to_fail_part_way()
    {
        var mcu = new Esp32Firmware();
        using SpiDevice device = Open(1);
        var tap = new WireTap(mcu);
        mcu.FailTransfer(2, afterBytes: 1);
        device.WriteByte(1);
        Assert.Throws<Exception>(() => device.Write(new byte[] { 2, 3 }));
        device.WriteByte(4);
        Assert.Equal("[01][0204]", tap.Take());
    }

    [Fact]
    public void Bytes_take_their_time_on_the_wire()
    {
        var mcu = new Esp32Firmware();
        using SpiDevice device = Open(1, frequency: 8_000_000);
        device.Write(new byte[996]);
        Assert.Equal((2, 1000, 1_000_000), (mcu.Transfers, mcu.SpiBytes, mcu.SpiTime));
    }

    private static SpiDevice Open(int bus, SpiBusConfiguration duplex = default, int frequency = 1_000_000, int chipSelect = WireTap.ChipSelect) =>
        new(new SpiConnectionSettings(bus, chipSelect) { ClockFrequency = frequency, Configuration = duplex });
}
