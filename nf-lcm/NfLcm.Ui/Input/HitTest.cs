namespace NfLcm.Ui
{
    // Finds the widgets at a point of the glass. It takes no lock, so that handlers run without one.
    internal static class HitTest
    {
        // Offers a press to a container's widgets, topmost first, at a point counted from its corner.
        // Returns false if it goes on to whatever lies beneath. The taker may be null either way.
        internal static bool Offer(Container holder, int x, int y, out Widget taker)
        {
            taker = null;
            y += holder.Scroll;
            Widget[] children = holder.Children;
            for (int i = children.Length - 1; i >= 0; i--)
            {
                Widget child = children[i];
                if (!Covers(child, x, y)) continue;
                if (child.Disabled)
                {
                    if (child.IsPassive) continue;
                    return true;
                }

                int insideX = x - child.Left, insideY = y - child.Top;
                var container = child as Container;
                if (container != null) Offer(container, insideX, insideY, out taker);
                if (taker == null && child.CallOnPress(insideX, insideY)) taker = child;
                if (taker != null || container != null) return true;
            }

            return false;
        }

        // Finds a widget's corner on the glass. Returns false if the widget is not shown.
        internal static bool Locate(Widget widget, out int x, out int y)
        {
            x = y = 0;
            while (!widget.Hidden)
            {
                Container holder = widget.Holder;
                if (holder == null) return widget is Page { IsShown: true };
                x += widget.Left;
                y += widget.Top - holder.Scroll;
                widget = holder;
            }

            return false;
        }

        // The topmost control or container that lies over a widget at a point of the glass; or null.
        internal static Widget FindAbove(Widget widget, Page overlay, int x, int y)
        {
            if (overlay != null && overlay != widget.Root && !overlay.Hidden)
            {
                Widget onOverlay = FindAfter(overlay, null, x, y);
                if (onOverlay != null) return onOverlay;
            }

            for (Container holder = widget.Holder; holder != null; holder = holder.Holder)
            {
                Locate(holder, out int left, out int top);
                Widget above = FindAfter(holder, widget, x - left, y - top + holder.Scroll);
                if (above != null) return above;
                widget = holder;
            }

            return null;
        }

        // The same among the widgets of a container that come after one, or all of them, at a point of its own.
        internal static Widget FindAfter(Container holder, Widget widget, int x, int y)
        {
            Widget[] children = holder.Children;
            for (int i = children.Length - 1; i >= 0 && children[i] != widget; i--)
            {
                Widget child = children[i];
                if (Covers(child, x, y) && (child.IsCover || child.TakesKeys)) return child;
            }

            return null;
        }

        private static bool Covers(Widget widget, int x, int y) =>
            y >= widget.Top && y < widget.Bottom && x >= widget.Left && x < widget.Right && !widget.Hidden;
    }
}
