using System;

namespace NfLcm.Ui
{
    /// <summary>A rectangle of a page that draws itself. Derive from it to write a widget of your own.</summary>
    /// <remarks>Properties may be set from any thread. A setter waits while an area is being painted.</remarks>
    public abstract class Widget
    {
        // In the holder's coordinates; the right and bottom edges are just outside. Fields, as a property costs a call.
        internal int Left, Top, Right, Bottom;
        internal bool Hidden, Disabled, IsRecorded, IsCover;

        // Set if it only shows something, so that it lets a press through even when it is disabled.
        internal bool IsPassive;

        // What holds it, and the page at the top of that. Either may be null.
        internal Container Holder;
        internal Page Root;

        private const int ThemeColor = -1, LongestSide = 4096;

        // A fingertip rolls as it lifts, so a release this far outside a widget still counts.
        private const int Slop = 10;

        private static readonly object Gate = new object();

        private int _color = ThemeColor;
        private Font _font, _lastFont;

        /// <summary>
        /// Places the widget, counting from the top left corner of the page or card that it is added to.
        /// </summary>
        /// <exception cref="ArgumentOutOfRangeException">
        /// A side is not 1 to 4096, or the corner is more than 4096 away.
        /// </exception>
        protected Widget(int x, int y, int width, int height)
        {
            Left = Require(x, -LongestSide, LongestSide, nameof(x));
            Top = Require(y, -LongestSide, LongestSide, nameof(y));
            Right = x + Require(width, 1, LongestSide, nameof(width));
            Bottom = y + Require(height, 1, LongestSide, nameof(height));
        }

        /// <summary>Gets the left edge, within the page or card.</summary>
        public int X => Left;

        /// <summary>Gets the top edge, within the page or card.</summary>
        public int Y => Top;

        /// <summary>Gets the width in pixels.</summary>
        public int Width => Right - Left;

        /// <summary>Gets the height in pixels.</summary>
        public int Height => Bottom - Top;

        /// <summary>Gets the page or card that the widget has been added to, or null.</summary>
        public Container Parent => Holder;

        /// <summary>Gets a value indicating whether keys can work the widget, through <see cref="PressKey"/>.</summary>
        public virtual bool TakesKeys => false;

        /// <summary>Gets or sets a value indicating whether the widget is drawn and can be touched.</summary>
        public bool IsVisible
        {
            get => !Hidden;
            set
            {
                lock (Lock)
                {
                    if (value != Hidden) return;
                    Marks.Rearrange(this);
                    Hidden = !value;
                    Holder?.CallOnArranged();
                }
            }
        }

        /// <summary>
        /// Gets or sets a value indicating whether the widget answers the finger. If not, a control turns grey.
        /// </summary>
        /// <remarks>It is also false while the page or card that holds the widget is disabled.</remarks>
        public bool IsEnabled
        {
            get => !Disabled && (Holder is not Container holder || holder.IsEnabled);
            set
            {
                lock (Lock)
                {
                    if (value != Disabled) return;
                    Marks.Add(this);
                    Disabled = !value;
                }
            }
        }

        /// <summary>
        /// Gets or sets the main colour: that of a label's text, a card, a button or a bar's full part.
        /// </summary>
        /// <remarks>Until it is set, it follows the theme.</remarks>
        public ushort Color
        {
            get => _color == ThemeColor ? DefaultColor : (ushort)_color;
            set
            {
                lock (Lock)
                {
                    if (value != Color) Marks.Add(this);
                    _color = value;
                }
            }
        }

        /// <summary>
        /// Gets or sets the font of the widget's text, if it has any. Null makes it follow the theme again.
        /// </summary>
        public Font Font
        {
            get => _lastFont = _font ?? DefaultFont;
            set
            {
                lock (Lock)
                {
                    // Asking the theme what the font is now would load one that may never be drawn.
                    if (value != _font && (value != _lastFont || value == null)) Marks.Add(this);
                    _font = _lastFont = value;
                }
            }
        }

        // All changing and painting is done under it, and so has room for its calls.
        // A setter marks before it changes a field, so that an exception leaves the widget as it was.
        internal static object Lock
        {
            get
            {
                Headroom.Ensure();
                return Gate;
            }
        }

