using System.Collections;

namespace NfLcm.Ui
{
    // Finds the widgets that a focus can stop on: the page's and then the overlay's, or only the top dialog's.
    // The caller holds the lock.
    internal static class FocusStops
    {
        // The widget, if each of its keys is a stop.
        internal static KeyGroup AsKeys(Widget widget) => widget is Stepper ? null : widget as KeyGroup;

        internal static Shield FindShield(Container overlay)
        {
            for (int i = overlay.Count - 1; i >= 0; i--)
            {
                if (overlay[i] is Shield shield) return shield;
            }

            return null;
        }

        internal static bool IsStop(Screen screen, Shield shield, Widget widget)
        {
            if (widget == null || !widget.TakesKeys || !widget.IsEnabled) return false;
            Widget top = widget;
            for (; widget.IsVisible && widget.Parent != null; widget = widget.Parent) top = widget;
            if (!widget.IsVisible) return false;

            Container overlay = screen.Overlay;
            if (widget != overlay) return shield == null && widget == screen.Page;
            int index = overlay.Count - 1;
            while (overlay[index] != top && overlay[index] != shield) index--;
            return overlay[index] == top;
        }

        // The stop after or before a widget, which need not be one itself; or null if there is none.
        internal static Widget FindNeighbor(Screen screen, Shield shield, Widget widget, int step)
        {
            var widgets = new ArrayList();
            Collect(screen.Page, widgets);
            Collect(screen.Overlay, widgets);
            int count = widgets.Count, at = widget == null ? -1 : widgets.IndexOf(widget);
            if (at < 0 && step < 0) at = 0;
            for (int tried = 0; tried < count; tried++)
            {
                at = (at + step + count) % count;
                if (IsStop(screen, shield, (Widget)widgets[at])) return (Widget)widgets[at];
            }

            return null;
        }

        // Has each panel around a widget scroll it, or its current key, to the middle if it is not wholly in view.
        internal static void Reveal(Widget widget)
        {
            int top = 0, height = widget.Height;
            KeyGroup group = AsKeys(widget);
            group?.Locate(group.CurrentKey, out _, out top, out _, out height);
            for (Container holder = widget.Parent; holder != null; widget = holder, holder = holder.Parent)
            {
                top += widget.Y;
                int spare = holder.Height - height;
                bool isInView = top >= holder.ScrollY && top <= holder.ScrollY + spare;
                if (!isInView && holder is ScrollPanel panel) panel.ScrollTo(spare > 0 ? top - (spare / 2) : top);
                top -= holder.ScrollY;
            }
        }

        // A container comes after its widgets.
        private static void Collect(Container holder, ArrayList widgets)
        {
            for (int i = 0; i < holder.Count; i++)
            {
                Widget widget = holder[i];
                if (widget is Container container) Collect(container, widgets);
                if (widget.TakesKeys) widgets.Add(widget);
            }
        }
    }
}
