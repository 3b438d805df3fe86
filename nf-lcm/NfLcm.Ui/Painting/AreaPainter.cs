using System;

namespace NfLcm.Ui
{
    // Keeps a screen's marked areas, and paints them one by one, each as a frame.
    internal sealed class AreaPainter
    {
        internal bool IsAllMarked;

        // Set while a press is delivered. What that marks is painted first.
        internal bool IsPressing;

        private const int BandsWorthSplitting = 8, SmallestBand = 1024;

        private readonly Screen _screen;
        private readonly Surface _surface;
        private readonly FrameComposer _composer;
        private readonly FrameDrawer _draw;
        private readonly BandHandler _afterBand;
        private readonly ChangedAreas _pressed = new(2), _changed = new(16);

        // Around the controls that have come or gone since the last paint that nothing cut short.
        private readonly ChangedAreas _rearranged = new(4);
        private bool _wasEverComplete;

        private int _bandBytes;

        // Read between the bands, unless it is null.
        private ITouchSource _touch;

        internal AreaPainter(Screen screen, Surface surface, int bandBytes)
        {
            _screen = screen;
            _surface = surface;
            _bandBytes = bandBytes;
            _composer = new FrameComposer(screen);
            _draw = _composer.Draw;
            _afterBand = AfterBand;

            // A frame of no pixels takes the band's memory now, while a small heap still has that much in one piece.
            Headroom.Ensure();
            surface.PushClip(0, 0, 0, 0);
            try
            {
                surface.DrawFrame(_draw, Rgb565.Black, bandBytes);
            }
            finally
            {
                surface.PopClip();
            }
        }

        // The caller holds the lock, as for MarkAll.
        internal void Mark(int left, int top, int right, int bottom, bool rearranges)
        {
            if (rearranges && _wasEverComplete) _rearranged.Add(left, top, right, bottom);
            (IsPressing ? _pressed : _changed).Add(left, top, right, bottom);
        }

        internal void MarkAll(bool rearranges)
        {
            if (rearranges && _wasEverComplete) _rearranged.Cover(_surface.Width, _surface.Height);
            _changed.Cover(_surface.Width, _surface.Height);
            _pressed.Clear();
            IsAllMarked = true;
        }

        // Whether the glass at a point still shows other widgets than those that a press there would reach.
        internal bool IsOutdatedAt(int x, int y)
        {
            lock (Widget.Lock) return _rearranged.Contains(x, y) && _changed.Contains(x, y);
        }

        // Paints what was marked before the call, so that a busy thread cannot keep this one here.
        // It stops early if the touch panel has news. The caller's own clip and origin neither apply nor are lost.
        internal bool Paint(ITouchSource touch)
        {
            int count = _pressed.Count + _changed.Count;
            if (count == 0) return false;

            Headroom.Ensure();
            Surface surface = _surface;
            int originX = surface.OriginX, originY = surface.OriginY;
            surface.PushClip(0, 0, 0, 0);
            try
            {
                surface.SetOrigin(0, 0);
                _touch = touch;
                do
                {
                    try
                    {
                        lock (Widget.Lock) PaintNextArea();
                    }
                    catch (OutOfMemoryException)
                    {
                        // Slower is better than stopped. The next frame lets go of the larger band.
                        int half = _bandBytes / 2;
                        if (half < SmallestBand || half < 2 * surface.Width || half < 2 * surface.Height) throw;
                        _bandBytes = half;
                        count = _pressed.Count + _changed.Count + 1;
                    }
                }
                while (--count > 0 && (touch == null || !touch.HasPending));

                if (touch == null || !touch.HasPending)
                {
                    if (_rearranged.Count > 0)
                    {
                        lock (Widget.Lock) _rearranged.Clear();
                    }

                    _wasEverComplete = true;
                }
            }
            finally
            {
                surface.PopClip();
                surface.SetOrigin(originX, originY);
            }

            return true;
        }

        private void PaintNextArea()
        {
            ChangedAreas areas = _pressed.Count > 0 ? _pressed : _changed;
            if (areas.Count == 0) return;
            IsAllMarked = false;
            areas.TakeFirst(out int left, out int top, out int right, out int bottom);
            FrameComposer composer = _composer;
            int end = right;
            composer.Top = top;
            try
            {
                // Narrower bands are taller, and so cut each text and curve into fewer pieces.
                bool isLarge = (right - left) * (bottom - top) > BandsWorthSplitting * _bandBytes / 2;
                while (left < right)
                {
                    end = isLarge ? Backdrops.FindGap(_screen.ShownPage, left, top, right, bottom) : right;
                    ushort background = composer.Begin(left, end, bottom);
                    _surface.SetClip(left, top, end - left, bottom - top);
                    _surface.DrawFrame(_draw, background, _bandBytes, _afterBand);
                    if (composer.Top < bottom) break;
                    composer.Top = top;
                    left = end;
                }
            }
            finally
            {
                // What a press or an exception has left unpainted.
                if (left < end) _changed.Add(left, composer.Top, end, bottom);
                if (end < right) _changed.Add(end, top, right, bottom);
            }
        }

        // A press or a release ends the frame, so that it shows at once.
        private bool AfterBand(int nextRow)
        {
            _composer.Top = nextRow;
            return _touch == null || !_touch.Sample();
        }
    }
}
