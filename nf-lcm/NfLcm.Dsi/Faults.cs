using System;
using NfLcm.Dsi.Interop;

namespace NfLcm
{
    // Turns what the externs return into exceptions. One that C++ raised itself could carry no message.
    internal static class Faults
    {
        // LayoutVersion in nflcm_dsi.h.
        internal const int Version = 1;

        // A call that C++ refused itself, with ESP_ERR_INVALID_STATE.
        internal const int WrongTime = (1 << 24) | 0x103;

        private const int NoMemory = 0x101;

        // In the order of Step in nflcm_dsi.h, from 1.
        private const string Steps = "checking the call|powering the PHY (esp_ldo_acquire_channel)|opening the bus (esp_lcd_new_dsi_bus)"
            + "|opening the command channel (esp_lcd_new_panel_io_dbi)|setting up video (esp_lcd_new_panel_dpi)"
            + "|finding the frame buffer (esp_lcd_dpi_panel_get_frame_buffer)|allocating the picture (heap_caps_calloc)"
            + "|sending a command (esp_lcd_panel_io_tx_param)|reading the ID (esp_lcd_panel_io_rx_param)|starting video (esp_lcd_panel_init)"
            + "|writing the cache back (esp_cache_msync)|ending video (esp_lcd_panel_del)|closing the command channel (esp_lcd_panel_io_del)"
            + "|closing the bus (esp_lcd_del_dsi_bus)|powering the PHY off (esp_ldo_release_channel)";

        // From NoMemory up.
        private const string Errors = "NO_MEM INVALID_ARG INVALID_STATE INVALID_SIZE NOT_FOUND NOT_SUPPORTED TIMEOUT";

        internal static void Check(int fault)
        {
            if (fault == 0) return;
            int error = (fault << 8) >> 8;
            string[] errors = Errors.Split(' ');
            string name = error == -1 ? "ESP_FAIL"
                : error >= NoMemory && error - NoMemory < errors.Length ? "ESP_ERR_" + errors[error - NoMemory]
                : "error 0x" + error.ToString("X");
            string remedy = error == NoMemory ? " The firmware must keep PSRAM back from the managed heap; see docs/dsi.md." : "";
            throw new InvalidOperationException("DSI failed while " + Steps.Split('|')[(fault >> 24) - 1] + ": " + name + "." + remedy);
        }

        internal static void RequireFirmware()
        {
            int version;
            try
            {
                version = DsiMethods.Version();
            }
            catch (NotSupportedException e)
            {
                throw new NotSupportedException("No stock firmware drives DSI. Build one with NfLcm.Dsi.Interop; see docs/dsi.md.", e);
            }

            if (version != Version) throw new NotSupportedException("This firmware's NfLcm.Dsi.Interop is from another version of nf-lcm. Build it again.");
            NativeExtensions.RequireFirmware();
        }
    }
}
