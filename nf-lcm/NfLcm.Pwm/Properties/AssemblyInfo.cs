using System.Reflection;
using System.Runtime.CompilerServices;

[assembly: AssemblyTitle("NfLcm.Pwm")]
[assembly: AssemblyDescription("Backlight dimming for nf-lcm, by PWM with a perceptual curve.")]

[assembly: InternalsVisibleTo("NFUnitTest")]
