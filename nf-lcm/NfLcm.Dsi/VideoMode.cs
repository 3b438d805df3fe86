using System;

namespace NfLcm
{
    // A module's video as the ESP32-P4 will make it. The constructor refuses what it cannot make, or the panel cannot take.
    internal sealed class VideoMode
    {
        // The fields of Settings in nflcm_dsi.h, in order.
        internal readonly int[] Settings;

        // In Mbit/s, and the milliseconds of a frame rounded up.
        internal readonly int LaneRate, FrameTime;

        private const int PixelSource = 240_000_000, MaxDivider = 256;

        // The PHY goes down to 80, but below 216 esp_lcd gives commands a clock divider that its own HAL forbids.
        // The PLL makes every multiple of 10 exactly, on all chip revisions.
        private const int MinLaneRate = 220, MaxLaneRate = 1500, LaneStep = 10;

        // The widths of the host's registers. It counts a line's parts in bytes on a lane.
        private const int MaxPart = 1023, MaxTotal = 4095, MaxPartBytes = 4095, MaxLineBytes = 32767;

        internal VideoMode(DsiModule module)
        {
            VideoTiming timing = module.Timing;
            int bits = (int)module.Format, lanes = module.Lanes, width = module.Width, height = module.Height;
            if (bits != 16 && bits != 24) throw new ArgumentException("Format is " + bits + "; choose Rgb565 or Rgb888.");
            if ((uint)module.ExpectedId > 0xFFFF) throw new ArgumentException("ExpectedId is " + module.ExpectedId + "; it is two bytes, or 0.");
            if (width * height * bits % 64 != 0) throw new ArgumentException("A frame of " + (width * height * bits / 8) + " bytes is no multiple of 8, as the host's DMA needs.");
            Within(nameof(module.Lanes), lanes, 2);

            int sync = Within(nameof(timing.HorizontalSync), timing.HorizontalSync, MaxPart);
            int back = Within(nameof(timing.HorizontalBackPorch), timing.HorizontalBackPorch, MaxPart);
            int front = Within(nameof(timing.HorizontalFrontPorch), timing.HorizontalFrontPorch, MaxPart);
            int verticalSync = Within(nameof(timing.VerticalSync), timing.VerticalSync, MaxPart);
            int verticalBack = Within(nameof(timing.VerticalBackPorch), timing.VerticalBackPorch, MaxPart);
            int verticalFront = Within(nameof(timing.VerticalFrontPorch), timing.VerticalFrontPorch, MaxPart);
            int line = Within("A line with its blanking", width + sync + back + front, MaxTotal);
            int lines = Within("A frame with its blanking", height + verticalSync + verticalBack + verticalFront, MaxTotal);

            long wanted = (long)line * lines * Within(nameof(timing.RefreshRate), timing.RefreshRate, 1000);
            int divider = (int)((PixelSource + (wanted / 2)) / wanted);
            string video = line + "x" + lines + " at " + timing.RefreshRate + " Hz";
            if (divider < 1 || divider > MaxDivider)
            {
                throw new ArgumentException(video + " is a pixel clock of " + wanted + " Hz; the host makes " + (PixelSource / MaxDivider) + " to " + PixelSource + ".");
            }

            int pixelClock = PixelSource / divider;
            if (!module.IgnoresTimingLimits) module.Limits?.Check(timing, pixelClock);
            FrameTime = (int)((line * (long)lines * 1000 / pixelClock) + 1);
            LaneRate = ChooseLaneRate(module.LaneRate, (long)pixelClock * bits / lanes, video + " and " + bits + " bits on " + lanes + (lanes == 1 ? " lane" : " lanes"));

            long bytesASecond = LaneRate * 125_000L;
            Within("At " + LaneRate + " Mbit/s, the byte count of a line", (int)(line * bytesASecond / pixelClock), MaxLineBytes);
            Within("At " + LaneRate + " Mbit/s, the byte count of the sync pulse or back porch", (int)((sync > back ? sync : back) * bytesASecond / pixelClock), MaxPartBytes);
            Settings = new[] { width, height, bits / 8, lanes, LaneRate, divider, sync, back, front, verticalSync, verticalBack, verticalFront };
        }

        private static int Within(string name, int value, int most) =>
            value >= 1 && value <= most ? value : throw new ArgumentException(name + " is " + value + "; the host takes 1 to " + most + ".");

        private static int ChooseLaneRate(int asked, long bitsASecond, string video)
        {
            int needed = (int)((bitsASecond + 999_999) / 1_000_000);
            string need = video + " needs " + needed + " Mbit/s a lane; ";
            if (needed > MaxLaneRate) throw new ArgumentException(need + "the host's limit is " + MaxLaneRate + ".");
            if (asked == 0)
            {
                // The spare time lets the lanes rest between lines, which is when commands travel.
                int rate = ((needed * 6 / 5) + LaneStep - 1) / LaneStep * LaneStep;
                return rate < MinLaneRate ? MinLaneRate : rate > MaxLaneRate ? MaxLaneRate : rate;
            }

            if (asked < needed) throw new ArgumentException(need + "LaneRate is " + asked + ".");
            if (asked < MinLaneRate || asked > MaxLaneRate || asked % LaneStep != 0)
            {
                throw new ArgumentException("LaneRate is " + asked + "; the host takes " + MinLaneRate + " to " + MaxLaneRate + " Mbit/s, in steps of " + LaneStep + ".");
            }

            return asked;
        }
    }
}
