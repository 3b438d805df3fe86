using System.Text;

namespace NfLcm.Cli.Init;

internal static class TraceFormat
{
    public static string Write(List<Step> steps)
    {
        var text = new StringBuilder("# lcm-trace 1");
        foreach (var (at, (kind, value, _)) in steps.Index())
        {
            text.Append(kind switch
            {
                StepKind.Command => $"\nC {value:X2}",
                StepKind.Data => at > 0 && steps[at - 1].Kind == kind ? $" {value:X2}" : $"\nD {value:X2}",
                StepKind.Wait => $"\nW {value}",
                _ => $"\nR {value}",
            });
        }

        return text.Append('\n').ToString();
    }
}
