namespace NfLcm
{
    /// <summary>A way to reset the panel, such as an output of a port expander. Give one to a wiring.</summary>
    /// <remarks>
    /// An exception from it reaches the caller of the display's method. The display then tries the reset again
    /// before it next sends anything.
    /// </remarks>
    public abstract class ResetLine
    {
        /// <summary>Gets a value indicating whether the panel has a supply only while this line is open.</summary>
        /// <remarks>The default is false. With true, <see cref="Wiring.TakesOver"/> is refused.</remarks>
        public virtual bool SwitchesSupply => false;

        /// <summary>Called as a display opens, before anything is set. If it throws, nothing else is called.</summary>
        /// <remarks>Leave the line as it is, so that a running panel can be taken over.</remarks>
        public virtual void Open()
        {
        }

        /// <summary>Holds the panel in reset, or lets it run. The display does the waiting.</summary>
        /// <param name="held">True to pull the panel's RESET pin low.</param>
        public abstract void SetHeld(bool held);

        /// <summary>Called once when the display closes, or fails to open. An exception from it is ignored.</summary>
        public virtual void Close()
        {
        }
    }
}
