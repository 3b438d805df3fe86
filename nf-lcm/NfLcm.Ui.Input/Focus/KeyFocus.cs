using System;

namespace NfLcm.Ui
{
    /// <summary>A frame that two or three keys, or an encoder, move over a screen's widgets to work them.</summary>
    /// <remarks>
    /// It goes through the widgets in the order in which they were added, and stays inside an open dialog.
    /// The first key only makes it show, and a key on dark glass only wakes that.
    /// </remarks>
    public sealed class KeyFocus
    {
        private const int MostWaiting = 64;

        private readonly Screen _screen;
        private readonly bool _hasPrevious;
        private readonly FocusMark _mark = new FocusMark();

        // The keys that wait for the next update, in a ring. It is its own lock, so that no key waits for a paint.
        private readonly byte[] _waiting = new byte[MostWaiting];
        private int _oldest, _waitingCount;

        private Widget _current;
        private Shield _shield;

        // Whether the current widget gets the keys, and whether the only key that changes it now lowers it.
        private bool _isAdjusting, _isLowering;

        /// <summary>Gives a screen a focus. Make one for each screen.</summary>
        /// <param name="screen">The screen, whose updates deliver the keys.</param>
        /// <param name="hasPrevious">
        /// False if there are only the keys Next and Select. Select then has Next raise a value, then lower it, and
        /// then leaves it.
        /// </param>
        /// <exception cref="ArgumentNullException">The screen is null.</exception>
        public KeyFocus(Screen screen, bool hasPrevious)
        {
            _screen = screen ?? throw new ArgumentNullException(nameof(screen));
            _hasPrevious = hasPrevious;
            screen.Updating += Update;
        }

        /// <summary>Gets or sets the widget that has the focus. Null hides the frame until the next key.</summary>
        /// <remarks>If keys cannot work the widget at the next update, the focus goes on to another.</remarks>
        public Widget Current
        {
            get => _current;
            set
            {
                lock (Shield.WidgetLock) GoTo(value, step: 1);
            }
        }

        // A list wraps around, so one key reaches all its items.
        private bool NeedsBothWays => !_hasPrevious && _current is not ListBox;

        /// <summary>Has the next update act on a key. Any thread may call it, and up to 64 keys wait.</summary>
        /// <exception cref="ArgumentOutOfRangeException">There is no such key.</exception>
        public void Press(FocusKey key)
        {
            if (key < FocusKey.Previous || key > FocusKey.Next)
            {
                throw new ArgumentOutOfRangeException(nameof(key), "A key is Previous, Select or Next: 0 to 2.");
            }

            lock (_waiting)
            {
                if (_waitingCount < MostWaiting) _waiting[(_oldest + _waitingCount++) % MostWaiting] = (byte)key;
            }
        }

        private void Update()
        {
            Widget seen = _current;
            Follow();
            if (_waitingCount == 0) return;

            // Keys that were pressed on dark glass, or before the focus moved by itself, were not meant for this.
            bool isBlind = _screen.IsDark || _current != seen;
            _screen.Wake();
            for (int count = _waitingCount; count > 0; count--)
            {
                FocusKey key = TakeKey();
                if (isBlind) continue;
                Deliver(key);
                seen = _current;
                Follow();
                isBlind = _current != seen;
            }
        }

        private FocusKey TakeKey()
        {
            lock (_waiting)
            {
                var key = (FocusKey)_waiting[_oldest];
                _oldest = (_oldest + 1) % MostWaiting;
                _waitingCount--;
                return key;
            }
        }

        // Widgets are worked without the lock, as they raise events.
        private void Deliver(FocusKey key)
        {
            Widget widget = _current;
            if (widget == null || (key != FocusKey.Select && !_isAdjusting))
            {
                lock (Shield.WidgetLock) Move(key == FocusKey.Previous ? -1 : 1);
                return;
            }

            bool wantsMore;
            if (key != FocusKey.Select)
            {
                wantsMore = widget.PressKey(key == FocusKey.Next && !_isLowering ? WidgetKey.Next : WidgetKey.Previous);
            }
            else if (_isAdjusting && NeedsBothWays && !_isLowering)
            {
                wantsMore = _isLowering = true;
            }
            else
            {
                wantsMore = widget.PressKey(_isAdjusting ? WidgetKey.Confirm : WidgetKey.Enter);
            }

            lock (Shield.WidgetLock)
            {
                // A handler may have moved the focus, and a finger may have scrolled the widget away.
                if (widget != _current) return;
                _isAdjusting = wantsMore;
                _isLowering &= wantsMore;
                FocusStops.Reveal(widget);
            }
        }

        private void Move(int step)
        {
            KeyGroup group = FocusStops.AsKeys(_current);
            if (group != null && group.CurrentKey + step >= 0 && group.CurrentKey + step < group.KeyCount)
            {
                group.CurrentKey += step;
                FocusStops.Reveal(group);
                return;
            }

            GoTo(FocusStops.FindNeighbor(_screen, _shield, _current, step), step);
        }

        private void GoTo(Widget widget, int step)
        {
            _current = widget;
            _isAdjusting = _isLowering = false;
            if (widget == null || !widget.TakesKeys) return;
            KeyGroup group = FocusStops.AsKeys(widget);
            if (group != null) group.CurrentKey = step > 0 ? 0 : group.KeyCount - 1;
            FocusStops.Reveal(widget);
        }

        // Keeps up with dialogs that open and close, and with widgets that go or move.
        private void Follow()
        {
            lock (Shield.WidgetLock)
            {
                Container overlay = _screen.Overlay;
                Shield shield = FocusStops.FindShield(overlay);
                if (shield != _shield) ChangeDialog(shield);
                if (_current != null && !FocusStops.IsStop(_screen, shield, _current))
                {
                    GoTo(FocusStops.FindNeighbor(_screen, shield, _current, 1), 1);
                }

                int sign = !_isAdjusting || !NeedsBothWays ? 0 : _isLowering ? -1 : 1;
                if (_current != null) _mark.Surround(overlay, _current, _isAdjusting, sign);
                else overlay.Remove(_mark);
            }
        }

        private void ChangeDialog(Shield shield)
        {
            if (_shield != null && _shield.Parent == null)
            {
                bool wasSetByHandler = FocusStops.IsStop(_screen, shield, _current);
                if (_current != null && _shield.Opener != null && !wasSetByHandler) GoTo(_shield.Opener, 1);
                _shield.Opener = null;
            }

            if (shield != null) shield.Opener ??= _current;
            _shield = shield;
        }
    }
}
