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

        // It makes no calls, which could fail between taking two rectangles out and putting their union in.
        internal void Add(int left, int top, int right, int bottom)
        {
            int[] edges = _edges;
            while (_end > 0)
            {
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

                if (leastWaste > PixelsPerStart && _end < edges.Length) break;

                // The union may be worth joining with yet another.
                if (edges[best] < left) left = edges[best];
                if (edges[best + 1] < top) top = edges[best + 1];
                if (edges[best + 2] > right) right = edges[best + 2];
                if (edges[best + 3] > bottom) bottom = edges[best + 3];
                for (_end -= IntsEach; best < _end; best++) edges[best] = edges[best + IntsEach];
            }

            edges[_end++] = left;
            edges[_end++] = top;
            edges[_end++] = right;
            edges[_end++] = bottom;
        }

        // Replaces them all with the whole of a surface.
        internal void Cover(int width, int height)
        {
            _edges[0] = _edges[1] = 0;
            _edges[2] = width;
            _edges[3] = height;
            _end = IntsEach;
        }

        // The one that has waited longest.
        internal void TakeFirst(out int left, out int top, out int right, out int bottom)
        {
            int[] edges = _edges;
            left = edges[0];
            top = edges[1];
            right = edges[2];
            bottom = edges[3];
            if (_end > IntsEach) System.Array.Copy(edges, IntsEach, edges, 0, _end - IntsEach);
            _end -= IntsEach;
        }
    }
}
