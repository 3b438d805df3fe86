using System;
using System.Device.Gpio;
using System.Threading;

namespace NfLcm
{
    /// <summary>A Hynitron CST816S, CST816T or CST816D capacitive touch controller, at I²C address 15h.</summary>
    public sealed class Cst816 : TouchPanel
    {
        private const int Address = 0x15, ResetMilliseconds = 20, StartMilliseconds = 100;
        private const byte StayAwakeRegister = 0xFE;

        // The seconds after which it resets itself under a resting finger and under a long press; 0 is never.
        // FDh, which one driver takes for FEh, must be left alone: it can switch the pins to 1.8 V.
        private const byte RestingResetRegister = 0xFB, LongPressResetRegister = 0xFC;

        private readonly GpioPin _reset;
        private readonly I2cTouchController _controller;
        private bool _isSetUp;

        /// <summary>Resets and opens the controller.</summary>
        /// <param name="surface">The display under the panel.</param>
        /// <param name="i2cBus">The I²C bus. On an ESP32, give it its pins with SetPinFunction first.</param>
        /// <param name="resetPin">
        /// The pin wired to its reset. It answers only for two seconds after a reset or a touch, so give -1 only if
        /// you have just reset it yourself.
        /// </param>
        /// <exception cref="ArgumentException">The surface is null, or the pin is below -1.</exception>
        /// <exception cref="InvalidOperationException">The pin or the bus is in use, or nothing answers.</exception>
        public Cst816(Surface surface, int i2cBus, int resetPin)
            : base(surface, TouchUnits.Pixels)
        {
            if (resetPin < -1) throw new ArgumentException("resetPin " + resetPin + " is no pin; use -1 for none.");
            _reset = GpioPins.Open(resetPin, PinMode.Output);
            try
            {
                if (_reset != null) EndReset();
                _controller = new I2cTouchController("CST816", i2cBus, Address);
                _isSetUp = SetUp();
                IgnoresMirroring = true;
            }
            catch
            {
                Dispose();
                throw;
            }
        }

        /// <inheritdoc/>
        protected override int Read(out int x, out int y)
        {
            // Silence may be a reset, after which it has forgotten its settings.
            bool answers = _controller.Read(out bool isDown, out x, out y);
            _isSetUp = answers && (_isSetUp || SetUp());
            if (!answers) return NoAnswer;
            return isDown ? MaxPressure : 0;
        }

        /// <inheritdoc/>
        protected override void Close()
        {
            // It saves power again by dozing.
            if (_controller != null) _controller.Write(StayAwakeRegister, 0);
            _controller?.Dispose();
            GpioPins.Close(_reset);
        }

        private bool SetUp() =>
            _controller.Write(StayAwakeRegister, 1)
            && _controller.Write(RestingResetRegister, 0)
            && _controller.Write(LongPressResetRegister, 0);

        private void EndReset()
        {
            Thread.Sleep(ResetMilliseconds);
            _reset.Write(PinValue.High);
            Thread.Sleep(StartMilliseconds);
        }
    }
}
