namespace NfLcm.Ui
{
    /// <summary>What a key or an encoder asks of a widget, through <see cref="Widget.PressKey"/>.</summary>
    public enum WidgetKey
    {
        /// <summary>Click it, or begin to adjust it.</summary>
        Enter,

        /// <summary>Go to its next item, or raise its value.</summary>
        Next,

        /// <summary>Go to its item before, or lower its value.</summary>
        Previous,

        /// <summary>Accept the item or the value.</summary>
        Confirm,
    }
}
