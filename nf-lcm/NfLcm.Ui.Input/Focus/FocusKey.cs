namespace NfLcm.Ui
{
    /// <summary>A key that works a <see cref="KeyFocus"/>. They are numbered as the Core2's circles are.</summary>
    public enum FocusKey
    {
        /// <summary>Goes to the widget before, or lowers a value.</summary>
        Previous,

        /// <summary>Clicks a widget, or begins or ends adjusting it.</summary>
        Select,

        /// <summary>Goes to the next widget, or raises a value.</summary>
        Next,
    }
}
