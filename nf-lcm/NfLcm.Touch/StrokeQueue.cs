namespace NfLcm
{
    // The touches that have been read and not yet given out. Each keeps its first reading and its latest, so moves
    // merge. When the queue is full, a new touch is left out whole.
    internal sealed class StrokeQueue
    {
        internal const int Capacity = 8;

        // The reading that goes with the change last taken.
        internal int X, Y, Pressure;

        // Two readings for each touch, oldest first, each with x, y and the pressure in 12, 12 and 8 bits.
        private readonly int[] _first = new int[Capacity], _latest = new int[Capacity];
        private int _oldest, _count;

        // Whether the newest touch goes on, and whether the oldest has been given out as a press.
        private bool _isOpen, _isTaken;

        // The reading last given out.
        private int _given;

        internal bool HasChange => _count > 0 && (HasPressOrRelease || HasMove);

        internal bool HasPressOrRelease => _count > 0 && !(_isTaken && OldestIsOpen);

        // The pressure alone is no move.
        private bool HasMove => (_latest[_oldest] ^ _given) >> 8 != 0;

        private bool OldestIsOpen => _isOpen && _count == 1;

        // Begins a touch, or moves the one that goes on.
        internal void Press(int x, int y, int pressure)
        {
            int reading = (x << 20) | (y << 8) | pressure;
            if (!_isOpen)
            {
                if (_count == Capacity) return;
                _first[(_oldest + _count++) % Capacity] = reading;
                _isOpen = true;
            }

            _latest[(_oldest + _count - 1) % Capacity] = reading;
        }

        internal void Lift() => _isOpen = false;

        // Forgets every touch but the one that has been given out as a press, which ends.
        internal void Clear()
        {
            _isOpen = false;
            _count = _isTaken ? 1 : 0;
        }

        internal TouchChange Take()
        {
            if (_count == 0) return TouchChange.None;
            if (!_isTaken)
            {
                _isTaken = true;
                Give(_first[_oldest]);
                return TouchChange.Press;
            }

            bool moved = HasMove;
            Give(_latest[_oldest]);
            if (moved) return TouchChange.Move;
            if (OldestIsOpen) return TouchChange.None;

            _isTaken = false;
            _oldest = (_oldest + 1) % Capacity;
            _count--;
            return TouchChange.Release;
        }

        private void Give(int reading)
        {
            _given = reading;
            X = (reading >> 20) & TouchPanel.FullScale;
            Y = (reading >> 8) & TouchPanel.FullScale;
            Pressure = reading & TouchPanel.MaxPressure;
        }
    }
}
