using System.Threading;
using NfLcm;
using NfLcm.Boards;
using NfLcm.Samples;

namespace ControlsSample
{
    /// <summary>Every widget, on the Cheap Yellow Display.</summary>
    public static class Program
    {
        /// <summary>Follows the finger for ever.</summary>
        public static void Main()
        {
            using Display display = Esp32Cyd.Open();
            using TouchPanel touch = Esp32Cyd.OpenTouch(display);

            // A small band leaves room for three fonts in a classic ESP32's heap.
            var controls = new Controls(display, bandBytes: 2400);

            // The timer's thread only changes widgets. This one paints them.
            using var timer = new Timer(_ => controls.Tick(), null, 1000, 1000);
            controls.Screen.Run(touch);
        }
    }
}