        /// <summary>
        /// Gets the object that is locked during <see cref="Draw"/>. Lock it to change several fields at once.
        /// </summary>
        protected static object SyncRoot => Lock;

        /// <summary>Gets the theme of the screen that shows the widget's page, or last did; else the default.</summary>
        protected Theme Theme => Root?.Owner?.CurrentTheme ?? Theme.Default;

        /// <summary>Gets the screen that shows the widget's page, or last did; or null.</summary>
        protected Screen ShownOn => Root?.Owner;

        /// <summary>Gets the colour of the page or card behind the widget.</summary>
        protected ushort Background
        {
            get
            {
                Container holder = Holder;
                while (holder != null && !holder.IsFilled) holder = holder.Holder;
                return holder == null ? Theme.Background : holder.Color;
            }
        }

        /// <summary>
        /// Gets or sets a value indicating whether <see cref="Draw"/> may run once for many bands, which is faster.
        /// </summary>
        /// <remarks>
        /// Set it unless Draw reads the surface's clip or pixels. Use <see cref="Surface.IsInClip"/> to skip work.
        /// </remarks>
        protected bool DrawsOncePerArea
        {
            get => IsRecorded;
            set => IsRecorded = value;
        }

        /// <summary>
        /// Gets or sets a value indicating whether a touch ends when this widget appears over the one that has it.
        /// </summary>
        /// <remarks>Set it in a pop-up. It is so anyway for a container, and for a widget that takes keys.</remarks>
        protected bool CoversTouches
        {
            get => IsCover;
            set => IsCover = value;
        }

        /// <summary>
        /// Gets what <see cref="Color"/> is until it is set. Unless overridden, it is the theme's accent.
        /// </summary>
        protected virtual ushort DefaultColor => Theme.Accent;

        /// <summary>
        /// Gets what <see cref="Font"/> is until it is set. Unless overridden, it is the theme's font.
        /// </summary>
        protected virtual Font DefaultFont => Theme.Font;

        /// <summary>Marks the whole widget, so that the screen's next update paints it.</summary>
        public void Invalidate()
        {
            lock (Lock) Marks.Add(this);
        }

        /// <summary>Moves the widget's corner to another point of its page or card.</summary>
        /// <exception cref="ArgumentOutOfRangeException">The point is more than 4096 away.</exception>
        /// <exception cref="InvalidOperationException">The widget is a page.</exception>
        public void MoveTo(int x, int y)
        {
            Require(x, -LongestSide, LongestSide, nameof(x));
            Require(y, -LongestSide, LongestSide, nameof(y));
            lock (Lock) Place(x, y, Right - Left, Bottom - Top);
        }

        /// <summary>Changes the widget's size. Its top left corner stays where it is.</summary>
        /// <exception cref="ArgumentOutOfRangeException">A side is not 1 to 4096, or is too short for it.</exception>
        /// <exception cref="InvalidOperationException">The widget is a page.</exception>
        public void Resize(int width, int height)
        {
            Require(width, 1, LongestSide, nameof(width));
            Require(height, 1, LongestSide, nameof(height));
            lock (Lock) Place(Left, Top, width, height);
        }

        /// <summary>Works the widget by a key, as the finger would: its events are raised on this thread.</summary>
        /// <returns>Whether it wants the next key too, as a slider does until it is confirmed.</returns>
        public bool PressKey(WidgetKey key) => IsEnabled && OnKey(key);

        internal static int Require(int value, int least, int most, string name)
        {
            if (value >= least && value <= most) return value;
            throw new ArgumentOutOfRangeException(name, name + " must be " + least + " to " + most + ".");
        }

        // The painter and the finger reach the protected methods through these.
        internal void CallDraw(Surface surface) => Draw(surface);

        internal bool CallDrawsIn(int x, int y, int width, int height) => DrawsIn(x, y, width, height);

        internal bool CallOnPress(int x, int y) => OnPress(x, y);

        internal void CallOnDrag(int x, int y) => OnDrag(x, y);

        internal bool CallOnHold(bool isRepeat) => OnHold(isRepeat);

        internal bool CallKeepsDrag(bool isVertical) => KeepsDrag(isVertical);

        internal void CallOnRelease(bool isInside) => OnRelease(isInside);

        internal bool IsNear(int x, int y) => x >= -Slop && y >= -Slop && x < Width + Slop && y < Height + Slop;

