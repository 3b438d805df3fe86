namespace NfLcm.Cli.Init;

internal enum StepKind { Command, Data, Wait, Reset }

/// <summary>One thing that a listing does. The value is a byte, milliseconds or the reset line's level.</summary>
internal readonly record struct Step(StepKind Kind, int Value, int Line);

/// <summary>A start-up, the function or table that holds it, and the names that the file gives a number.</summary>
internal sealed record Listing(Name Name, List<Step> Steps, IReadOnlyList<Constant> Constants);

/// <summary>A command, its place among the steps, and those up to the next one.</summary>
internal sealed record CommandGroup(Step Command, int At, List<Step> Rest)
{
    public int[] Parameters { get; } = [.. Rest.Where(step => step.Kind == StepKind.Data).Select(step => step.Value)];

    /// <summary>Groups a listing's steps. Those before its first command are left out.</summary>
    public static IEnumerable<CommandGroup> Split(List<Step> steps)
    {
        int[] starts = [.. Enumerable.Range(0, steps.Count).Where(at => steps[at].Kind == StepKind.Command)];
        IEnumerable<int> ends = starts.Skip(1).Append(steps.Count);
        return starts.Zip(ends, (start, end) => new CommandGroup(steps[start], start, steps[(start + 1)..end]));
    }
}
