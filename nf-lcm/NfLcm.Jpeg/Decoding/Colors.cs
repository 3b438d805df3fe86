namespace NfLcm.Jpeg
{
    // Turns samples into RGB565, by JFIF's formulas in 256ths. A lane holds a colour as three channels, each with 256
    // added, so that its ninth bit is set exactly when it is in range.
    internal static class Colors
    {
        // A tint is what Cb and Cr add to each channel. This is that of grey.
        internal const long NoTint = InRange;

        // Blue is lowest. With these places, adding a copy 16 bits higher puts RGB565 in the upper half of a lane.
        private const int RedAt = 11, GreenAt = 22, Gather = 0x10001;

        private const long EachChannel = 1 | (1 << RedAt) | (1 << GreenAt);
        private const long InRange = 256 * EachChannel * Lanes.Both;

        // The top bits of the channels, once blue's have been moved down to bit 0.
        private const long TopBits = ((0xF8 | (0xF8 << RedAt) | (0xFC << GreenAt)) >> 3) * Lanes.Both;

        // A sample has 11 bits, and changing the top one takes off the bias.
        private const long SampleBits = 0x7FF * Lanes.Both, Bias = Blocks.Bias * Lanes.Both;
        private const long BeyondByte = 0x700 * Lanes.Both;

        // Puts a tint in the place of each Cb sample. Cr lies a distance further on.
        internal static void MakeTints(long[] values, short[] places, int distance)
        {
            const int RedOfCr = 359, GreenOfCb = 88, GreenOfCr = 183, BlueOfCb = 454, Middle = (256 * 256) + 128;
            const long RedStart = (Middle - (128 * RedOfCr)) * Lanes.Both;
            const long GreenStart = (Middle + (128 * (GreenOfCb + GreenOfCr))) * Lanes.Both;
            const long BlueStart = (Middle - (128 * BlueOfCb)) * Lanes.Both;
            const long Whole = 0x1FF00 * Lanes.Both;

            // As constants, they would be widened at every use.
            long redOfCr = RedOfCr, greenOfCb = GreenOfCb, greenOfCr = GreenOfCr, blueOfCb = BlueOfCb;
            for (int i = places.Length; i != 0;)
            {
                int at = places[--i];
                long cb = ((values[at] >> Blocks.Fraction) & SampleBits) ^ Bias;
                long cr = ((values[at + distance] >> Blocks.Fraction) & SampleBits) ^ Bias;
                if (((cb | cr) & BeyondByte) != 0)
                {
                    cb = LimitSample(cb);
                    cr = LimitSample(cr);
                }

                values[at] = (((RedStart + (cr * redOfCr)) & Whole) << (RedAt - 8))
                    | (((GreenStart - (cb * greenOfCb) - (cr * greenOfCr)) & Whole) << (GreenAt - 8))
                    | (((BlueStart + (cb * blueOfCb)) & Whole) >> 8);
            }
        }

        // The values start with the Y samples. The maps say where each has its tint, and its pixel in the first lane.
        internal static void MakePixels(long[] values, short[] tintsAt, short[] pixelsAt, byte[] pixels, int toNextLane)
        {
            // As constants, they would be widened for every pixel.
            long eachChannel = EachChannel, gather = Gather;
            int toNextLowByte = toNextLane + 1;
            for (int i = pixelsAt.Length; i != 0;)
            {
                long luma = ((values[--i] >> Blocks.Fraction) & SampleBits) ^ Bias;
                if ((luma & BeyondByte) != 0) luma = LimitSample(luma);
                long color = (luma * eachChannel) + values[tintsAt[i]];
                if ((~color & InRange) != 0)
                {
                    long inside = color & InRange, above = (color >> 1) & InRange;
                    color = (color & (inside - (inside >> 8))) | (above - (above >> 8));
                }

                color = ((color >> 3) & TopBits) * gather;
                int at = pixelsAt[i];
                pixels[at] = (byte)(color >> 24);
                pixels[at + 1] = (byte)(color >> 16);
                pixels[at + toNextLane] = (byte)(color >> (Lanes.Bits + 24));
                pixels[at + toNextLowByte] = (byte)(color >> (Lanes.Bits + 16));
            }
        }

        // Brings each lane's signed 11 bits into 0 to 255. A ninth bit less one is a mask of the eight below it.
        private static long LimitSample(long sample)
        {
            const long Ninth = 256 * Lanes.Both;
            long outside = (sample | (sample >> 1)) & Ninth, positive = ~(sample >> 2) & Ninth;
            return (sample | (outside - (outside >> 8))) & (positive - (positive >> 8));
        }
    }
}
