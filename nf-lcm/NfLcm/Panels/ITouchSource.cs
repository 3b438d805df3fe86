namespace NfLcm
{
    /// <summary>What a screen of widgets needs of a touch panel. Every <c>TouchPanel</c> is one.</summary>
    /// <remarks>It stands in the core so that widgets can be deployed without the touch drivers.</remarks>
    public interface ITouchSource
    {
        /// <summary>Gets a value indicating whether the glass was touched at the last poll.</summary>
        bool IsPressed { get; }

        /// <summary>Gets the column of the current or last touch.</summary>
        int X { get; }

        /// <summary>Gets the row of the current or last touch.</summary>
        int Y { get; }

        /// <summary>Gets a value indicating whether a change that was read waits for <see cref="Poll"/>.</summary>
        bool HasPending { get; }

        /// <summary>Reads the panel, and keeps what changed for <see cref="Poll"/>. It raises no event.</summary>
        void Sample();

        /// <summary>Takes the oldest change that waits, or else reads the panel.</summary>
        /// <returns><see cref="IsPressed"/>.</returns>
        bool Poll();
    }
}
