using System.Reflection;

[assembly: AssemblyTitle("Gauge")]
[assembly: AssemblyVersion("1.0.0.0")]
