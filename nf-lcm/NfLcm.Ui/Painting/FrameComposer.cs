namespace NfLcm.Ui
{
    // Has the widgets in an area draw themselves, lowest first. Right and bottom edges are just outside the area.
    internal sealed class FrameComposer
    {
        // The first row that is still to be sent.
        internal int Top;

        private readonly Screen _screen;
        private int _left, _right, _bottom;

        // The card in whose colour the bands start, or null; its page; and its index there.
        private Widget _backdrop;
        private Page _lowestPage;
        private int _backdropIndex;

        // Set once a widget has kept the frame from being recorded, so that Draw runs for each band.
        private bool _isBandByBand;

        internal FrameComposer(Screen screen) => _screen = screen;

        // Starts on an area, and returns the colour that lies under all that Draw draws.
        internal ushort Begin(int left, int right, int bottom)
        {
            _left = left;
            _right = right;
            _bottom = bottom;
            _isBandByBand = false;

            Page page = _screen.OverlayPage;
            int index = page == null || page.Hidden ? -1 : Backdrops.FindCard(page, left, Top, right, bottom);
            if (index < 0)
            {
                page = _screen.ShownPage;
                if (!page.Hidden) index = Backdrops.FindCard(page, left, Top, right, bottom);
            }

            _lowestPage = page;
            _backdropIndex = index;
            _backdrop = index < 0 ? null : page.Children[index];
            return page.Hidden ? _screen.CurrentTheme.Background : (_backdrop ?? page).Color;
        }

        internal void Draw(Surface frame)
        {
            // The cache would allocate during an update.
            frame.CachesGlyphs = false;
            Page page = _lowestPage, overlay = _screen.OverlayPage;
            bool hasPicture = _backdrop == null && !page.Hidden && page.Picture != null;
            _isBandByBand |= hasPicture;
            int bottom = _isBandByBand ? Top + frame.ClipHeight : _bottom;
            if (hasPicture) page.CallDraw(frame);
            if (!page.Hidden)
            {
                DrawChildren(frame, page, _backdrop == null ? 0 : _backdropIndex, 0, 0, _left, Top, _right, bottom);
            }

            if (overlay == null || overlay == page || overlay.Hidden) return;
            DrawChildren(frame, overlay, 0, 0, 0, _left, Top, _right, bottom);
        }

        // The children's places count from (x, y) on the frame. The other four are the edges of what is to be drawn.
        private void DrawChildren(
            Surface frame, Container holder, int first, int x, int y, int left, int top, int right, int bottom)
        {
            // The page's check is enough for its own cards too.
            if (holder.Holder != holder.Root) Headroom.Ensure();
            Widget[] children = holder.Children;
            for (int i = first; i < children.Length; i++)
            {
                Widget child = children[i];
                if (y + child.Top >= bottom || y + child.Bottom <= top) continue;
                if (x + child.Left >= right || x + child.Right <= left || child.Hidden) continue;
                DrawChild(frame, child, x, y, left, top, right, bottom);
            }
        }

        private void DrawChild(Surface frame, Widget widget, int x, int y, int left, int top, int right, int bottom)
        {
            if (right > x + widget.Right) right = x + widget.Right;
            if (bottom > y + widget.Bottom) bottom = y + widget.Bottom;
            x += widget.Left;
            y += widget.Top;
            if (left < x) left = x;
            if (top < y) top = y;

            if (widget != _backdrop && widget.CallDrawsIn(left - x, top - y, right - left, bottom - top))
            {
                frame.SetOrigin(x, y);
                frame.SetClip(left - x, top - y, right - left, bottom - top);

                // Reading the clip ends the recording, and cuts the clip down to the band.
                if (!widget.IsRecorded) _isBandByBand = true;
                if (widget.IsRecorded || frame.ClipHeight > 0) widget.CallDraw(frame);
            }

            if (widget is not Container holder) return;
            DrawChildren(frame, holder, 0, x, y - holder.Scroll, left, top, right, bottom);
        }
    }
}
