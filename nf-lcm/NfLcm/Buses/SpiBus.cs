using System;
using System.Device.Spi;

namespace NfLcm
{
    // What 3-line and 4-line SPI share: the device, the firmware's traps, and reading at a slower clock.
    internal abstract class SpiBus : Bus
    {
        // A 150 ns cycle.
        private const int ReadClock = 6_666_666;

        private const int ShortWrite = 4;

        internal SpiDevice Device;

        private readonly SpiLink _link;
        private readonly byte[] _sink = new byte[ShortWrite];

        // Writes of up to this many bytes bring an empty read buffer: see ReadGuard.
        private int _guardedBytes;

        internal SpiBus(SpiLink link) => _link = link;

        internal override SpiLink Link => _link;

        internal override void Open()
        {
            _link.Port.Add(_link);
            Device = _link.Acquire();
        }

        internal override void Close() => _link.Dispose();

        internal override void Resync()
        {
            base.Resync();
            Device = _link.Acquire();
            _guardedBytes = _link.Port.Mcu.ReadGuard switch
            {
                ReadGuard.None => 0,
                ReadGuard.AllWrites => int.MaxValue,
                _ => ShortWrite,
            };
        }

        // The firmware takes offsets below 32,768 and lengths of 1 to 16,384.
        internal void Write(byte[] bytes, int offset, int length)
        {
            if (length > _guardedBytes)
            {
                Device.Write(new SpanByte(bytes, offset, length));
                return;
            }

            Device.TransferFullDuplex(new SpanByte(bytes, offset, length), new SpanByte(_sink, 0, 0));

            // One guarded write lasts until the next read. Alone on the bus, that is ours, and Resync follows it.
            if (_link.Sharing == SpiSharing.Never) _guardedBytes = 0;
        }

        // Sends a command of one word and returns its answer. A longer answer follows one dummy clock.
        internal int Exchange(byte command, int wordBits, int count)
        {
            int bits = wordBits + (count > 1 ? 1 : 0) + (count * 8);
            int length = (bits + 7) / 8;
            byte[] sent = new byte[length];
            byte[] received = new byte[length];
            sent[0] = (byte)(command >> (wordBits - 8));
            sent[1] = (byte)(command << (16 - wordBits));
            if (_link.ClockFrequency > ReadClock) ReadSlowly(sent, received);
            else SendRead(Device, sent, received);

            long answer = 0;
            foreach (byte part in received) answer = (answer << 8) | part;
            int padding = (length * 8) - bits;
            return (int)(answer >> padding) & ((1 << (count * 8)) - 1);
        }

        internal virtual void SendRead(SpiDevice device, byte[] sent, byte[] received) =>
            device.TransferFullDuplex(sent, received);

        // A device's clock is fixed when it is opened, so this takes one of its own.
        private void ReadSlowly(byte[] sent, byte[] received)
        {
            SpiPort port = _link.Port;
            int clock = port.Mcu.SpiClockAtMost(port.SpiBus, ReadClock);
            _link.CloseDevice();
            if (!port.MakeWay(clock))
            {
                throw new NotSupportedException(
                    "Reading needs a slower clock, which another device on this SPI bus prevents.");
            }

            SpiDevice slow = port.OpenDevice(_link.ChipSelectPin, clock);
            try
            {
                SendRead(slow, sent, received);
            }
            finally
            {
                port.CloseDevice(slow);
            }

            // A bus that is left closed would take the clock of whoever opens it next.
            Device = _link.Acquire();
        }
    }
}
