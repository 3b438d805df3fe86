namespace NfLcm
{
    // A native display whose failures name their step.
    internal sealed class DsiDisplay : NativeDisplay
    {
        internal DsiDisplay(Wiring wiring, FrameBus bus)
            : base(wiring, bus)
        {
        }

        internal override void Finish(int status)
        {
            Unsure = status == Status.TransferFailed;
            ((FrameBus)Bus).Check(status);
        }
    }
}
