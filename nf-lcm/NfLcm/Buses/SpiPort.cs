using System;
using System.Device.Spi;

namespace NfLcm
{
    /// <summary>An SPI bus on its pins, whose devices each get their own clock.</summary>
    /// <remarks>
    /// Where the firmware has one clock for a whole bus, devices that need different ones take turns: each is closed
    /// while another is in use. They must all be connected through one port, and used on one thread at a time.
    /// </remarks>
    public sealed class SpiPort
    {
        // The links, in the order in which they were connected, but with a display before any other device.
        internal SpiLink First;

        // On an MCU with one clock for a bus: the clock at which this port started it. 0 if it did not.
        internal int RunningClock;

        /// <summary>Describes a bus. Nothing is opened until a device is connected. A pin of -1 is unused.</summary>
        /// <exception cref="ArgumentException">The MCU is null, lacks the bus, or cannot use those pins.</exception>
        public SpiPort(Mcu mcu, int spiBus, int clockPin, int mosiPin, int misoPin)
        {
            Mcu = mcu ?? throw new ArgumentNullException(nameof(mcu));
            mcu.CheckSpi(spiBus, clockPin, mosiPin, misoPin);
            SpiBus = spiBus;
            ClockPin = clockPin;
            MosiPin = mosiPin;
            MisoPin = misoPin;
        }

        /// <summary>Gets the MCU.</summary>
        public Mcu Mcu { get; }

        /// <summary>Gets the number of the bus.</summary>
        public int SpiBus { get; }

        /// <summary>Gets the clock pin.</summary>
        public int ClockPin { get; }

        /// <summary>Gets the pin for data from the MCU.</summary>
        public int MosiPin { get; }

        /// <summary>Gets the pin for data to the MCU.</summary>
        public int MisoPin { get; }

        /// <summary>Opens a device in SPI mode 0.</summary>
        /// <param name="chipSelectPin">The pin wired to its chip select.</param>
        /// <param name="maxClockFrequency">The fastest clock that it takes, in hertz.</param>
        /// <exception cref="ArgumentException">The pin is negative, or the clock is too low for the MCU.</exception>
        /// <exception cref="InvalidOperationException">The pin is in use, or the bus cannot be shared.</exception>
        public SpiLink Connect(int chipSelectPin, int maxClockFrequency)
        {
            if (chipSelectPin < 0) throw new ArgumentException("chipSelectPin needs a pin.");
            int clock = ClockFor(maxClockFrequency);
            if (clock <= 0) throw new ArgumentException("maxClockFrequency is too low for this MCU.");
            var link = new SpiLink(this, chipSelectPin, clock);

            // A display that has accepted another device's clock vouches for it being its own.
            bool vouched = First != null && First.Sharing == SpiSharing.AtAnyClock && First.ClockFrequency == clock;
            if (vouched) link.Sharing = SpiSharing.AtAnyClock;
            Add(link);
            return link;
        }

        // Whether devices have outlived the port's displays.
        internal bool LacksDisplay
        {
            get
            {
                for (SpiLink link = First; link != null; link = link.Next)
                {
                    if (link.Panel != null) return false;
                }

                return First != null;
            }
        }

        // Taking turns is dear, so a device goes along with a first one that is slow enough for it.
        internal int ClockFor(int limit)
        {
            if (limit <= 0) return 0;
            bool follows = Mcu.OneClockPerSpiBus && First != null && First.ClockFrequency <= limit;
            return follows ? First.ClockFrequency : Mcu.SpiClockAtMost(SpiBus, limit);
        }

        internal void Add(SpiLink link)
        {
            SpiLink last = null;
            for (SpiLink other = First; other != null; other = other.Next)
            {
                if (other.ChipSelectPin < 0) throw Refusal("has a display with CS tied low; give it a ChipSelectPin");
                if (other.Sharing == SpiSharing.Never) throw Refusal("is one display's alone, and cannot be shared");
                if (other.ChipSelectPin == link.ChipSelectPin) throw Refusal("has a device on that chip select pin");
                last = other;
            }

            link.Acquire();
            if (last == null || (link.Panel != null && LacksDisplay))
            {
                link.Next = First;
                First = link;
            }
            else
            {
                last.Next = link;
            }
        }

        internal void Remove(SpiLink link)
        {
            if (First == link) First = link.Next;
            for (SpiLink other = First; other != null; other = other.Next)
            {
                if (other.Next == link) other.Next = link.Next;
            }
        }

        // Makes the bus ready for a device to open at a clock. Returns false if it is held at a faster or unknown one.
        internal bool MakeWay(int clock)
        {
            if (!Mcu.OneClockPerSpiBus || clock == RunningClock) return true;
            for (SpiLink link = First; link != null && RunningClock != 0; link = link.Next)
            {
                if (link.StaysOpen) continue;
                link.StandBy();
                link.CloseDevice();
            }

            return !GpioPins.IsTaken(ClockPin) || (RunningClock != 0 && RunningClock <= clock);
        }

        internal SpiDevice OpenDevice(int chipSelectPin, int clock)
        {
            bool starts = Mcu.OneClockPerSpiBus && !GpioPins.IsTaken(ClockPin);
            Mcu.RouteSpi(SpiBus, ClockPin, MosiPin, MisoPin);
            var settings = new SpiConnectionSettings(SpiBus, chipSelectPin)
            {
                ClockFrequency = clock,

                // Without chip select the controller frames bytes by the clock alone, which must then idle high.
                Mode = chipSelectPin < 0 ? SpiMode.Mode3 : SpiMode.Mode0,
            };

            try
            {
                var device = new SpiDevice(settings);
                if (starts) RunningClock = clock;
                return device;
            }
            catch (Exception e)
            {
                throw Refusal("did not open: it is absent or full, or a pin is taken", e);
            }
        }

        internal void CloseDevice(SpiDevice device)
        {
            device.Dispose();
            if (RunningClock != 0 && !GpioPins.IsTaken(ClockPin)) RunningClock = 0;
        }

        internal bool IsOn(int spiBus, int clockPin, int mosiPin, int misoPin) =>
            spiBus == SpiBus && clockPin == ClockPin && mosiPin == MosiPin && misoPin == MisoPin;

        internal Exception Refusal(string problem, Exception cause = null) =>
            new InvalidOperationException("SPI bus " + SpiBus + " " + problem + ".", cause);
    }
}
