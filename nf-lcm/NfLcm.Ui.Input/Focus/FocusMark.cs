namespace NfLcm.Ui
{
    // The frame around the focus. It lies on the overlay, over all else.
    internal sealed class FocusMark : Outline
    {
        private const int Margin = 3, Badge = 14, Arm = 4;

        private bool _isAdjusting, _isAroundKey;

        // What the next key does to the value, if there is only one key for both ways: 1, -1, or else 0.
        private int _sign;

        internal FocusMark()
            : base(1, 1)
        {
        }

        protected override ushort DefaultColor => _isAdjusting ? Theme.Accent : Theme.Text;

        protected override int Radius => _isAroundKey ? 0 : Theme.CornerRadius + Margin;

        // Goes around what shows of a widget, or of its current key. The caller holds the lock.
        internal void Surround(Container overlay, Widget widget, bool isAdjusting, int sign)
        {
            KeyGroup group = FocusStops.AsKeys(widget);
            int left = -Margin, top = -Margin;
            int width = widget.Width + (2 * Margin), height = widget.Height + (2 * Margin);
            group?.Locate(group.CurrentKey, out left, out top, out width, out height);
            int right = left + width, bottom = top + height;
            for (Container holder = widget.Parent; holder != null; widget = holder, holder = holder.Parent)
            {
                int x = widget.X, y = widget.Y - holder.ScrollY;
                left = left + x > 0 ? left + x : 0;
                top = top + y > 0 ? top + y : 0;
                right = right + x < holder.Width ? right + x : holder.Width;
                bottom = bottom + y < holder.Height ? bottom + y : holder.Height;
            }

            bool isInPlace = Parent == overlay && overlay[overlay.Count - 1] == this
                && left == X && top == Y && right - left == Width && bottom - top == Height;
            if (isInPlace && isAdjusting == _isAdjusting && sign == _sign && (group != null) == _isAroundKey) return;

            overlay.Remove(this);
            if (left >= right || top >= bottom) return;
            _isAroundKey = group != null;
            _isAdjusting = isAdjusting;
            _sign = sign;
            MoveTo(left, top);
            Resize(right - left, bottom - top);
            overlay.Add(this);
        }

        protected override void Draw(Surface surface)
        {
            base.Draw(surface);
            if (_sign == 0) return;

            int x = Width - (Badge / 2), y = Badge / 2;
            ushort ink = Theme.TextOn(Color);
            surface.FillSmoothBox(Width - Badge, 0, Badge, Badge, Badge, Color);
            surface.FillRectangle(x - Arm, y - 1, 2 * Arm, 2, ink);
            if (_sign > 0) surface.FillRectangle(x - 1, y - Arm, 2, 2 * Arm, ink);
        }

        protected override bool DrawsIn(int x, int y, int width, int height) =>
            base.DrawsIn(x, y, width, height) || (_sign != 0 && y < Badge && x + width > Width - Badge);
    }
}
