using System;

namespace NfLcm.Ui
{
    // For small methods that garbage collections happen under. nanoCLR inlines no method that has an attribute.
    // One that it does inline has an unset slot on its stack, which the collector may follow as a reference.
    [AttributeUsage(AttributeTargets.Method)]
    internal sealed class NotInlinedAttribute : Attribute
    {
    }
}
