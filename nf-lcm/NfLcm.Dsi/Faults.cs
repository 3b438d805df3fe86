using System;
using NfLcm.Dsi.Interop;

namespace NfLcm
{
    // Turns what the externs return into exceptions. One that C++ raised itself could carry no message.
    // A fault has the step in its high byte, and ESP-IDF's error in the others.
    internal static class Faults
    {
        // LayoutVersion in nflcm_dsi.h.
        internal const int Version = 1;

        // A call that C++ refused itself, with ESP_ERR_INVALID_STATE.
        internal const int WrongTime = (1 << 24) | 0x103;

        private const int NoMemory = 0x101;

        internal static void Check(int fault)
        {
            if (fault == 0) return;
            string step = StepName(fault >> 24);
            int error = (fault << 8) >> 8;
            if (error == NoMemory)
            {
                throw new InvalidOperationException(
                    "DSI failed " + step + ": ESP_ERR_NO_MEM. Reserve PSRAM; see docs/guide/dsi.md.");
            }

            throw new InvalidOperationException("DSI failed " + step + ": " + ErrorName(error) + ".");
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
                throw new NotSupportedException(
                    "No stock firmware drives DSI. Build one with NfLcm.Dsi.Interop; see docs/guide/dsi.md.", e);
            }

            if (version != Version)
            {
                throw new NotSupportedException(
                    "This firmware's NfLcm.Dsi.Interop is from another version of nf-lcm. Build it again.");
            }

            NativeExtensions.RequireFirmware();
        }

        // The numbers are those of Step in nflcm_dsi.h.
        private static string StepName(int step) => step switch
        {
            1 => "checking the call",
            2 => "powering the PHY (esp_ldo_acquire_channel)",
            3 => "opening the bus (esp_lcd_new_dsi_bus)",
            4 => "opening the command channel (esp_lcd_new_panel_io_dbi)",
            5 => "setting up video (esp_lcd_new_panel_dpi)",
            6 => "finding the frame buffer (esp_lcd_dpi_panel_get_frame_buffer)",
            7 => "allocating the picture (heap_caps_calloc)",
            8 => "sending a command (esp_lcd_panel_io_tx_param)",
            9 => "reading the ID (esp_lcd_panel_io_rx_param)",
            10 => "starting video (esp_lcd_panel_init)",
            11 => "writing the cache back (esp_cache_msync)",
            12 => "ending video (esp_lcd_panel_del)",
            13 => "closing the command channel (esp_lcd_panel_io_del)",
            14 => "closing the bus (esp_lcd_del_dsi_bus)",
            15 => "powering the PHY off (esp_ldo_release_channel)",
            _ => "at step " + step,
        };

        private static string ErrorName(int error) => error switch
        {
            -1 => "ESP_FAIL",
            0x102 => "ESP_ERR_INVALID_ARG",
            0x103 => "ESP_ERR_INVALID_STATE",
            0x104 => "ESP_ERR_INVALID_SIZE",
            0x105 => "ESP_ERR_NOT_FOUND",
            0x106 => "ESP_ERR_NOT_SUPPORTED",
            0x107 => "ESP_ERR_TIMEOUT",
            _ => "error 0x" + error.ToString("X"),
        };
    }
}
