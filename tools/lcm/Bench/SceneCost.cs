using NfLcm.Samples;
using NfLcm.Simulation;
using NfLcm.Testing;

namespace NfLcm.Cli;

/// <summary>The SPI traffic of one benchmark scene, commands included.</summary>
internal sealed record SceneCost(long Bytes, long Transfers, long Nanoseconds, IReadOnlyList<Violation> Violations)
{
    /// <summary>Draws a scene on a display that has just been opened, and leaves the opening out.</summary>
    public static SceneCost Measure(Wiring wiring, string scene)
    {
        using var simulated = new SimulatedDisplay(wiring);
        Display display = simulated.Display;
        Firmware mcu = simulated.Mcu;
        long bytes = mcu.SpiBytes, transfers = mcu.Transfers, time = mcu.SpiTime;
        BenchmarkScenes.Draw(display, scene);
        return new SceneCost(mcu.SpiBytes - bytes, mcu.Transfers - transfers, mcu.SpiTime - time, simulated.Violations);
    }
}
