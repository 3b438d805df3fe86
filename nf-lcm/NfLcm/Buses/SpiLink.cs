using System;
using System.Device.Gpio;
using System.Device.Spi;

namespace NfLcm
{
    /// <summary>One device on an <see cref="SpiPort"/>.</summary>
    public sealed class SpiLink : IDisposable
    {
        internal readonly int ChipSelectPin, ClockFrequency;

        // Null once the link is disposed.
        internal SpiPort Port;
        internal SpiLink Next;
        internal SpiSharing Sharing;

        // Whether the device must not be closed for another's turn.
        internal bool StaysOpen;

        // If the device is a display: the bus that must stand by before another has a turn, and its D/C pin.
        internal Bus Panel;
        internal GpioPin DataCommand;

        private SpiDevice _device;

        internal SpiLink(SpiPort port, int chipSelectPin, int clockFrequency)
        {
            Port = port;
            ChipSelectPin = chipSelectPin;
            ClockFrequency = clockFrequency;
        }

        internal bool IsOpen => _device != null;

        /// <summary>
        /// Gives the device, open at its own clock. Call it again after the bus's other users have run.
        /// </summary>
        /// <remarks>Do not dispose the device: it is the link's.</remarks>
        /// <exception cref="InvalidOperationException">Another device holds the bus's clock.</exception>
        /// <exception cref="ObjectDisposedException">The link is disposed.</exception>
        public SpiDevice Acquire()
        {
            if (_device != null) return _device;
            if (Port == null) throw new ObjectDisposedException("The SPI link is disposed.");
            if (!Port.MakeWay(ClockFrequency) && Sharing != SpiSharing.AtAnyClock)
            {
                throw Port.Refusal("keeps the clock of another device, which cannot take turns; use another bus");
            }

            _device = Port.OpenDevice(ChipSelectPin, ClockFrequency);
            return _device;
        }

        /// <summary>Closes the device.</summary>
        public void Dispose()
        {
            SpiPort port = Port;
            if (port == null) return;
            CloseDevice();
            port.Remove(this);
            Port = null;

            // A bus that is left closed would take the clock of whoever opens it next.
            port.First?.Acquire();
        }

        // Displays take turns even at one clock: they may share D/C, which a failure can leave low.
        internal void TakeTurn()
        {
            for (SpiLink other = Port.First; other != null; other = other.Next)
            {
                if (other != this) other.StandBy();
            }
        }

        internal void StandBy()
        {
            if (IsOpen) Panel?.StandBy();
        }

        internal void CloseDevice()
        {
            if (_device != null) Port.CloseDevice(_device);
            _device = null;
        }
    }
}
