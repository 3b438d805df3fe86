using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("NfLcm.Boards.Stm32")]
[assembly: AssemblyDescription("Pin maps and pin checks for nf-lcm on STM32F4 and STM32F7 boards.")]

[assembly: InternalsVisibleTo("NFUnitTest")]
