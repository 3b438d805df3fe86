using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("NfLcm.Touch.FourWire")]
[assembly: AssemblyDescription("Reads a bare four-wire resistive touch panel with GPIO and ADC.")]

[assembly: InternalsVisibleTo("NFUnitTest")]
