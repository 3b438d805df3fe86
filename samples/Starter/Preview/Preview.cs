using NfLcm.Testing;

namespace Starter
{
    // Shows the app in a browser. Under `dotnet watch`, it starts again whenever you save.
    internal static class Preview
    {
        private static void Main() => LivePreview.Run(() => Board.Chosen.Wiring, _ => Program.Main());
    }
}
