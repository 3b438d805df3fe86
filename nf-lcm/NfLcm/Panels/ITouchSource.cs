namespace NfLcm
{
    /// <summary>What a screen of widgets needs of a touch panel. Every <c>TouchPanel</c> is one.</summary>
    /// <remarks>It stands in the core so that widgets can be deployed without the touch drivers.</remarks>
    public interface ITouchSource
    {
        /// <summary>Gets the column of the current or last touch.</summary>
        int X { get; }

        /// <summary>Gets the row of the current or last touch.</summary>
        int Y { get; }

        /// <summary>Gets a value indicating whether a change that was read waits for <see cref="Poll"/>.</summary>
        bool HasPending { get; }

        /// <summary>Reads the panel, and keeps what changed for <see cref="Poll"/>. It raises no event.</summary>
        /// <returns>Whether a press or a release waits, and not just a move.</returns>
        bool Sample();

        /// <summary>Takes the oldest change that waits, or else reads the panel.</summary>
        /// <returns>Whether the glass is touched.</returns>
        bool Poll();
    }
}
