using System.Diagnostics.CodeAnalysis;

namespace NfLcm.Simulation;

internal static class NativeError
{
    /// <summary>The exception that nanoCLR raises for a result. Like the real ones, it says nothing of the cause.</summary>
    [SuppressMessage("Usage", "CA2201", Justification = "These are the types that nanoCLR throws.")]
    public static Exception For(NativeResult result) => result switch
    {
        NativeResult.InvalidParameter => new ArgumentException("CLR_E_INVALID_PARAMETER"),
        NativeResult.IndexOutOfRange => new IndexOutOfRangeException("CLR_E_INDEX_OUT_OF_RANGE"),
        NativeResult.NotSupported => new NotSupportedException("CLR_E_NOT_SUPPORTED"),
        NativeResult.Timeout => new Exception("CLR_E_TIMEOUT"),
        _ => new Exception("CLR_E_FAIL"),
    };
}
