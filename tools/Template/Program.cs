using NfLcm.DeviceCheck;
using NfLcm.Template;

// Template.csproj runs this when it is packed.
new TemplateWriter(Checkout.Around(Environment.CurrentDirectory), folder: args[0], version: args[1]).Write();
