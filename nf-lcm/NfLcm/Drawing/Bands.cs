using System;

namespace NfLcm
{
    /// <summary>Draws a whole frame. It may run once for each band, and must draw the same thing every time.</summary>
    /// <param name="frame">A surface as large as the one being drawn on.</param>
    public delegate void FrameDrawer(Surface frame);

    /// <summary>Is called when a band of a frame has been sent, and the display's bus is free.</summary>
    /// <param name="nextRow">The first row that is still to be drawn, counted from the surface's top.</param>
    /// <returns>False to leave the rest of the frame undrawn.</returns>
    public delegate bool BandHandler(int nextRow);

    // Composes a frame in a canvas that stands for one strip of the clip after another.
    internal sealed class Bands
    {
        private Canvas _band;
        private Recording _recording;
        private int _bandBytes;

        internal void Draw(Surface surface, FrameDrawer draw, ushort background, int bandBytes, BandHandler afterBand)
        {
            Painter output = surface.Painter;
            Target target = output.Target;
            if (target.Closed) throw Target.ClosedError();
            if (draw == null) throw new ArgumentNullException(nameof(draw));
            Canvas band = GetBand(surface, bandBytes);
            Painter painter = band.Restart(surface);
            var memory = (MemoryTarget)painter.Target;

            int left = target.ClipLeft, right = target.ClipRight;
            int first = target.ClipTop, last = target.ClipBottom;
            if (left > right) return;
            int width = right - left + 1;
            int rows = memory.Pixels.Length / (width * 2);
            memory.Width = target.Width;
            memory.Height = target.Height;

            // The callback runs once for as many bands as a recording holds, and for fewer once that has failed.
            int bandsToRecord = ((last - first) / rows) + 1;
            if (bandsToRecord > Recording.MostBands) bandsToRecord = Recording.MostBands;
            int recordedEnd = first;
            for (int top = first; top <= last; top += rows)
            {
                Headroom.Ensure();
                int height = last - top < rows ? last - top + 1 : rows;
                memory.Hold(left, top, right, top + height - 1);
                painter.PartChanged();
                painter.Rectangle(left, top, width, height, background);
                if (top < recordedEnd)
                {
                    _recording.Replay(painter);
                }
                else
                {
                    if (top > first) band.Restart(surface);
                    int end = top + (bandsToRecord * rows);
                    if (end > last) end = last + 1;
                    if (end == top + height) draw(band);
                    else if (Record(draw, end - 1)) recordedEnd = end;
                    else bandsToRecord = _recording.IsFull ? (bandsToRecord + 1) / 2 : 1;
                }

                output.Blit(left, top, width, height, memory.Pixels, 0, 0, 2);
                if (afterBand != null && !afterBand(top + height)) break;
            }

            // Lets go of the frame's texts and fonts.
            _recording?.Clear();
        }

        private Canvas GetBand(Surface surface, int bandBytes)
        {
            int rowBytes = surface.Width * 2;
            int rows = bandBytes / rowBytes;
            if (rows < 1)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(bandBytes), "A band needs " + rowBytes + " bytes or more.");
            }

            if (rows > surface.Height) rows = surface.Height;
            if (_band != null && _bandBytes == rowBytes * rows) return _band;

            // Let go first: a small heap may not hold two bands.
            _band = null;
            _recording = null;
            _bandBytes = rowBytes * rows;
            _band = surface.CreateCanvas(surface.Width, rows);
            return _band;
        }

        // Draws a band, and returns whether the recording holds the frame from there down to a row.
        private bool Record(FrameDrawer draw, int bottom)
        {
            _recording ??= new Recording(_band);
            _recording.Start(bottom);
            _band.StartRecording(_recording);
            draw(_band);
            return _band.StopRecording();
        }
    }
}
