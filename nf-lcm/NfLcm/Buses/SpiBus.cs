using System;
using System.Device.Spi;

namespace NfLcm
{
    // What 3-line and 4-line SPI share: the device, the firmware's traps, and reading at a slower clock.
    internal abstract class SpiBus : Bus
    {
        // A 150 ns cycle.
        private const int ReadClock = 6_666_666;

        internal SpiDevice Device;

        // Writes of up to this many bytes bring an empty read buffer: see Mcu.ReadGuard.
        internal int ReadGuard;

        private readonly byte[] _sink = new byte[4];
        private Wiring _wiring;

        internal override void Open(Wiring wiring)
        {
            _wiring = wiring;
            ReadGuard = wiring.Mcu.ReadGuard;
            Device = Connect(wiring, wiring.ActualClockFrequency);
        }

        internal override void Close() => Disconnect();

        internal override void Resync()
        {
            base.Resync();
            Device ??= Connect(_wiring, _wiring.ActualClockFrequency);
        }

        // The firmware takes offsets below 32,768 and lengths of 1 to 16,384.
        internal void Write(byte[] bytes, int offset, int length)
        {
            if (length > ReadGuard) Device.Write(new SpanByte(bytes, offset, length));
            else Device.TransferFullDuplex(new SpanByte(bytes, offset, length), new SpanByte(_sink, 0, 0));
        }

        // Sends a command of one word and returns its answer. A longer answer follows one dummy clock.
        internal int Exchange(byte command, int wordBits, int count)
        {
            Wiring wiring = _wiring;
            if (wiring.MisoPin < 0 || wiring.ChipSelectPin < 0 || wiring.Module.Lacks("SDO"))
            {
                throw new NotSupportedException("Reading needs a module with an SDO pin, MisoPin and ChipSelectPin.");
            }

            int bits = wordBits + (count > 1 ? 1 : 0) + (count * 8), length = (bits + 7) / 8;
            byte[] sent = new byte[length], received = new byte[length];
            sent[0] = (byte)(command >> (wordBits - 8));
            sent[1] = (byte)(command << (16 - wordBits));

            // A device's clock is fixed when it is opened. The display's next call brings the fast one back.
            bool tooFast = wiring.ActualClockFrequency > ReadClock;
            if (tooFast)
            {
                Disconnect();
                if (wiring.SharesSpiClock) throw new NotSupportedException("Reading needs a slower clock, which another device on this SPI bus prevents.");
                Device = Connect(wiring, wiring.Mcu.ClockAtMost(wiring.SpiBus, ReadClock));
            }

            try
            {
                SendRead(sent, received);
            }
            finally
            {
                if (tooFast) Disconnect();
            }

            long answer = 0;
            foreach (byte b in received) answer = (answer << 8) | b;
            return (int)(answer >> ((length * 8) - bits)) & ((1 << (count * 8)) - 1);
        }

        internal virtual void SendRead(byte[] sent, byte[] received) => Device.TransferFullDuplex(sent, received);

        internal static SpiDevice Connect(Wiring wiring, int clock)
        {
            wiring.Mcu.RouteSpi(wiring);
            var settings = new SpiConnectionSettings(wiring.SpiBus, wiring.ChipSelectPin)
            {
                ClockFrequency = clock,

                // Without chip select the controller frames bytes by the clock alone, which must then idle high.
                Mode = wiring.ChipSelectPin < 0 ? SpiMode.Mode3 : SpiMode.Mode0,
            };

            try
            {
                return new SpiDevice(settings);
            }
            catch (Exception e)
            {
                throw new InvalidOperationException("SPI bus " + wiring.SpiBus + " did not open: it is absent or full, or a pin is taken.", e);
            }
        }

        private void Disconnect()
        {
            Device?.Dispose();
            Device = null;
        }
    }
}
