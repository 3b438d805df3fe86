namespace NfLcm.Ui
{
    // Follows one touch from its press to its release, and makes of it a widget's tap, drag or hold, or a swipe.
    internal sealed class TouchRouter
    {
        internal bool IsDown;

        // Set if a lack of memory cut a release short, so that the widget may still look pressed.
        internal bool IsReleaseOwed;

        internal SwipeHandler Swiped;

        // In pixels. A fingertip rolls less far than the first.
        private const int ShortestDrag = 12, ShortestSwipe = 40;
        private const int HoldMilliseconds = 500, RepeatMilliseconds = 100;

        // After a longer turn the finger may have gone, though the panel does not say so yet.
        private const long LongestTurn = 100 * System.TimeSpan.TicksPerMillisecond;

        private readonly Screen _screen;
        private readonly Stopwatch _sinceHold = new(LongestTurn);

        // The widget that follows the finger, and what lay over it at the press and let that through.
        private Widget _held, _above;

        // Where the finger came down, counted from that widget's corner.
        private int _gripX, _gripY;

        private int _startX, _startY, _x, _y;
        private bool _canSwipe, _isDragKept, _hasHeld, _isHoldUsed;

        internal TouchRouter(Screen screen) => _screen = screen;

        // A press that is not offered reaches no widget, and neither does the rest of its touch.
        internal void Press(int x, int y, bool isOffered)
        {
            if (IsReleaseOwed) Cancel();
            IsDown = true;
            _x = _startX = x;
            _y = _startY = y;
            _canSwipe = _isDragKept = _hasHeld = _isHoldUsed = false;
            Page page = _screen.ShownPage, overlay = _screen.OverlayPage;
            if (!isOffered || x < 0 || y < 0 || x >= page.Right || y >= page.Bottom) return;

            Widget taker = null;
            bool isOnOverlay = overlay != null && !overlay.Hidden && (overlay.Disabled
                ? HitTest.FindAfter(overlay, null, x, y) != null
                : HitTest.Offer(overlay, x, y, out taker));
            if (!isOnOverlay)
            {
                _canSwipe = !page.Hidden && !page.Disabled;
                if (_canSwipe) HitTest.Offer(page, x, y, out taker);
            }

            Follow(taker);
        }

        // The time of a hold counts only if the point is up to date.
        internal void Move(int x, int y, bool isUpToDate)
        {
            bool moves = x != _x || y != _y;
            _x = x;
            _y = y;
            if (moves && !_isDragKept && _held != null) ContestDrag();
            if (!IsLive(out int left, out int top)) return;

            Widget held = _held;
            if (moves) held.CallOnDrag(x - left, y - top);
            if (!isUpToDate || !_sinceHold.HasReached(_hasHeld ? RepeatMilliseconds : HoldMilliseconds)) return;
            _sinceHold.Restart();
            if (!held.IsNear(x - left, y - top)) return;

            bool isRepeat = _hasHeld;
            _hasHeld = true;
            _isHoldUsed |= held.CallOnHold(isRepeat);
        }

        internal void Release()
        {
            IsDown = false;
            IsReleaseOwed = _held != null;
            if (IsLive(out int left, out int top) && !IsSwipe())
            {
                LetGo(!_isHoldUsed && _held.IsNear(_x - left, _y - top));
                return;
            }

            if (_held != null) LetGo(isInside: false);
            if (!IsSwipe()) return;
            if (IsVertical()) Swiped(_y < _startY ? SwipeDirection.Up : SwipeDirection.Down);
            else Swiped(_x < _startX ? SwipeDirection.Left : SwipeDirection.Right);
        }

        // The rest of the touch does nothing.
        internal void Cancel()
        {
            _canSwipe = false;
            if (_held != null) LetGo(isInside: false);
        }

        private static int Distance(int from, int to) => from < to ? to - from : from - to;

        private bool IsVertical() => Distance(_startY, _y) > Distance(_startX, _x);

        private bool HasGone(int pixels) => Distance(_startX, _x) >= pixels || Distance(_startY, _y) >= pixels;

        private bool IsSwipe() => Swiped != null && _canSwipe && !_isDragKept && !_isHoldUsed && HasGone(ShortestSwipe);

        private void Follow(Widget taker)
        {
            _held = taker;
            if (taker == null) return;
            HitTest.Locate(taker, out int left, out int top);
            _gripX = _startX - left;
            _gripY = _startY - top;
            _above = HitTest.FindAbove(taker, _screen.OverlayPage, _startX, _startY);
            _sinceHold.Restart();
        }

        private void LetGo(bool isInside)
        {
            Widget held = _held;
            _held = _above = null;
            IsReleaseOwed = false;
            try
            {
                held.CallOnRelease(isInside);
            }
            catch (System.OutOfMemoryException)
            {
                _held = held;
                IsReleaseOwed = !IsDown;
                throw;
            }
        }

        // A finger that slides is for the held widget, else for the nearest container that wants it, else a swipe.
        private void ContestDrag()
        {
            if (!HasGone(ShortestDrag)) return;
            bool isVertical = IsVertical();
            Widget keeper = _held;
            while (keeper != null && !keeper.CallKeepsDrag(isVertical)) keeper = keeper.Holder;
            _isDragKept = keeper != null;
            if (keeper == _held || (keeper == null && !IsSwipe())) return;

            LetGo(isInside: false);
            if (keeper == null || !HitTest.Locate(keeper, out int left, out int top)) return;
            if (keeper.CallOnPress(_startX - left, _startY - top)) Follow(keeper);
        }

        // Finds the held widget's corner. One that has gone, or been disabled or covered, loses the touch.
        private bool IsLive(out int left, out int top)
        {
            left = top = 0;
            Widget held = _held;
            if (held == null) return false;
            if (HitTest.Locate(held, out left, out top) && held.IsEnabled)
            {
                Widget above = HitTest.FindAbove(held, _screen.OverlayPage, left + _gripX, top + _gripY);
                if (above == null || above == _above) return true;
            }

            Cancel();
            return false;
        }
    }
}
