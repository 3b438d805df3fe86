using System;

namespace NfLcm
{
    /// <summary>Something to draw on: a display, an off-screen canvas, or a <see cref="CustomSurface"/>.</summary>
    /// <remarks>
    /// Coordinates count from the top left corner unless the origin is moved, and everything is clipped. Colours are
    /// <see cref="Rgb565"/> values; in a byte array a pixel is two bytes, high byte first.
    /// A surface is for one thread at a time.
    /// </remarks>
    public abstract partial class Surface
    {
        private const int FarthestOrigin = 1 << 24;

        private Painter _painter;

        // The painter, or a Recording while this is the band of a frame that is being recorded.
        private DrawingCalls _calls;

        private int _originX, _originY;
        private bool _moved;
        private int[] _movedPoints, _corners;

        // The clips that PopClip brings back, each as a run.
        private int[] _clips;
        private int _clipsEnd;

        private Bands _bands;

        internal Surface(Painter painter) => Painter = painter;

        /// <summary>Gets the width in pixels.</summary>
        public int Width => _painter.Target.Width;

        /// <summary>Gets the height in pixels.</summary>
        public int Height => _painter.Target.Height;

        /// <summary>Gets the column of the surface at which x is 0.</summary>
        public int OriginX => _originX;

        /// <summary>Gets the row of the surface at which y is 0.</summary>
        public int OriginY => _originY;

        /// <summary>Gets the clip rectangle's left edge.</summary>
        /// <remarks>
        /// In a <c>DrawFrame</c> callback, the clip rectangle is cut down to the band being drawn.
        /// </remarks>
        public int ClipX => Painter.Target.ClipLeft - _originX;

        /// <summary>Gets the clip rectangle's top edge.</summary>
        public int ClipY => Painter.Target.ClipTop - _originY;

        /// <summary>Gets the clip rectangle's width, which is 0 if nothing can be drawn.</summary>
        public int ClipWidth => Painter.Target.ClipRight - _painter.Target.ClipLeft + 1;

        /// <summary>Gets the clip rectangle's height, which is 0 if nothing can be drawn.</summary>
        public int ClipHeight => Painter.Target.ClipBottom - _painter.Target.ClipTop + 1;

        /// <summary>
        /// Gets how often the whole picture has been spoilt: by a turn, a mirroring, a reset or <see cref="NoteWipe"/>.
        /// </summary>
        /// <remarks>Code that paints only what has changed compares it with the count at its last paint.</remarks>
        public int WipeCount { get; internal set; }

        // For whatever cannot be recorded, because it looks at the pixels or the clip, or at data that may change.
        internal Painter Painter
        {
            get
            {
                if (_calls != _painter) StopRecording();
                return _painter;
            }

            set
            {
                _painter = value;
                _calls = value;
                value.ClipChanged();
            }
        }

        /// <summary>
        /// Moves the point from which later calls count their coordinates. The clip rectangle stays where it is.
        /// </summary>
        /// <param name="x">The surface's column at which x is to be 0, whatever the origin was.</param>
        /// <param name="y">The surface's row at which y is to be 0.</param>
        /// <exception cref="ArgumentOutOfRangeException">The point is more than 16,777,216 pixels away.</exception>
        public void SetOrigin(int x, int y)
        {
            if (x < -FarthestOrigin || x > FarthestOrigin) throw new ArgumentOutOfRangeException(nameof(x));
            if (y < -FarthestOrigin || y > FarthestOrigin) throw new ArgumentOutOfRangeException(nameof(y));
            _originX = x;
            _originY = y;
            _moved = x != 0 || y != 0;
        }

        /// <summary>Limits all drawing to a rectangle, in place of any earlier one.</summary>
        public void SetClip(int x, int y, int width, int height)
        {
            long left = (long)x + _originX;
            long top = (long)y + _originY;
            _painter.Target.SetClip(left, top, left + width - 1, top + height - 1);
            _calls.ClipChanged();
        }

        /// <summary>Tells whether any of a rectangle is in the clip. If not, the work for it can be skipped.</summary>
        /// <remarks>Unlike reading <see cref="ClipY"/>, this does not slow down <c>DrawFrame</c>.</remarks>
        public bool IsInClip(int x, int y, int width, int height)
        {
            Target target = _painter.Target;
            long left = (long)x + _originX;
            long top = (long)y + _originY;
            return top <= target.ClipBottom && top + height > target.ClipTop && height > 0
                && left <= target.ClipRight && left + width > target.ClipLeft && width > 0 && target.ClipRight >= 0;
        }

        /// <summary>Says that you have drawn over the whole picture, so that widgets paint it again.</summary>
        public void NoteWipe() => WipeCount++;

        /// <summary>Allows drawing on the whole surface again.</summary>
        public void ResetClip() => SetClip(-_originX, -_originY, Width, Height);

