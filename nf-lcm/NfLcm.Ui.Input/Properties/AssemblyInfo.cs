using System.Reflection;

[assembly: AssemblyTitle("NfLcm.Ui.Input")]
[assembly: AssemblyDescription("Text entry, dialogs, tabs, scrolling and focus for nf-lcm's widgets.")]
