namespace NfLcm.Ui
{
    // Finds where on the glass a part of a widget shows, and has that painted. The caller holds the lock.
    internal static class Marks
    {
        // False if a mark would change nothing, so that it need not be worked out.
        internal static bool AreWanted(Widget widget) =>
            !widget.Hidden && widget.Root != null && widget.Root.IsShown && !widget.Root.Owner.Painter.IsAllMarked;

        internal static void Add(Widget widget) =>
            Add(widget, 0, 0, widget.Right - widget.Left, widget.Bottom - widget.Top);

        // For a widget that comes or goes, which changes what a press would hit. It may still be hidden.
        internal static void Rearrange(Widget widget)
        {
            Container holder = widget.Holder;
            if (holder != null) Rearrange(widget, holder, widget.Left, widget.Top, widget.Right, widget.Bottom);
            else if (widget is Page { IsShown: true } page) page.Owner.Painter.MarkAll(rearranges: true);
        }

        // The same for a place in a holder that the widget is about to take.
        // One that draws nothing, such as the shield under a dialog, leaves the glass as it is.
        internal static void Rearrange(Widget widget, Container holder, int left, int top, int right, int bottom)
        {
            if (holder.Root == null) return;
            if (widget is not Container && !widget.CallDrawsIn(0, 0, right - left, bottom - top)) return;
            Add(holder, left, top - holder.Scroll, right, bottom - holder.Scroll, widget.IsCover || widget.TakesKeys);
        }

        // The edges count from the widget's corner. The right and bottom ones are just outside.
        internal static void Add(Widget widget, int left, int top, int right, int bottom, bool rearranges = false)
        {
            Page page = widget.Root;
            if (page == null || !page.IsShown) return;
            AreaPainter painter = page.Owner.Painter;
            if (painter.IsAllMarked && !rearranges) return;
            while (!widget.Hidden)
            {
                left = left < 0 ? widget.Left : left + widget.Left;
                top = top < 0 ? widget.Top : top + widget.Top;
                if ((right += widget.Left) > widget.Right) right = widget.Right;
                if ((bottom += widget.Top) > widget.Bottom) bottom = widget.Bottom;
                if (left >= right || top >= bottom) return;

                Container holder = widget.Holder;
                if (holder == null)
                {
                    if (widget == page) painter.Mark(left, top, right, bottom, rearranges);
                    return;
                }

                top -= holder.Scroll;
                bottom -= holder.Scroll;
                widget = holder;
            }
        }
    }
}
