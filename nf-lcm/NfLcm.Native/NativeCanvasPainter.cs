namespace NfLcm
{
    // Draws natively in memory. C++ keeps the rectangle around its changes until somebody asks.
    internal sealed class NativeCanvasPainter : NativePainter
    {
        private readonly MemoryTarget _target;

        internal NativeCanvasPainter(MemoryTarget target)
            : base(target, new NativeBus(), target.Pixels)
        {
            _target = target;
            ForgetChanges();
            PartChanged();
        }

        internal override void PartChanged()
        {
            int[] state = State;
            MemoryTarget target = _target;
            state[Slot.Left] = target.Left;
            state[Slot.Top] = target.Top;
            state[Slot.Right] = target.Right;
            state[Slot.Bottom] = target.Bottom;
            ClipChanged();
        }

        internal override void ClipChanged()
        {
            int[] state = State;
            MemoryTarget target = _target;
            state[Slot.ClipLeft] = target.ClipLeft;
            state[Slot.ClipTop] = target.ClipTop;
            state[Slot.ClipRight] = target.ClipRight;
            state[Slot.ClipBottom] = target.ClipBottom;
        }

        internal override void NoteChanges()
        {
            int[] state = State;
            _target.MarkDirty(
                state[Slot.TouchedLeft], state[Slot.TouchedTop], state[Slot.TouchedRight], state[Slot.TouchedBottom]);
            ForgetChanges();
        }

        private void ForgetChanges()
        {
            State[Slot.TouchedLeft] = State[Slot.TouchedTop] = int.MaxValue;
            State[Slot.TouchedRight] = State[Slot.TouchedBottom] = -1;
        }
    }
}
