using System.Reflection;

[assembly: AssemblyTitle("NfLcm.Streams")]
[assembly: AssemblyDescription("Reads nf-lcm's images and JPEG files from a Stream, such as a file or a socket.")]
