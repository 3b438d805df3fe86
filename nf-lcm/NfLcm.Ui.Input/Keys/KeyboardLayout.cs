namespace NfLcm.Ui
{
    /// <summary>Which keys a <see cref="Keyboard"/> has, beside one to delete and one to finish.</summary>
    public enum KeyboardLayout
    {
        /// <summary>Every printable ASCII character.</summary>
        Text,

        /// <summary>The ten digits.</summary>
        NumberPad,

        /// <summary>The ten digits, a minus and a point.</summary>
        DecimalPad,
    }
}
