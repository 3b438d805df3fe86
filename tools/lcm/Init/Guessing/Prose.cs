namespace NfLcm.Cli.Init;

/// <summary>Tells a datasheet's words from code that was not understood.</summary>
internal static class Prose
{
    public static bool Is(Act act) => act.Kind == ActKind.Text && !act.Site.IsTerminated && !act.Site.HasHex;

    /// <summary>Without braces, the code runs from the first to the last call; prose lies around it.</summary>
    public static void Trim(Run run, bool keepsStart, bool keepsEnd)
    {
        static bool IsCode(Act act) => act.Role != Role.Unknown || (act.Kind == ActKind.Call && act.Site.HasHex);

        int first = keepsStart ? 0 : run.Acts.FindIndex(IsCode);
        int last = keepsEnd ? run.Acts.Count : run.Acts.FindLastIndex(IsCode);
        Act[] kept = [.. run.Acts.Where((act, at) => (at >= first && at <= last) || !IsWords(act))];
        run.Acts.Clear();
        run.Acts.AddRange(kept);
    }

    // A sentence may end in a semicolon too.
    private static bool IsWords(Act act) => act.Kind switch
    {
        ActKind.Text =>
            !act.Site.HasHex && (!act.Site.IsTerminated || act.Site.Tokens.Count(token => token.IsName) > 2),
        ActKind.Call => act.Role == Role.Unknown && !act.Site.IsTerminated && !act.Values.Any(value => value.IsKnown),
        _ => false,
    };
}
