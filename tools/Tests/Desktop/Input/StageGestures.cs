using NfLcm.Simulation;
using NfLcm.Tools.Tests.Widgets;

namespace NfLcm.Tools.Tests.Input;

internal static class StageGestures
{
    /// <summary>Keeps the finger on a point while the screen runs, and lets go.</summary>
    public static void Hold(this Stage stage, (int X, int Y) point, int milliseconds)
    {
        for (int time = 0; time <= milliseconds; time += 10)
        {
            stage.Screen.Touch(true, point.X, point.Y);
            stage.Screen.Update();
            VirtualThread.Sleep(10);
        }

        stage.Stroke();
    }
}
