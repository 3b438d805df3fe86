using System;
using System.Threading;

namespace NfLcm.Ui
{
    /// <summary>Shows a page of widgets on a display, passes touches to them, and repaints what has changed.</summary>
    /// <remarks>Any thread may change the widgets. One thread runs the screen, and only it uses the display.</remarks>
    public sealed class Screen
    {
        // Fields, as a property costs a call. The overlay is null until it is asked for.
        internal readonly AreaPainter Painter;
        internal Theme CurrentTheme = Theme.Default;
        internal Page ShownPage, OverlayPage;

        private const int IdleMilliseconds = 10;

        private readonly Surface _surface;
        private readonly TouchRouter _router;
        private readonly GlassLight _light;
        private int _wipeCount;

        /// <summary>Creates a screen with an empty page. Nothing is drawn until it is run or updated.</summary>
        /// <param name="surface">The display, or any other surface.</param>
        /// <param name="bandBytes">The most memory to compose pixels in, as for <c>DrawFrame</c>.</param>
        /// <exception cref="ArgumentException">
        /// The surface is null, or its longer side does not fit in a band.
        /// </exception>
        public Screen(Surface surface, int bandBytes = 8192)
        {
            _surface = surface ?? throw new ArgumentNullException(nameof(surface));
            int least = 2 * (surface.Width > surface.Height ? surface.Width : surface.Height);
            if (bandBytes < least)
            {
                throw new ArgumentOutOfRangeException(nameof(bandBytes), "A band needs " + least + " bytes or more.");
            }

            Painter = new AreaPainter(this, surface, bandBytes);
            _router = new TouchRouter(this);
            _light = new GlassLight(surface as Display);
            _wipeCount = surface.WipeCount;
            IsRound = surface is Display display && display.Module.IsRound;
            Page = new Page();
        }

        /// <summary>Raised when the finger lifts after sliding 40 pixels or more over the page.</summary>
        /// <remarks>While it has a handler, a swipe clicks nothing. A slider or a list keeps its own drags.</remarks>
        public event SwipeHandler Swiped
        {
            add => _router.Swiped += value;
            remove => _router.Swiped -= value;
        }

        /// <summary>Raised at each update, before anything is painted. It is the place to read keys.</summary>
        public event Action Updating;

        /// <summary>Gets a value indicating whether the glass is round.</summary>
        public bool IsRound { get; }

        /// <summary>Gets a value indicating whether the display is off, asleep or at a brightness of 0.</summary>
        /// <remarks>A tap on it then only wakes it.</remarks>
        public bool IsDark => _light.IsDark;

        /// <summary>Gets or sets how long the display stays on without a touch. The default, 0, is for ever.</summary>
        /// <exception cref="ArgumentOutOfRangeException">The value is negative.</exception>
        public int DarkAfterMilliseconds
        {
            get => _light.Timeout;
            set
            {
                Widget.Require(value, 0, int.MaxValue, nameof(DarkAfterMilliseconds));
                _light.RestartTimeout();
                _light.Timeout = value;
            }
        }

        /// <summary>Gets or sets the page that is shown.</summary>
        /// <exception cref="ArgumentException">The page is null, or is shown on another open display.</exception>
        public Page Page
        {
            get => ShownPage;
            set
            {
                if (value == null) throw new ArgumentNullException(nameof(Page));
                lock (Widget.Lock)
                {
                    if (value == ShownPage) return;
                    if (!value.IsFilled) throw new ArgumentException("An overlay cannot be shown as a page.");
                    if (value.IsShown && value.Owner.IsClosed) value.Owner.Page = new Page();
                    if (value.IsShown) throw new ArgumentException("Another screen is showing that page.");
                    Painter.MarkAll(rearranges: true);
                    Adopt(value);
                    if (ShownPage != null) ShownPage.IsShown = false;
                    ShownPage = value;
                }
            }
        }

        /// <summary>Gets what lies over every page, for widgets that they share and for dialogs.</summary>
        public Container Overlay
        {
            get
            {
                lock (Widget.Lock) return OverlayPage ??= Adopt(new Page { IsFilled = false });
            }
        }

        /// <summary>Gets or sets the colours and fonts of all the pages.</summary>
        /// <exception cref="ArgumentNullException">The theme is null.</exception>
        public Theme Theme
        {
            get => CurrentTheme;
            set
            {
                if (value == null) throw new ArgumentNullException(nameof(Theme));
                lock (Widget.Lock)
                {
                    if (value != CurrentTheme) Painter.MarkAll(rearranges: false);
                    CurrentTheme = value;
                }
            }
        }

        private bool IsClosed => _surface is Display { IsDisposed: true };

