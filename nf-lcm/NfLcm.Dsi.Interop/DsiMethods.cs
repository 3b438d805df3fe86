using System.Runtime.CompilerServices;

namespace NfLcm.Dsi.Interop
{
    // The calls into C++, alone in their assembly: the firmware's table is positional, and its checksum counts every method.
    // All but Version return 0, or a fault: the step in the top byte, and the esp_err_t in the other three.
    internal static class DsiMethods
    {
        // The layout of the settings, and the meaning of the faults, that the firmware was built for.
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Version();

        // Powers the PHY, opens the host, and lends a black picture to NfLcm.Native.Interop. A failure leaves nothing taken.
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Open(int[] settings);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Send(int command, byte[] data, int offset, int count);

        // Fills the array with a command's answer. It is refused once video runs.
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Read(int command, byte[] answer);

        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int StartVideo();

        // Shows the whole picture again in a new way. A band of its rows moves up by shift, or is all that shows.
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Show(int flags, int top, int height, int shift);

        // Why a drawing call last reported a failed transfer.
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int DrawingFault();

        // Releases everything, even after a failure, and returns the first.
        [MethodImpl(MethodImplOptions.InternalCall)]
        internal static extern int Close();
    }
}
