using System;
using System.Threading;
using NfLcm;
using NfLcm.Boards;

namespace Thermometer
{
    // Apart from Main and its endless loop, so that tools/Example can test it on the desktop.
    internal sealed class Screen : IDisposable
    {
        private readonly Display _display = Esp32DevKit.Open(Modules.TFT_H013A6QQIGC7N10);
        private readonly Font _font = Fonts.Default.Scaled(3);

        public Screen()
        {
            _display.FillCircle(120, 120, 116, Rgb565.FromRgb(0, 90, 180));
            _display.FillCircle(120, 120, 108, Rgb565.Black);
            Write("Hello", Rgb565.White);
            Thread.Sleep(2000);
        }

        public void Show(int tenths)
        {
            int size = tenths < 0 ? -tenths : tenths;
            Write((tenths < 0 ? "-" : "") + (size / 10) + "." + (size % 10) + "°C", tenths < 0 ? Rgb565.Cyan : Rgb565.Yellow);
        }

        public void Dispose() => _display.Dispose();

        private void Write(string text, ushort color) => _display.DrawTextBox(30, 96, 180, _font.Height, text, _font, color, Rgb565.Black, TextLayout.Center);
    }
}
