namespace NfLcm.Ui
{
    // The rectangles that are waiting to be painted. A right or bottom edge is just outside its rectangle.
    internal sealed class ChangedAreas
    {
        private const int IntsEach = 4;

        // Starting on another rectangle takes about as long as painting this many pixels more.
        private const int PixelsPerStart = 500;

        private readonly int[] _edges;
        private int _end;

        internal ChangedAreas(int capacity) => _edges = new int[capacity * IntsEach];

        internal int Count => _end / IntsEach;

        internal void Clear() => _end = 0;

        internal bool Contains(int x, int y)
        {
            int[] edges = _edges;
            for (int at = 0; at < _end; at += IntsEach)
            {
                if (x >= edges[at] && y >= edges[at + 1] && x < edges[at + 2] && y < edges[at + 3]) return true;
            }

            return false;
        }

        internal void Add(int left, int top, int right, int bottom)
        {
            int[] edges = _edges;
            int area = (right - left) * (bottom - top);
            int best = 0, leastWaste = int.MaxValue;
            for (int at = 0; at < _end; at += IntsEach)
            {
                int otherLeft = edges[at], otherTop = edges[at + 1];
                int otherRight = edges[at + 2], otherBottom = edges[at + 3];
                int width = (right > otherRight ? right : otherRight) - (left < otherLeft ? left : otherLeft);
                int height = (bottom > otherBottom ? bottom : otherBottom) - (top < otherTop ? top : otherTop);
                int waste = (width * height) - area - ((otherRight - otherLeft) * (otherBottom - otherTop));
                if (waste >= leastWaste) continue;
                leastWaste = waste;
                best = at;
            }

            if (leastWaste <= PixelsPerStart || _end == edges.Length)
            {
                Join(best, left, top, right, bottom);
                return;
            }

            edges[_end++] = left;
            edges[_end++] = top;
            edges[_end++] = right;
            edges[_end++] = bottom;
        }

        // The one that has waited longest.
        internal void TakeFirst(out int left, out int top, out int right, out int bottom) =>
            Take(0, out left, out top, out right, out bottom);

        // The larger rectangle is added afresh, as it may now be worth joining with yet another.
        private void Join(int at, int left, int top, int right, int bottom)
        {
            Take(at, out int otherLeft, out int otherTop, out int otherRight, out int otherBottom);
            Add(
                left < otherLeft ? left : otherLeft,
                top < otherTop ? top : otherTop,
                right > otherRight ? right : otherRight,
                bottom > otherBottom ? bottom : otherBottom);
        }

        private void Take(int at, out int left, out int top, out int right, out int bottom)
        {
            int[] edges = _edges;
            left = edges[at];
            top = edges[at + 1];
            right = edges[at + 2];
            bottom = edges[at + 3];
            _end -= IntsEach;
            if (at < _end) System.Array.Copy(edges, at + IntsEach, edges, at, _end - at);
        }
    }
}
