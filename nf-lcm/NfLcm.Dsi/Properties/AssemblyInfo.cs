using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("NfLcm.Dsi")]
[assembly: AssemblyDescription("Drives the TFT-H024A9QVIFT5R20 and other MIPI DSI modules from an ESP32-P4, on firmware built with NfLcm.Dsi.Interop.")]

[assembly: InternalsVisibleTo("NFUnitTest")]
