using System.Reflection;

[assembly: AssemblyTitle("Thermostat")]
[assembly: AssemblyVersion("1.0.0.0")]
