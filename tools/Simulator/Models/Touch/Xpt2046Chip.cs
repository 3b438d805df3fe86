namespace NfLcm.Simulation;

/// <summary>An XPT2046 on a resistive sheet, clocked bit by bit by an SPI bus or by plain pins.</summary>
/// <remarks>It has the four differential 12-bit conversions.</remarks>
internal sealed class Xpt2046Chip : Peripheral
{
    private const double MaxFrequency = 2_000_000, SwitchOhms = 5;

    // How much of a step the input has still to make at the first conversion after the plates are switched on.
    private const double Unsettled = 0.03;

    private readonly Firmware _mcu;
    private readonly ResistiveSheet _sheet;
    private readonly SpiPins _pins;
    private readonly int _chipSelect;
    private int _command, _output, _driven = -1;

    // The level of DOUT, which changes on a falling clock.
    private bool _dataOut;

    public Xpt2046Chip(Firmware mcu, ResistiveSheet sheet, SpiPins pins, int chipSelect)
    {
        (_mcu, _sheet, _pins, _chipSelect) = (mcu, sheet, pins, chipSelect);
        mcu.Attach(this);
    }

    /// <summary>The pin that PENIRQ is wired to, or -1.</summary>
    public int InterruptPin { get; init; } = -1;

    /// <summary>Whether the last command left the plates drawing current.</summary>
    public bool IsDriving => _driven >= 0;

    private bool IsSelected => _mcu.Driven(_chipSelect) == false;

    private int NextBit => (_output >> 12) & 1;

    public override void PinChanged(int pin, bool? level)
    {
        if (pin == _chipSelect) _command = _output = 0;
        if (pin != _pins.Clock || !IsSelected) return;
        if (level == true) Clock(_mcu.Driven(_pins.Mosi) == true ? 1 : 0, slowly: true);
        else _dataOut = NextBit != 0;
    }

    public override bool? Drives(int pin)
    {
        if (pin == _pins.Miso && IsSelected) return _dataOut;
        if (pin != InterruptPin) return null;

        // A touch pulls PENIRQ low, but only while the chip is powered down.
        _sheet.Measuring?.Invoke();
        return IsDriving || !_sheet.Conducts;
    }

    public override void Shift(in SpiBurst burst, ReadOnlySpan<byte> mosi, Span<byte> miso)
    {
        if (burst.Pins.Clock != _pins.Clock || !IsSelected) return;
        if (burst.Frequency > MaxFrequency) _mcu.Log.Report(Rule.ClockTooFast, $"An XPT2046 was clocked at {burst.Frequency:0} Hz, over its 2 MHz.");
        if (burst.Mode != 0) _mcu.Log.Report(Rule.SpiMode, $"An XPT2046 was clocked in mode {burst.Mode}, not 0.");
        for (int i = 0; i < mosi.Length; i++)
        {
            int answer = 0;
            for (int bit = 7; bit >= 0; bit--) answer |= Clock(burst.Pins.Mosi == _pins.Mosi ? (mosi[i] >> bit) & 1 : 0) << bit;
            if (!miso.IsEmpty && burst.Pins.Miso == _pins.Miso) miso[i] = (byte)answer;
        }
    }

    // A command starts at the first 1. Its answer follows one busy clock, and zeros follow that.
    private int Clock(int input, bool slowly = false)
    {
        int output = NextBit;
        _output = (_output << 1) & 0x1FFF;
        _command = (_command << 1) | input;
        if (_command >= 0x80)
        {
            _output = Convert(_command, slowly);
            _command = 0;
        }

        return output;
    }

    // An interpreter toggles pins so slowly that the plates settle during the command.
    private int Convert(int command, bool slowly)
    {
        int input = command >> 4;
        bool settled = input == _driven;
        _driven = (command & 1) != 0 ? input : -1;
        var (high, low, sensed) = (command & 0x7C) switch
        {
            0x50 => (Terminal.XPlus, Terminal.XMinus, Terminal.YPlus),
            0x10 => (Terminal.YPlus, Terminal.YMinus, Terminal.XPlus),
            0x30 => (Terminal.YPlus, Terminal.XMinus, Terminal.XPlus),
            0x40 => (Terminal.YPlus, Terminal.XMinus, Terminal.YMinus),
            _ => default,
        };

        // Other commands read 0. One is FFh, which an STM32 sends on opening a device.
        if (high == low) return 0;
        for (Terminal terminal = 0; !settled && terminal <= Terminal.YMinus; terminal++)
        {
            _sheet.Drive(terminal, terminal == high ? new(1, SwitchOhms) : terminal == low ? new(0, SwitchOhms) : default);
        }

        double level = _sheet.Measure(sensed);
        if (!settled && !slowly) level += Unsettled * (0.5 - level);
        return Math.Clamp((int)(level * 4096), 0, 4095);
    }
}
