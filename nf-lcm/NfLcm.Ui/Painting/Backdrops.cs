namespace NfLcm.Ui
{
    // Finds where a page's cards lie, and where one flat colour does.
    // Right and bottom edges are just outside their rectangles.
    internal static class Backdrops
    {
        // Whether a part of a widget has nothing under it but its page or card.
        internal static bool IsFlatUnder(Widget widget, int left, int top, int right, int bottom)
        {
            for (Container holder = widget.Holder; holder != null; holder = holder.Holder)
            {
                left = left < 0 ? widget.Left : left + widget.Left;
                top = top < 0 ? widget.Top : top + widget.Top;
                if ((right += widget.Left) > widget.Right) right = widget.Right;
                if ((bottom += widget.Top) > widget.Bottom) bottom = widget.Bottom;
                foreach (Widget lower in holder.Children)
                {
                    if (lower == widget) break;
                    if (lower.Bottom <= top || lower.Top >= bottom) continue;
                    if (lower.Right <= left || lower.Left >= right || lower.Hidden) continue;
                    if (lower is Container) return false;
                    if (lower.CallDrawsIn(left - lower.Left, top - lower.Top, right - left, bottom - top)) return false;
                }

                top -= holder.Scroll;
                bottom -= holder.Scroll;
                if (holder is Card card) return card.IsClearOfCorners(left, top, right, bottom);
                if (holder.CallDrawsIn(left, top, right - left, bottom - top)) return false;
                widget = holder;
            }

            // An overlay has the page under it.
            return widget.Root == null || widget.Root.IsFilled;
        }

        // A column at which an area can be split without cutting a card or leaving a sliver; else its right edge.
        internal static int FindGap(Page page, int left, int top, int right, int bottom)
        {
            const int Narrowest = 64;
            foreach (Widget card in page.Children)
            {
                int column = card.Right;
                bool isGap = column >= left + Narrowest && column <= right - Narrowest && IsCardIn(card, top, bottom);
                for (int i = 0; isGap && i < page.Children.Length; i++)
                {
                    Widget other = page.Children[i];
                    isGap = other.Left >= column || other.Right <= column || !IsCardIn(other, top, bottom);
                }

                if (isGap) return column;
            }

            return right;
        }

        // The index of a page's topmost card that has one colour all over an area, and so hides all before it; or -1.
        internal static int FindCard(Page page, int left, int top, int right, int bottom)
        {
            Widget[] children = page.Children;
            for (int i = children.Length - 1; i >= 0; i--)
            {
                Widget child = children[i];
                if (child.Top > top || child.Bottom < bottom || child.Left > left || child.Right < right) continue;
                if (child.Hidden || child is not Card card) continue;
                int x = card.Left, y = card.Top;
                if (card.IsClearOfCorners(left - x, top - y, right - x, bottom - y)) return i;
            }

            return -1;
        }

        private static bool IsCardIn(Widget widget, int top, int bottom) =>
            widget.Top < bottom && widget.Bottom > top && !widget.Hidden && widget is Card;
    }
}
