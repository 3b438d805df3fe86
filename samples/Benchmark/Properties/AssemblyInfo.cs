using System.Reflection;

[assembly: AssemblyTitle("Benchmark")]
[assembly: AssemblyVersion("1.0.0.0")]
