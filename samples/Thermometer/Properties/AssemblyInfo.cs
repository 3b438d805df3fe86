using System.Reflection;

[assembly: AssemblyTitle("Thermometer")]
[assembly: AssemblyVersion("1.0.0.0")]
