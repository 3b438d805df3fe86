using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("NfLcm.Boards.Esp32")]
[assembly: AssemblyDescription("Pin maps and pin checks for nf-lcm on ESP32, ESP32-S3, ESP32-C3 and ESP32-P4.")]

[assembly: InternalsVisibleTo("NfLcm.Dsi")]
[assembly: InternalsVisibleTo("NFUnitTest")]
