namespace NfLcm.Ui
{
    // Lies unseen under a dialog and over all else, and takes every touch. A focus stays on what comes after it.
    internal sealed class Shield : Widget
    {
        // Where the focus goes back to.
        internal Widget Opener;

        private const int AnyGlass = 4096;

        internal Shield()
            : base(0, 0, AnyGlass, AnyGlass)
        {
            CoversTouches = true;
        }

        // The widgets' lock, for the classes that are not widgets.
        internal static object WidgetLock => SyncRoot;

        protected override void Draw(Surface surface)
        {
            // It is never asked to.
        }

        protected override bool DrawsIn(int x, int y, int width, int height) => false;

        protected override bool OnPress(int x, int y) => true;
    }
}
