using System;
using System.Device.I2c;
using System.Threading;

namespace NfLcm
{
    // What the FT6336 and the CST816 share: from register 02h, the number of fingers and the first one's place.
    internal sealed class I2cTouchController : IDisposable
    {
        private const int ReportRegister = 0x02, ReportBytes = 5, MostFingers = 2;

        // In pixels: more than a finger moves between two reports that follow at once.
        private const int Leap = 16;

        // After a reset, an FT6336 is silent for 300 ms.
        private const int StartMilliseconds = 500, RetryMilliseconds = 20;

        private readonly byte[] _register = { ReportRegister };
        private readonly byte[] _report = new byte[ReportBytes];
        private readonly byte[] _setting = new byte[2];
        private readonly I2cDevice _device;
        private bool _wasDown;
        private int _lastX, _lastY;

        // Waits for the controller to start. If it does not, nothing stays open.
        internal I2cTouchController(string name, int i2cBus, int address)
        {
            try
            {
                _device = new UnfinalizedI2cDevice(new I2cConnectionSettings(i2cBus, address));
            }
            catch (Exception e)
            {
                throw new InvalidOperationException(
                    "I2C bus " + i2cBus + " did not open: it is absent, or its pins are not set or are taken.", e);
            }

            for (int waited = 0; !ReadReport(); waited += RetryMilliseconds)
            {
                if (waited >= StartMilliseconds)
                {
                    Dispose();
                    throw new InvalidOperationException(
                        "No " + name + " answers on I2C bus " + i2cBus + "; check its pins, its supply and its reset.");
                }

                Thread.Sleep(RetryMilliseconds);
            }
        }

        public void Dispose() => _device.Dispose();

        // Returns false if the report is spoilt or missing: a controller does not answer while it dozes, or while the
        // display's reset holds it. Reports have no checksum, so a press, a lift or a leap is read twice.
        internal bool Read(out bool isDown, out int x, out int y)
        {
            if (!ReadPoint(out isDown, out x, out y)) return false;
            if (!IsLikeLast(isDown, x, y))
            {
                if (!ReadPoint(out bool isStillDown, out int nextX, out int nextY)) return false;
                if (isStillDown != isDown || (isDown && !IsNear(nextX - x, nextY - y))) return false;
            }

            _wasDown = isDown;
            _lastX = x;
            _lastY = y;
            return true;
        }

        internal bool Write(byte register, byte value)
        {
            _setting[0] = register;
            _setting[1] = value;
            return _device.Write(_setting).Status == I2cTransferStatus.FullTransfer;
        }

        private static bool IsNear(int dx, int dy) => dx >= -Leap && dx <= Leap && dy >= -Leap && dy <= Leap;

        private bool IsLikeLast(bool isDown, int x, int y) =>
            isDown == _wasDown && (!isDown || IsNear(x - _lastX, y - _lastY));

        // The high bits are flags. A controller with nothing to report may send all ones.
        private bool ReadPoint(out bool isDown, out int x, out int y)
        {
            bool answers = ReadReport();
            byte[] report = _report;
            int fingers = report[0] & 0x0F;
            isDown = fingers > 0;
            x = ((report[1] & 0x0F) << 8) | report[2];
            y = ((report[3] & 0x0F) << 8) | report[4];
            return answers && fingers <= MostFingers;
        }

        private bool ReadReport() => _device.WriteRead(_register, _report).Status == I2cTransferStatus.FullTransfer;
    }
}
