using System.Buffers.Text;
using System.Text;
using NfLcm.Simulation;

namespace NfLcm.Cli;

/// <summary>A logic analyser on a simulated panel's SPI pins. It writes a value change dump, in nanoseconds.</summary>
internal sealed class VcdRecorder : Peripheral
{
    private const int Clock = 0, Data = 1;

    // A time and a level take less than this.
    private const int LongestChange = 32;

    // The simulated MCU takes no time between two pin changes, so each is held back to show their order.
    private const long Pause = VirtualClock.Microsecond;

    private readonly Firmware _mcu;
    private readonly (string Name, int Pin)[] _channels;
    private readonly bool?[] _levels;
    private readonly Stream _file;
    private readonly byte[] _block = new byte[64 * 1024];
    private int _used;
    private long _time, _delay;

    public VcdRecorder(Firmware mcu, PanelPins pins, string title, Stream file)
    {
        _mcu = mcu;
        _file = file;
        (string Name, int Pin)[] controls = [("CS", pins.ChipSelect), ("DC", pins.DataCommand), ("RESET", pins.Reset)];
        _channels = [("SCL", pins.Clock), ("SDA", pins.DataIn), .. controls.Where(channel => channel.Pin >= 0)];

        // With CS tied low the bus runs in mode 3, whose clock idles high.
        _levels = [pins.ChipSelect < 0, false, .. _channels[2..].Select(channel => mcu.Driven(channel.Pin))];
        string variables = string.Concat(_channels.Select((channel, index) => $"$var wire 1 {(char)('a' + index)} {channel.Name} $end\n"));
        file.Write(Encoding.UTF8.GetBytes($"$comment {title} $end\n$timescale 1 ns $end\n$scope module lcm $end\n{variables}$upscope $end\n$enddefinitions $end\n#0"));
        for (int channel = 0; channel < _levels.Length; channel++) WriteLevel(channel);
        mcu.Attach(this);
    }

    public override void PinChanged(int pin, bool? level)
    {
        int channel = Array.FindIndex(_channels, candidate => candidate.Pin == pin);
        if (channel > Data && level != _levels[channel]) Set(channel, level, After(_mcu.Clock.Now));
    }

    public override void Shift(in SpiBurst burst, ReadOnlySpan<byte> mosi, Span<byte> miso)
    {
        if (burst.Pins.Clock != _channels[Clock].Pin) return;
        bool idle = burst.Mode >= 2, early = burst.Mode % 2 == 0;
        if (_levels[Clock] != idle) Set(Clock, idle, After(burst.Start));

        long start = After(burst.Start);
        double half = VirtualClock.Second / burst.Frequency / 2;
        int bits = mosi.Length * 8;
        for (int bit = 0; bit < bits; bit++)
        {
            long change = start + (long)(2 * bit * half);
            Set(Clock, idle == early, change);
            Set(Data, (mosi[bit / 8] & (0x80 >> (bit % 8))) != 0, change);
            Set(Clock, idle != early, start + (long)(((2 * bit) + 1) * half));
        }

        Set(Clock, idle, start + (long)(2 * bits * half));
    }

    /// <summary>Stops recording, and completes the file.</summary>
    public void Finish()
    {
        _mcu.Detach(this);
        Flush();
        _file.Write(Encoding.ASCII.GetBytes($"\n#{After(_mcu.Clock.Now)}\n"));
    }

    // Delays add up, so that no wait is shortened.
    private long After(long now)
    {
        _delay = Math.Max(_delay, _time + Pause - now);
        return now + _delay;
    }

    private void Set(int channel, bool? level, long time)
    {
        if (_levels[channel] == level) return;
        _levels[channel] = level;
        if (_used > _block.Length - LongestChange) Flush();
        if (time != _time) WriteTime(time);
        WriteLevel(channel);
    }

    private void WriteTime(long time)
    {
        _time = time;
        _block[_used++] = (byte)'\n';
        _block[_used++] = (byte)'#';
        Utf8Formatter.TryFormat(time, _block.AsSpan(_used), out int length);
        _used += length;
    }

    private void WriteLevel(int channel)
    {
        _block[_used++] = (byte)' ';
        _block[_used++] = (byte)(_levels[channel] switch { true => '1', false => '0', null => 'z' });
        _block[_used++] = (byte)('a' + channel);
    }

    private void Flush()
    {
        _file.Write(_block, 0, _used);
        _used = 0;
    }
}
