using Microsoft.CodeAnalysis;

namespace NfLcm.DeviceCheck;

/// <summary>A fault, printed as compilers print theirs so that editors can go to it. Line 0 means the whole file.</summary>
internal sealed record Problem(string File, string Message, int Line = 0)
{
    public static Problem At(Location location, string message, string fallbackFile = "")
    {
        FileLinePositionSpan span = location.GetMappedLineSpan();
        return location.IsInSource ? new(span.Path, message, span.StartLinePosition.Line + 1) : new(fallbackFile, message);
    }

    public override string ToString() => $"{File}{(Line > 0 ? $"({Line})" : "")}: error: {Message}";
}
