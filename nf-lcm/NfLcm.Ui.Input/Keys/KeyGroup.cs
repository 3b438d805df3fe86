namespace NfLcm.Ui
{
    /// <summary>One widget that is several keys: a keyboard, a stepper or a bar of tabs.</summary>
    /// <remarks>A key shows when it is pressed, and acts when the finger lifts from it.</remarks>
    public abstract class KeyGroup : Widget
    {
        internal const int NoKey = -1;

        // The key that is shown as pressed, and the one that a focus is on.
        internal int PressedKey = NoKey, CurrentKey;

        // A fingertip rolls as it lifts, so a release this far outside a key still counts.
        private const int Roll = 10;

        private int _touchedKey = NoKey;

        internal KeyGroup(int x, int y, int width, int height)
            : base(x, y, width, height)
        {
            DrawsOncePerArea = true;
        }

        /// <inheritdoc/>
        public override bool TakesKeys => KeyCount > 0;

        internal abstract int KeyCount { get; }

        // The caller holds the lock.
        internal abstract void Locate(int key, out int x, out int y, out int width, out int height);

        // Is called without the lock, as it raises events.
        internal abstract void Act(int key);

        internal virtual bool RepeatsKey(int key) => false;

        internal void InvalidateKey(int key)
        {
            if (key == NoKey) return;
            Locate(key, out int x, out int y, out int width, out int height);
            Invalidate(x, y, width, height);
        }

        // For when the keys change under the finger. The caller holds the lock.
        internal void ForgetTouch() => PressedKey = _touchedKey = NoKey;

        // The key at a point, or none. The caller holds the lock.
        internal virtual int FindKey(int x, int y)
        {
            int key = KeyCount - 1;
            while (key != NoKey && !Reaches(key, x, y, 0)) key--;
            return key;
        }

        /// <inheritdoc/>
        protected override bool OnKey(WidgetKey key)
        {
            int count = KeyCount;
            if (count == 0) return false;
            if (key == WidgetKey.Next) CurrentKey = (CurrentKey + 1) % count;
            else if (key == WidgetKey.Previous) CurrentKey = (CurrentKey + count - 1) % count;
            else Act(CurrentKey);
            return false;
        }

        /// <inheritdoc/>
        protected override bool OnPress(int x, int y)
        {
            lock (SyncRoot) ShowPressed(_touchedKey = FindKey(x, y));
            return true;
        }

        /// <inheritdoc/>
        protected override void OnDrag(int x, int y)
        {
            lock (SyncRoot) ShowPressed(_touchedKey != NoKey && Reaches(_touchedKey, x, y, Roll) ? _touchedKey : NoKey);
        }

        /// <inheritdoc/>
        protected override bool OnHold(bool isRepeat)
        {
            int key = PressedKey;
            if (key == NoKey || !RepeatsKey(key)) return false;
            Act(key);
            return true;
        }

        /// <inheritdoc/>
        protected override void OnRelease(bool isInside)
        {
            int key = PressedKey;
            lock (SyncRoot) ShowPressed(_touchedKey = NoKey);
            if (isInside && key != NoKey) Act(key);
        }

        private bool Reaches(int key, int x, int y, int margin)
        {
            Locate(key, out int left, out int top, out int width, out int height);
            return y >= top - margin && y < top + height + margin && x >= left - margin && x < left + width + margin;
        }

        private void ShowPressed(int key)
        {
            if (key == PressedKey) return;
            InvalidateKey(PressedKey);
            InvalidateKey(key);
            PressedKey = key;
        }
    }
}
