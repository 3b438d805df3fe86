namespace NfLcm.Cli.Init;

/// <summary>What the user said about the module, as typed; null for what is to be found in the text.</summary>
internal sealed record Given(string? Name, string? Controller, string? Bus, string? Size, string? Memory);
