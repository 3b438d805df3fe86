using System;

namespace NfLcm
{
    /// <summary>A FocalTech FT6336 capacitive touch controller, at I²C address 38h. It follows one finger.</summary>
    public sealed class Ft6336 : TouchPanel
    {
        private const int Address = 0x38;

        private readonly I2cTouchController _controller;

        /// <summary>Opens the controller, which must be out of reset.</summary>
        /// <param name="surface">The display under the panel.</param>
        /// <param name="i2cBus">The I²C bus. On an ESP32, give it its pins with SetPinFunction first.</param>
        /// <exception cref="ArgumentNullException">The surface is null.</exception>
        /// <exception cref="InvalidOperationException">The bus does not open, or no controller answers.</exception>
        public Ft6336(Surface surface, int i2cBus)
            : base(surface, TouchUnits.Pixels)
        {
            _controller = new I2cTouchController("FT6336", i2cBus, Address);
            IgnoresMirroring = true;
        }

        /// <inheritdoc/>
        protected override int Read(out int x, out int y)
        {
            if (!_controller.Read(out bool isDown, out x, out y)) return NoAnswer;
            return isDown ? MaxPressure : 0;
        }

        /// <inheritdoc/>
        protected override void Close() => _controller.Dispose();
    }
}
