namespace NfLcm.Cli.Init;

/// <summary>What a run sends, and what the user must hear of it. A command that is not known is -1.</summary>
internal sealed record Translation(Run Run, List<Step> Steps, long[] Commands, Report Report)
{
    public bool HasCommands => Commands.Length > 2 || Commands.Any(command => command >= 0);
    public bool Wakes => Sends(Dcs.SleepOut);
    public bool WakesOrShows => Wakes || Sends(Dcs.DisplayOn);
    public bool IsWhole => Wakes && Sends(Dcs.DisplayOn);
    public bool IsNamedStartUp { get; } = Outside.IsNamedStartUp(Run);

    /// <summary>Whether it is a table that could not be read, and so may be the start-up.</summary>
    public bool IsBrokenTable => Run.IsTable && Report.HasErrors && Commands is not [Dcs.AddressMode];

    /// <summary>Whether it sends what only a start-up does.</summary>
    public bool SetsUp => IsBrokenTable || !Commands.All(IsEveryday);

    public bool Sends(long command) => Commands.Contains(command);

    /// <summary>Whether another run includes this one. A table that it only looks at is not included.</summary>
    public bool IsPartOf(Translation outer)
    {
        if (Run == outer.Run || Run.Roots.Count == 0 || !Run.Roots.IsSubsetOf(outer.Run.Used)) return false;
        return !Run.IsTable || IsBrokenTable || !Commands.Except(outer.Commands).Any();
    }

    // What routines other than the start-up send.
    private static bool IsEveryday(long command) =>
        Dcs.SleepsOrWakes(command) || Dcs.Draws(command) || command is Dcs.Nop or Dcs.AddressMode;
}
