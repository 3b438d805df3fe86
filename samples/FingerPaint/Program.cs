using System;
using System.Diagnostics;
using System.Threading;
using NfLcm;
using NfLcm.Boards;

namespace FingerPaint
{
    /// <summary>Finger painting on an ESP32 DevKitC, with an XPT2046 on the second SPI bus.</summary>
    public static class Program
    {
        /// <summary>Calibrates, then paints for ever.</summary>
        public static void Main()
        {
            using Display display = Esp32DevKit.Open(Modules.HT020SQV003NS);
            using var touch = new Xpt2046(display, Esp32Mcu.Wroom, spiBus: 1, clockPin: 25, mosiPin: 32, misoPin: 39, chipSelectPin: 33);

            // Keep these bytes, and TouchCalibration.FromBytes saves the user from doing this at every start.
            while (!touch.Calibrate()) Debug.WriteLine("Press each cross.");
            Debug.WriteLine("Calibration: " + BitConverter.ToString(touch.Calibration.ToBytes()));

            display.Rotation = Rotation.Deg90;
            _ = new Painter(display, touch);
            while (true)
            {
                touch.Poll();
                Thread.Sleep(10);
            }
        }
    }
}
