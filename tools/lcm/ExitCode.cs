namespace NfLcm.Cli;

internal static class ExitCode
{
    public const int Fine = 0;
    public const int RuleBroken = 1;
    public const int BadInput = 2;
}