        /// <summary>
        /// Limits drawing to the part of a rectangle that is inside the present clip, until <see cref="PopClip"/>.
        /// </summary>
        public void PushClip(int x, int y, int width, int height)
        {
            Target target = _painter.Target;
            if (_clips == null || _clipsEnd == _clips.Length)
            {
                var larger = new int[_clipsEnd + (2 * Target.RunInts)];
                for (int i = 0; i < _clipsEnd; i++) larger[i] = _clips[i];
                _clips = larger;
            }

            _clips[_clipsEnd++] = target.ClipLeft;
            _clips[_clipsEnd++] = target.ClipTop;
            _clips[_clipsEnd++] = target.ClipRight;
            _clips[_clipsEnd++] = target.ClipBottom;
            long left = (long)x + _originX;
            long top = (long)y + _originY;
            target.NarrowClip(left, top, left + width - 1, top + height - 1);
            _calls.ClipChanged();
        }

        /// <summary>Brings back the clip rectangle from before the last <see cref="PushClip"/>.</summary>
        /// <exception cref="InvalidOperationException">No clip rectangle was pushed.</exception>
        public void PopClip()
        {
            if (_clipsEnd == 0) throw new InvalidOperationException("PopClip needs a PushClip before it.");
            _clipsEnd -= Target.RunInts;
            int at = _clipsEnd;
            _painter.Target.SetClip(_clips[at], _clips[at + 1], _clips[at + 2], _clips[at + 3]);
            _calls.ClipChanged();
        }

        /// <summary>Creates a black canvas that draws the way this surface does: in native code, if it does.</summary>
        /// <exception cref="ArgumentOutOfRangeException">A side is not between 1 and 4096.</exception>
        public virtual Canvas CreateCanvas(int width, int height) =>
            new Canvas(_painter.ForMemory(new MemoryTarget(width, height)));

        /// <summary>
        /// Composes a frame in memory, one band at a time, so that each pixel is sent once and nothing flickers.
        /// </summary>
        /// <param name="draw">Draws the frame. Its surface starts with this one's origin.</param>
        /// <param name="background">The colour under what <paramref name="draw"/> draws.</param>
        /// <param name="bandBytes">The most memory to use for the band. It is kept for the next frame.</param>
        /// <remarks>Only the clip rectangle is composed and sent, so set one to update a part of the screen.</remarks>
        /// <exception cref="ArgumentException">
        /// <paramref name="draw"/> is null, or one row does not fit in <paramref name="bandBytes"/>.
        /// </exception>
        public void DrawFrame(FrameDrawer draw, ushort background = Rgb565.Black, int bandBytes = 8192) =>
            (_bands ??= new Bands()).Draw(this, draw, background, bandBytes, null);

        /// <summary>Composes a frame, and lets you read a sensor or give up between its bands.</summary>
        /// <param name="draw">Draws the frame. Its surface starts with this one's origin.</param>
        /// <param name="background">The colour under what <paramref name="draw"/> draws.</param>
        /// <param name="bandBytes">The most memory to use for the band. It is kept for the next frame.</param>
        /// <param name="afterBand">Is called after each band, unless it is null. It must not draw.</param>
        /// <exception cref="ArgumentException">
        /// <paramref name="draw"/> is null, or one row does not fit in <paramref name="bandBytes"/>.
        /// </exception>
        public void DrawFrame(FrameDrawer draw, ushort background, int bandBytes, BandHandler afterBand) =>
            (_bands ??= new Bands()).Draw(this, draw, background, bandBytes, afterBand);

        // Readies a band for its frame's callback, whatever the last run of one left behind.
        internal Painter Restart(Surface frame)
        {
            _originX = frame._originX;
            _originY = frame._originY;
            _moved = frame._moved;
            _painter.Target.CachesGlyphs = frame._painter.Target.CachesGlyphs;
            _clipsEnd = 0;
            _calls = _painter;
            return _painter;
        }

        internal void StartRecording(Recording recording) => _calls = recording;

        // Draws what has been recorded. Returns false if the recording had stopped already.
        internal bool StopRecording()
        {
            if (_calls == _painter) return false;
            var recording = (Recording)_calls;
            _calls = _painter;
            recording.Stop(_painter);
            return true;
        }

        // Turns a caller's point into the target's. One beyond an int's range stops at its end.
        internal void AddOrigin(ref int x, ref int y)
        {
            // Two calls fewer for all but absurd points.
            const int Safe = int.MaxValue - FarthestOrigin;
            x = x < Safe && x > -Safe ? x + _originX : Saturate((long)x + _originX);
            y = y < Safe && y > -Safe ? y + _originY : Saturate((long)y + _originY);
        }

        private static int Saturate(long value) =>
            value < int.MinValue ? int.MinValue : value > int.MaxValue ? int.MaxValue : (int)value;
    }
}