        /// <summary>Gets how far from each side a strip of rows must stay to be wholly on the glass.</summary>
        /// <param name="y">The strip's top row.</param>
        /// <param name="height">The strip's height.</param>
        /// <returns>0 unless the glass is round. Half its width if some of the strip is above or below it.</returns>
        public int GetInset(int y, int height)
        {
            if (!IsRound) return 0;
            int radius = _surface.Width / 2;
            long above = (long)radius - y, below = (long)y + height - radius;
            long farthest = above > below ? above : below;
            if (farthest >= radius) return radius;

            int reach = radius;
            while (reach > 0 && (reach * reach) + (farthest * farthest) > radius * radius) reach--;
            return radius - reach;
        }

        /// <summary>Reads the touch panel and paints, over and over, until the display is disposed.</summary>
        /// <param name="touch">The touch panel, or null if there is none.</param>
        /// <remarks>The widgets' events are raised on this thread, between paints. An exception ends it.</remarks>
        [NotInlined]
        public void Run(ITouchSource touch = null)
        {
            while (!IsClosed)
            {
                if (touch != null) Read(touch);
                if (!IsClosed && !Paint(touch)) Thread.Sleep(IdleMilliseconds);
            }
        }

        /// <summary>Does one turn of <see cref="Run"/>, for a loop of your own. Call it every 10 to 20 ms.</summary>
        /// <param name="touch">The touch panel, or null if there is none. It is also read between bands.</param>
        /// <returns>Whether anything was painted. A touch cuts a paint short, and the next call goes on.</returns>
        [NotInlined]
        public bool Update(ITouchSource touch)
        {
            if (touch != null) Read(touch);
            return Paint(touch);
        }

        /// <summary>Paints what has changed since the last call, and nothing else.</summary>
        /// <returns>Whether anything was painted.</returns>
        /// <remarks>If it throws, what it did not paint is painted by the next call.</remarks>
        [NotInlined]
        public bool Update() => Paint(null);

        /// <summary>Tells the widgets where the finger is, if that does not come from a touch panel.</summary>
        /// <param name="isPressed">Whether the glass is being touched.</param>
        /// <param name="x">The finger's column, which is ignored if there is no touch.</param>
        /// <param name="y">The finger's row.</param>
        /// <remarks>The widgets' events are raised from here.</remarks>
        public void Touch(bool isPressed, int x, int y) => Deliver(isPressed, x, y, null);

        /// <summary>Has the next update light the display and restart its time-out. Any thread may call it.</summary>
        public void Wake() => _light.IsWakeWanted = true;

        private Page Adopt(Page page)
        {
            page.Owner = this;
            page.Right = _surface.Width;
            page.Bottom = _surface.Height;
            page.IsShown = true;
            return page;
        }

        private void Read(ITouchSource touch)
        {
            Headroom.Ensure();
            _light.WasLeftDark |= _light.IsDark;
            do
            {
                bool isPressed = touch.Poll();
                Deliver(isPressed, touch.X, touch.Y, touch);
            }
            while (touch.HasPending);
        }

        private void Deliver(bool isPressed, int x, int y, ITouchSource touch)
        {
            Headroom.Ensure();
            if (_surface.WipeCount != _wipeCount) StartAfresh();
            if (_router.IsDown)
            {
                if (_light.Timeout > 0) _light.RestartTimeout();
                if (isPressed) _router.Move(x, y, isUpToDate: touch == null || !touch.HasPending);
                else _router.Release();
            }
            else if (isPressed)
            {
                Press(x, y, touch);
            }
            else
            {
                _light.Turn(isTouched: false);
            }
        }

        // It reaches a widget only if the user could see that.
        private void Press(int x, int y, ITouchSource touch)
        {
            bool isDark = _light.WasDark;

            // Glass that has only just gone dark was darkened by this very press, in a handler of the touch panel.
            _light.IsWakeWanted |= _light.WasLeftDark;
            _light.Turn(isTouched: true);
            bool isSeen = !isDark && (touch == null || !Painter.IsOutdatedAt(x, y));
            Painter.IsPressing = touch != null;
            try
            {
                _router.Press(x, y, isSeen);
            }
            finally
            {
                Painter.IsPressing = false;
            }
        }

        [NotInlined]
        private bool Paint(ITouchSource touch)
        {
            if (Container.FirstUnarranged != null) Container.ArrangeAgain();
            Action updating = Updating;
            if (updating != null && !IsClosed)
            {
                updating();
                if (IsClosed) return false;
            }

            if (_surface.WipeCount != _wipeCount) StartAfresh();
            if (_router.IsReleaseOwed) _router.Cancel();
            _light.Turn(_router.IsDown);
            return Painter.Paint(touch);
        }

        // The glass was turned or blanked, and what the finger was on is no longer under it.
        private void StartAfresh()
        {
            lock (Widget.Lock)
            {
                Adopt(ShownPage);
                if (OverlayPage != null) Adopt(OverlayPage);
                Painter.MarkAll(rearranges: true);
                _wipeCount = _surface.WipeCount;
            }

            _router.Cancel();
        }
    }
}
