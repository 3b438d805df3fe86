using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("NfLcm.Dsi.Interop")]
[assembly: AssemblyDescription("The externs and the C++ sources behind NfLcm.Dsi, to be built into your own ESP32-P4 firmware.")]
[assembly: AssemblyNativeVersion("1.0.0.0")]

[assembly: InternalsVisibleTo("NfLcm.Dsi")]
[assembly: InternalsVisibleTo("NFUnitTest")]
