namespace NfLcm.Cli;

/// <summary>A fault in the user's arguments or files. The message names the cause and is all that is printed.</summary>
internal sealed class InputException(string message) : Exception(message);
