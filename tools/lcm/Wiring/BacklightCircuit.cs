namespace NfLcm.Cli;

/// <summary>A resistor from 5 V and a low-side switch. White LEDs drop about 3.2 V, which leaves nothing to regulate with at 3.3 V.</summary>
/// <param name="Milliamps">The LEDs' rated current.</param>
/// <param name="GatePin">The MCU pin that switches them.</param>
internal sealed record BacklightCircuit(int Milliamps, string GatePin)
{
    // Across the resistor when the LEDs drop the least that any of the datasheets allows, 2.8 V.
    private const int Millivolts = 2200;

    private static readonly int[] E12 = [10, 12, 15, 18, 22, 27, 33, 39, 47, 56, 68, 82, 100, 120, 150, 180, 220];

    /// <summary>The smallest common value that keeps within the rated current.</summary>
    public int Ohms => E12.First(ohms => ohms * Milliamps >= Millivolts);

    /// <summary>A rating of at least twice the heat.</summary>
    public string Watts => Millivolts * Millivolts / Ohms <= 125_000 ? "0.25 W" : "0.5 W";
}
