using System.ComponentModel;

namespace NfLcm
{
    /// <summary>For NfLcm.Smooth: paints some rows of a job into memory. Applications have no use for it.</summary>
    /// <param name="job">The job.</param>
    /// <param name="data">Its image or working memory.</param>
    /// <param name="pixels">The memory.</param>
    /// <param name="start">Where the corner of the job's area is in the memory, or would be.</param>
    /// <param name="stride">The bytes from one row to the next.</param>
    /// <param name="top">The first row of the area to paint.</param>
    /// <param name="bottom">The row after the last.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public delegate void JobPainter(int[] job, byte[] data, byte[] pixels, int start, int stride, int top, int bottom);

    // How smooth shapes, which the core does not know, are recorded in a frame like its own.
    public abstract partial class Surface
    {
        /// <summary>
        /// For NfLcm.Smooth: cuts a rectangle down to the clip, and makes that a job's area. Applications have no use
        /// for it.
        /// </summary>
        /// <param name="job">The job.</param>
        /// <param name="left">The rectangle's left edge, and then the area's.</param>
        /// <param name="top">The rectangle's top edge, and then the area's.</param>
        /// <param name="right">The column after the rectangle's last.</param>
        /// <param name="bottom">The row after its last.</param>
        /// <returns>False if nothing is left of it.</returns>
        [EditorBrowsable(EditorBrowsableState.Never)]
        public bool PlaceJob(int[] job, ref int left, ref int top, int right, int bottom)
        {
            Target target = _painter.Target;
            int x = left + _originX, y = top + _originY;
            right += _originX;
            bottom += _originY;
            if (y < target.ClipTop) y = target.ClipTop;
            if (bottom > target.ClipBottom) bottom = target.ClipBottom + 1;
            if (y >= bottom) return false;
            if (x < target.ClipLeft) x = target.ClipLeft;
            if (right > target.ClipRight) right = target.ClipRight + 1;

            job[DrawingCalls.JobLeftAt] = x;
            job[DrawingCalls.JobTopAt] = y;
            job[DrawingCalls.JobWidthAt] = right - x;
            job[DrawingCalls.JobHeightAt] = bottom - y;
            left = x - _originX;
            top = y - _originY;
            return x < right;
        }

        /// <summary>
        /// For NfLcm.Smooth: draws a job that has been placed, or keeps it for a frame's bands. Applications have no
        /// use for it.
        /// </summary>
        /// <param name="job">The job.</param>
        /// <param name="length">How many of its numbers to keep; 0 if it must be drawn at once.</param>
        /// <param name="data">Its image or working memory.</param>
        /// <param name="paint">Paints it where there is no native code.</param>
        /// <returns>False, with nothing drawn, on a panel without native code for it.</returns>
        [EditorBrowsable(EditorBrowsableState.Never)]
        public bool DrawJob(int[] job, int length, byte[] data, JobPainter paint) =>
            _calls.Job(job, length, data, paint);
    }
}
