using NfLcm;
using NfLcm.Boards;
using NfLcm.Testing;
using Xunit;

namespace Thermometer.Tests;

public class ScreenTests
{
    [Theory]
    [InlineData(215, "Snapshots/warm.png")]
    [InlineData(-5, "Snapshots/frost.png")]
    public void ShowsTheTemperature(int tenths, string snapshot)
    {
        // The board and module that Screen opens.
        using var simulated = new SimulatedDisplay(Esp32DevKit.GetWiring(Modules.TFT_H013A6QQIGC7N10));
        using var screen = new Screen();

        screen.Show(tenths);

        simulated.MatchSnapshot(snapshot);
        Assert.Empty(simulated.Violations);
    }
}
