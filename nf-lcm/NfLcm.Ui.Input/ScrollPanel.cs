using System;

namespace NfLcm.Ui
{
    /// <summary>Holds widgets that reach below its bottom edge. A drag up or down scrolls them.</summary>
    /// <remarks>It has no background. Its bar takes the last 4 columns, so keep the widgets clear of them.</remarks>
    public sealed class ScrollPanel : Container
    {
        private const int BarWidth = 4, ShortestBar = 12, ShortestDrag = 8;

        // Down to the lowest visible widget's bottom.
        private int _contentHeight;

        // How things stood when the finger came down.
        private int _pressY, _scrollAtPress;
        private bool _isDragged;

        /// <summary>Places a panel, counting from the corner of its page or card.</summary>
        /// <exception cref="ArgumentOutOfRangeException">A side is not 1 to 4096.</exception>
        public ScrollPanel(int x, int y, int width, int height)
            : base(x, y, width, height)
        {
            DrawsOncePerArea = true;
        }

        /// <summary>Gets a value indicating whether there is anything to scroll to.</summary>
        public override bool TakesKeys => _contentHeight > Height;

        /// <inheritdoc/>
        protected override ushort DefaultColor => Theme.Muted;

        /// <summary>Brings a row of the content to the top edge, or as near to it as the content allows.</summary>
        public void ScrollTo(int y)
        {
            lock (SyncRoot) ScrollWithin(y, Height);
        }

        /// <inheritdoc/>
        protected override void Draw(Surface surface)
        {
            int height = Height, length = height * height / _contentHeight;
            if (length < ShortestBar && height > ShortestBar) length = ShortestBar;
            int top = (height - length) * ScrollY / (_contentHeight - height);
            surface.FillSmoothBox(Width - BarWidth, top, BarWidth, length, BarWidth, IsEnabled ? Color : Theme.Track);
        }

        /// <inheritdoc/>
        protected override bool DrawsIn(int x, int y, int width, int height) =>
            x + width > Width - BarWidth && _contentHeight > Height;

        /// <inheritdoc/>
        protected override void OnArranged()
        {
            int bottom = 0;
            for (int i = 0; i < Count; i++)
            {
                Widget widget = this[i];
                if (widget.IsVisible && widget.Y + widget.Height > bottom) bottom = widget.Y + widget.Height;
            }

            if (bottom != _contentHeight) Invalidate(Width - BarWidth, 0, BarWidth, Height);
            _contentHeight = bottom;
            ScrollWithin(ScrollY, Height);
        }

        /// <inheritdoc/>
        protected override void OnResize(int width, int height) => ScrollWithin(ScrollY, height);

        /// <inheritdoc/>
        protected override bool OnKey(WidgetKey key)
        {
            if (key == WidgetKey.Next) ScrollTo(ScrollY + ((Height + 1) / 2));
            if (key == WidgetKey.Previous) ScrollTo(ScrollY - ((Height + 1) / 2));
            return key != WidgetKey.Confirm;
        }

        /// <inheritdoc/>
        protected override bool OnPress(int x, int y)
        {
            _pressY = y;
            _scrollAtPress = ScrollY;
            _isDragged = false;
            return true;
        }

        /// <inheritdoc/>
        protected override void OnDrag(int x, int y)
        {
            _isDragged |= y >= _pressY + ShortestDrag || y <= _pressY - ShortestDrag;
            if (_isDragged) ScrollTo(_scrollAtPress + _pressY - y);
        }

        /// <inheritdoc/>
        protected override bool KeepsDrag(bool isVertical) => isVertical && _contentHeight > Height;

        private void ScrollWithin(int y, int height)
        {
            if (y > _contentHeight - height) y = _contentHeight - height;
            ScrollY = y < 0 ? 0 : y;
        }
    }
}
