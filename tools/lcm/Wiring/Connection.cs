namespace NfLcm.Cli;

internal enum Destination
{
    Open,
    Ground,
    Supply,
    Board,
    LedAnode,
    LedCathode,
}

/// <summary>Where one pin of a module's connector goes, and why.</summary>
/// <param name="Kind">The kind of place.</param>
/// <param name="Target">The place, as a user finds it: "GPIO18", "PB6 (D10)", "3.3 V".</param>
/// <param name="Purpose">What the pin does there.</param>
internal sealed record Connection(Destination Kind, string Target, string Purpose)
{
    public static Connection Open(string purpose) => new(Destination.Open, "open", purpose);

    public static Connection Ground(string purpose) => new(Destination.Ground, "GND", purpose);

    public static Connection Supply(string purpose) => new(Destination.Supply, "3.3 V", purpose);

    public static Connection Level(bool high, string purpose) => high ? Supply(purpose) : Ground(purpose);
}

/// <summary>A pin of a module's connector, counted from 1, under its datasheet's name.</summary>
internal sealed record ConnectorPin(int Number, string Label, Connection Connection);
