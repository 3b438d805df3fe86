namespace NfLcm.Cli.Init;

/// <summary>Picks the start-up among a file's runs, by what each one sends.</summary>
internal sealed class StartUps(List<Translation> all, Report report)
{
    private const int MostCompared = 200;
    private const string Unseen = "which sends commands in a loop that cannot be followed; write out any that it needs";

    /// <summary>The start-up. Null if nothing sends a command; or, with errors, if several runs could be it.</summary>
    public Translation? Choose()
    {
        Translation[] senders = [.. all.Where(run => run.HasCommands || run.IsBrokenTable)];
        Translation[] likely = Outermost([.. senders.Where(IsLikely).Take(MostCompared)]);
        likely = Prefer(likely, run => run.Wakes, orElse: run => run.IsBrokenTable);
        likely = Prefer(likely, run => run.SetsUp, orElse: run => run.IsWhole);
        likely = Prefer(likely, run => !Vocabulary.SaysSleepOrWake(run.Run.Name), orElse: run => run.IsNamedStartUp);
        likely = [.. likely.DistinctBy(run => string.Join(' ', run.Steps.Select(step => (step.Kind, step.Value))))];
        if (likely.Length > 1)
        {
            foreach (Run rival in likely.Select(translation => translation.Run))
            {
                string choice = $"choose it with --listing {rival.Line}";
                report.Error(rival.Line, $"{rival} is one of {likely.Length} start-up listings in this file; {choice}");
            }

            return null;
        }

        Translation? chosen = likely.FirstOrDefault() ?? senders.MaxBy(run => (run.Wakes, run.Commands.Length));
        if (chosen is null || (likely.Length == 0 && IsInPlaceOfUnread(chosen))) return null;
        if (likely.Length == 0 && senders.Length > 1 && chosen.Run.Name != Name.None)
        {
            const string Reason = "as it sends the most commands; --listing chooses another";
            report.Warn(chosen.Run.Line, $"took {chosen.Run} for the start-up, {Reason}");
        }

        HashSet<long> sent = [.. chosen.Commands];
        foreach (Translation other in all.Where(run => run != chosen && !chosen.Run.Used.Overlaps(run.Run.Roots)))
        {
            if (chosen.Run.Roots.Overlaps(other.Run.Used)) WarnOfCaller(other, sent);
            else if (Matters(other, sent)) WarnOfOther(other, chosen.Run);
            else if (other.Run.Acts.Any(IsSettingLoop)) report.Warn(other.Run.Line, $"left out {other.Run}, {Unseen}");
        }

        return chosen;
    }

    private static bool IsLikely(Translation run) =>
        run.IsBrokenTable || (run.Wakes && run.SetsUp) || (run.IsNamedStartUp && run.Commands.Length > 1);

    // A loop that was left out, such as one that sends gamma curves.
    private static bool IsSettingLoop(Act act) =>
        act is { Kind: ActKind.Note or ActKind.Error, First: { IsHex: true, Number: null or > Dcs.LastStandard } };

    // If any run has the quality, those without it drop out, unless they have the other.
    private static Translation[] Prefer(
        Translation[] runs, Predicate<Translation> quality, Predicate<Translation> orElse) =>
        Array.Exists(runs, quality) ? [.. runs.Where(run => quality(run) || orElse(run))] : runs;

    // A start-up calls its own parts; but main() calls the start-up, and then draws.
    private static Translation[] Outermost(Translation[] likely)
    {
        Translation[] whole = [.. likely.Where(run => !run.Run.IsTable && run.IsNamedStartUp && run.IsWhole)];
        bool Wraps(Translation outer) => !outer.IsNamedStartUp
            && whole.Any(inner => inner.IsPartOf(outer) && (outer.Report.HasErrors || !inner.Report.HasErrors));

        // Of a driver whose own commands need its private header, the vendor's table can still be read.
        bool LacksHeader(Translation outer) => outer is { Run.IsConstructed: true, Report.HasErrors: true }
            && likely.Any(inner => inner is { Run.IsTable: true, Report.HasErrors: false } && inner.IsPartOf(outer));

        Translation[] rest = [.. likely.Where(run => !Wraps(run) && !LacksHeader(run))];
        return [.. rest.Where(inner => !rest.Any(outer => inner.IsPartOf(outer) && !outer.IsPartOf(inner)))];
    }

    // A function that wakes the panel is not its start-up, if that is in the file and was not understood.
    private bool IsInPlaceOfUnread(Translation chosen)
    {
        if (chosen.SetsUp || chosen.IsNamedStartUp || !Vocabulary.SaysSleepOrWake(chosen.Run.Name)) return false;
        Translation? unread = all.Find(run => run.IsNamedStartUp && !run.HasCommands && !run.Report.IsEmpty);
        if (unread is null) return false;
        report.Add(unread.Report);
        report.Error(unread.Run.Line, $"found no command in {unread.Run}, and {chosen.Run} only wakes a panel that "
            + $"is set up; paste what {unread.Run} uses above it, or confirm with --listing {chosen.Run.Line}");
        return true;
    }

    // Functions that only sleep, wake, draw, read or serve a later setting are left out in silence.
    private static bool Matters(Translation other, HashSet<long> sent)
    {
        Run run = other.Run;
        if (run.Name == Name.None) return true;
        if (Vocabulary.SaysRead(run.Name)) return false;
        if (other.Commands.All(command => command < 0)) return false;

        bool isSetting = !run.IsTable
            && other.Commands.Distinct().Count() <= 2
            && other.Commands.All(command => command is >= 0 and <= Dcs.LastStandard);
        bool draws = !run.IsTable && other.Sends(Dcs.MemoryWrite);
        bool hasMissingDirection = other.Sends(Dcs.AddressMode) && !sent.Contains(Dcs.AddressMode) && !draws;
        return other.IsNamedStartUp || (other.SetsUp && !isSetting) || hasMissingDirection;
    }

    private void WarnOfCaller(Translation caller, HashSet<long> sent)
    {
        IEnumerable<long> more = caller.Commands.Where(code => !sent.Contains(code) && !Dcs.Draws(code));
        if (Act.NameCommands(more) is not string added) return;
        Run run = caller.Run;
        report.Warn(run.Line, $"left out {added}, which {run} sends around the start-up; "
            + $"--listing {run.Line} reads all");
    }

    private void WarnOfOther(Translation other, Run chosen)
    {
        Run run = other.Run;
        Step first = other.Steps.Find(step => step.Kind is StepKind.Command or StepKind.Data);
        if (first.Line == 0) return;
        string contents = Act.NameCommands(other.Commands) ?? "parameters";
        string advice = other.Sends(0x10) || other.Wakes ? "" : $"; --listing {chosen.Line},{run.Line} adds it";
        int line = run.Name == Name.None ? first.Line : run.Line;
        report.Warn(line, $"left out {run}, with {contents}, as not part of the start-up{advice}");
    }
}
