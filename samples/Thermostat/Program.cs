using NfLcm;
using NfLcm.Boards;
using NfLcm.Samples;

namespace ThermostatSample
{
    /// <summary>A wall thermostat on the Cheap Yellow Display.</summary>
    public static class Program
    {
        /// <summary>Follows the finger for ever.</summary>
        public static void Main()
        {
            using Display display = Esp32Cyd.Open();
            using TouchPanel touch = Esp32Cyd.OpenTouch(display);

            // Fonts with only what it shows, and a small band, leave a classic ESP32 enough heap.
            var thermostat = new Thermostat(display, ThermostatLetters.Font, ThermostatDigits.Font, bandBytes: 960);
            thermostat.ShowRoom(204);
            thermostat.Screen.DarkAfterMilliseconds = 60_000;
            thermostat.Screen.Run(touch);
        }
    }
}
