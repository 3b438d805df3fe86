using System.ComponentModel;

namespace NfLcm
{
    // How an optional assembly reaches its half of the native path without depending on it.
    public abstract partial class Surface
    {
        /// <summary>
        /// For NfLcm.Smooth and NfLcm.Jpeg: has the firmware carry out a drawing call. Applications have no use for it.
        /// </summary>
        /// <param name="job">The call, laid out as the same version of that assembly does.</param>
        /// <param name="data">The call's image or working memory.</param>
        /// <returns>False, with nothing drawn, if this surface has no native code for the call.</returns>
        [EditorBrowsable(EditorBrowsableState.Never)]
        public bool TryDrawNatively(int[] job, byte[] data) => Painter.RunJob(job, data);
    }
}
