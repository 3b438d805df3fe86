using System;

namespace NfLcm
{
    /// <summary>Handles a key of a touch panel, by the number that <see cref="TouchPanel.AddKey"/> gave.</summary>
    public delegate void TouchKeyHandler(int key);

    // The places beside the glass that act as keys.
    public abstract partial class TouchPanel
    {
        private const int NoKey = -1, NumbersPerKey = 4;

        // Each key's x, y, width and height.
        private int[] _keys = new int[0];

        // Whether the current touch is told by the keys' events.
        private bool _raisesKeyEvents;

        /// <summary>Raised by <see cref="Poll()"/> when a touch begins on a key.</summary>
        public event TouchKeyHandler KeyPressed;

        /// <summary>Raised by <see cref="Poll()"/> when a touch that began on a key ends.</summary>
        public event TouchKeyHandler KeyReleased;

        /// <summary>Gets the key that was held at the last poll, or -1.</summary>
        public int Key { get; private set; } = NoKey;

        /// <summary>Makes a key of an area, such as a circle printed below the glass.</summary>
        /// <param name="x">The area's least <see cref="RawX"/>.</param>
        /// <param name="y">Its least <see cref="RawY"/>.</param>
        /// <param name="width">Its width, in the same units.</param>
        /// <param name="height">Its height.</param>
        /// <returns>The key's number. The first is 0.</returns>
        /// <remarks>
        /// A touch that begins there leaves <see cref="IsPressed"/> false, so it reaches no widget. While neither of
        /// the keys' events has a handler, it raises <see cref="Pressed"/> and <see cref="Released"/> in their place,
        /// for programs that tell keys by the raw reading.
        /// </remarks>
        /// <exception cref="ArgumentException">The area is empty, or begins outside the range of readings.</exception>
        public int AddKey(int x, int y, int width, int height)
        {
            if (x < 0 || x > FullScale || y < 0 || y > FullScale || width <= 0 || height <= 0)
            {
                throw new ArgumentException("A key needs an x and a y from 0 to 4095, and a size above 0.");
            }

            int used = _keys.Length;
            int[] keys = new int[used + NumbersPerKey];
            Array.Copy(_keys, keys, used);
            keys[used] = x;
            keys[used + 1] = y;
            keys[used + 2] = width;
            keys[used + 3] = height;
            _keys = keys;
            return used / NumbersPerKey;
        }

        private int KeyAt(int x, int y)
        {
            int[] keys = _keys;
            for (int i = 0; i < keys.Length; i += NumbersPerKey)
            {
                int across = x - keys[i], down = y - keys[i + 1];
                if (across >= 0 && across < keys[i + 2] && down >= 0 && down < keys[i + 3]) return i / NumbersPerKey;
            }

            return NoKey;
        }
    }
}
