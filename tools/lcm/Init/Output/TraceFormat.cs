namespace NfLcm.Cli.Init;

internal static class TraceFormat
{
    public static string Write(List<Step> steps)
    {
        IEnumerable<string> parts = steps.Select((step, at) => step.Kind switch
        {
            StepKind.Command => $"\nC {step.Value:X2}",
            StepKind.Data when at > 0 && steps[at - 1].Kind == StepKind.Data => $" {step.Value:X2}",
            StepKind.Data => $"\nD {step.Value:X2}",
            StepKind.Wait => $"\nW {step.Value}",
            _ => $"\nR {step.Value}",
        });
        return $"# lcm-trace 1{string.Concat(parts)}\n";
    }
}
