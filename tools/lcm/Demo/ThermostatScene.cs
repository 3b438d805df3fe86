using NfLcm.Samples;

namespace NfLcm.Cli;

/// <summary>The Thermostat sample, in the sizes of the stock fonts that suit a glass.</summary>
internal static class ThermostatScene
{
    public static Thermostat Create(Surface glass)
    {
        int side = Math.Min(glass.Width, glass.Height);
        Font font = side < 170 ? Sans.Size12 : side < 320 ? Sans.Size16 : Sans.Size24;
        Font digits = side < 100 ? Sans.Size16 : side < 170 ? Sans.Digits24 : Sans.Digits48;
        return new Thermostat(glass, font.WithFallback(SansEurope.Find), digits);
    }
}
