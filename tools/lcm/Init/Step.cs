namespace NfLcm.Cli.Init;

internal enum StepKind
{
    Command,
    Data,
    Wait,
    Reset,
}

/// <summary>One thing that a listing does. The value is a byte, milliseconds or the reset line's level.</summary>
internal readonly record struct Step(StepKind Kind, int Value, int Line);
