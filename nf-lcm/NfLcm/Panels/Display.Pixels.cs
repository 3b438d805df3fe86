using System;

namespace NfLcm
{
    // The drawing primitives, as bus traffic.
    public partial class Display
    {
        /// <summary>Copies a block of 18-bit pixels, for pictures whose gradients show steps in RGB565.</summary>
        /// <param name="x">Where the left column goes.</param>
        /// <param name="y">Where the top row goes.</param>
        /// <param name="width">The columns to copy.</param>
        /// <param name="height">The rows to copy.</param>
        /// <param name="pixels">Three bytes a pixel, red, green and blue, of which the top six bits count.</param>
        /// <param name="offset">The index of the first byte to copy.</param>
        /// <param name="stride">The bytes from the start of one row to the next; 0 for three times <paramref name="width"/>.</param>
        /// <exception cref="ArgumentException">The array is null or does not hold the block.</exception>
        public void BlitRgb666(int x, int y, int width, int height, byte[] pixels, int offset = 0, int stride = 0) =>
            Blit(x, y, width, height, pixels, offset, stride, 3);

        // A whole array that needs no clipping, as most sprites are, is sent for 15% less.
        internal override void Blit(int x, int y, int width, int height, byte[] pixels, int offset, int stride, int pixelBytes)
        {
            if (Unsure || pixels == null || (offset | stride | (pixelBytes - 2)) != 0 || x < ClipLeft || y < ClipTop
                || width <= 0 || height <= 0 || width - 1 > ClipRight - x || height - 1 > ClipBottom - y || pixels.Length != width * height * 2)
            {
                base.Blit(x, y, width, height, pixels, offset, stride, pixelBytes);
                return;
            }

            Unsure = true;
            Bus.Window(x, y, x + width - 1, y + height - 1);
            Bus.Pixels(pixels, 0, pixels.Length);
            Unsure = false;
        }

        internal override void Fill(int left, int top, int right, int bottom, ushort color)
        {
            if (Unsure) SendSettings();
            Unsure = true;
            Bus.Fill(left, top, right, bottom, color);
            Unsure = false;
        }

        internal override void FillRuns(int[] runs, int length, ushort color)
        {
            if (Bus is not WordSpi4Bus bus)
            {
                base.FillRuns(runs, length, color);
                return;
            }

            if (Unsure) SendSettings();
            Unsure = true;
            bus.FillRuns(runs, length, color, ClipLeft, ClipTop, ClipRight, ClipBottom);
            Unsure = false;
        }

        internal override void BeginBlock(int left, int top, int right, int bottom)
        {
            if (Unsure) SendSettings();
            Unsure = true;
            Bus.Window(left, top, right, bottom);
            Unsure = false;
        }

        internal override void WriteBlock(byte[] pixels, int offset, int length)
        {
            Unsure = true;
            Bus.Pixels(pixels, offset, length);
            Unsure = false;
        }

        internal override void WriteRows(int left, int top, int right, int bottom, byte[] pixels, int offset, int stride, int pixelBytes)
        {
            int rowBytes = (right - left + 1) * pixelBytes;
            if (pixelBytes == 3)
            {
                // A row can end in mid-word on a 16-bit bus, so rows that are not adjacent get a window each.
                int rows = stride == rowBytes ? bottom - top + 1 : 1;
                Send(Dcs.PixelFormat, Dcs.Bits18, 1);
                for (; top <= bottom; top += rows, offset += stride)
                {
                    BeginBlock(left, top, right, top + rows - 1);
                    WriteBlock(pixels, offset, rowBytes * rows);
                }

                Send(Dcs.PixelFormat, Dcs.Bits16, 1);
            }
            else if (stride == rowBytes || rowBytes > ScratchBytes / 2)
            {
                base.WriteRows(left, top, right, bottom, pixels, offset, stride, 2);
            }
            else
            {
                // Gathering a row costs an eighth of sending it alone.
                byte[] scratch = Scratch;
                BeginBlock(left, top, right, bottom);
                for (int at = 0; top <= bottom; top++, offset += stride)
                {
                    Array.Copy(pixels, offset, scratch, at, rowBytes);
                    at += rowBytes;
                    if (top < bottom && at + rowBytes <= ScratchBytes) continue;
                    WriteBlock(scratch, 0, at);
                    at = 0;
                }
            }
        }
    }
}
