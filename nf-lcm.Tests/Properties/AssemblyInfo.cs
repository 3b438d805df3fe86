using System.Reflection;

[assembly: AssemblyTitle("nf-lcm.Tests")]
[assembly: AssemblyVersion("1.0.0.0")]
