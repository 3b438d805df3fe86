using System.Reflection;

[assembly: AssemblyTitle("FingerPaint")]
[assembly: AssemblyVersion("1.0.0.0")]