        /// <summary>Cuts a text down to a box, and marks it as cut. Keep the result, as measuring is slow.</summary>
        /// <exception cref="ArgumentNullException">The text or the font is null.</exception>
        protected static string FitText(string text, Font font, int width, int height)
        {
            if (text == null) throw new ArgumentNullException(nameof(text));
            if (font == null) throw new ArgumentNullException(nameof(font));
            return TextFit.Box(text, font, width < 1 ? 1 : width, height, wraps: false);
        }

        /// <summary>Marks a part of the widget, counted from its own top left corner.</summary>
        protected void Invalidate(int x, int y, int width, int height)
        {
            long right = (long)x + width, bottom = (long)y + height;
            if (right <= 0 || bottom <= 0 || x >= LongestSide || y >= LongestSide) return;
            if (right > LongestSide) right = LongestSide;
            if (bottom > LongestSide) bottom = LongestSide;
            lock (Lock) Marks.Add(this, x, y, (int)right, (int)bottom);
        }

        /// <summary>
        /// Tells whether nothing but <see cref="Background"/> lies under a part of the widget. Text can then be drawn
        /// on that colour, which is several times faster than blending it.
        /// </summary>
        protected bool IsFlatUnder(int x, int y, int width, int height) =>
            Backdrops.IsFlatUnder(this, x, y, x + width, y + height);

        /// <summary>
        /// Draws the widget over what lies beneath it. It may run for each band, and must draw the same every time.
        /// </summary>
        /// <param name="surface">
        /// A canvas whose origin is the widget's corner, clipped to the part being painted.
        /// </param>
        protected abstract void Draw(Surface surface);

        /// <summary>Tells whether <see cref="Draw"/> may change any of a part of the widget.</summary>
        /// <returns>True unless overridden. False for a hollow part keeps what lies there quick to paint.</returns>
        protected virtual bool DrawsIn(int x, int y, int width, int height) => true;

        /// <summary>Is called, with <see cref="SyncRoot"/> locked, before the size changes. Throw to refuse.</summary>
        protected virtual void OnResize(int width, int height)
        {
        }

        /// <summary>Is called by <see cref="PressKey"/> if the widget is enabled.</summary>
        /// <returns>Whether it wants the next key too.</returns>
        protected virtual bool OnKey(WidgetKey key) => false;

        /// <summary>Is called when the finger comes down at a point, counted from the widget's corner.</summary>
        /// <returns>True to follow this touch. False, the default, leaves it to the widgets beneath.</returns>
        protected virtual bool OnPress(int x, int y) => false;

        /// <summary>
        /// Is called when a finger that the widget follows has moved. The point may be outside the widget.
        /// </summary>
        protected virtual void OnDrag(int x, int y)
        {
        }

        /// <summary>Is called when the finger has stayed on the widget for half a second, then every tenth.</summary>
        /// <param name="isRepeat">False the first time.</param>
        /// <returns>True if the widget has acted on it. The release then counts as outside.</returns>
        protected virtual bool OnHold(bool isRepeat) => false;

        /// <summary>Tells whether a finger that slides one way is for this widget.</summary>
        /// <returns>
        /// False, the default, to lose the touch to a container that scrolls that way, or to
        /// <see cref="Screen.Swiped"/>. A container that returns true takes it from its widgets.
        /// </returns>
        protected virtual bool KeepsDrag(bool isVertical) => false;

        /// <summary>Is called when a touch that the widget follows has ended.</summary>
        /// <param name="isInside">
        /// False if the finger had left the widget, swiped or scrolled, or the widget was hidden, covered or disabled.
        /// </param>
        protected virtual void OnRelease(bool isInside)
        {
        }

        private void Place(int x, int y, int width, int height)
        {
            bool resizes = width != Right - Left || height != Bottom - Top;
            if (!resizes && x == Left && y == Top) return;
            if (this == Root) throw new InvalidOperationException("A page has the display's place and size.");
            if (!Hidden && Holder != null)
            {
                Marks.Add(this);
                Marks.Add(Holder, x, y - Holder.Scroll, x + width, y + height - Holder.Scroll);
            }

            if (resizes) OnResize(width, height);
            Left = x;
            Top = y;
            Right = x + width;
            Bottom = y + height;
            Holder?.CallOnArranged();
        }
    }
}
