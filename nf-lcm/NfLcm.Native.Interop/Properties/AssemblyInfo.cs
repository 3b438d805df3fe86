using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("NfLcm.Native.Interop")]
[assembly: AssemblyDescription("The externs and the C++ sources behind NfLcm.Native, to be built into your own nanoFramework firmware.")]
[assembly: AssemblyNativeVersion("1.0.0.0")]

[assembly: InternalsVisibleTo("NfLcm.Dsi")]
[assembly: InternalsVisibleTo("NfLcm.Native")]
[assembly: InternalsVisibleTo("NFUnitTest")]
