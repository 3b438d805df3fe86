using System;

namespace NfLcm.Jpeg
{
    // Has the firmware draw, one window of the file at a time. The job is struct Drawing of nflcm/jpeg/job.h.
    internal static class NativeDecoder
    {
        internal const int Kind = 64;

        // The numbers that change from call to call. The rest of the job after the plan is the firmware's own.
        private const int OutcomeAt = 1, NextAt = 2, EndAt = 3, JobLength = 1216;

        private const int NeedsData = 0, Finished = 1;

        // Returns false, with nothing drawn, if the surface has no native decoder.
        internal static bool TryDraw(Surface surface, JpegImage image, Layout layout)
        {
            // A job that is only its kind asks whether there is one.
            Input input = image.Input;
            if (!surface.TryDrawNatively(new[] { Kind }, input.Bytes)) return false;

            int[] job = MakeJob(surface, image.Header, layout);
            do
            {
                job[NextAt] = input.At;
                job[EndAt] = input.End;
                surface.TryDrawNatively(job, input.Bytes);
                input.At = job[NextAt];
            }
            while (job[OutcomeAt] == NeedsData && input.Fill());
            if (job[OutcomeAt] != Finished) throw input.Fault();
            return true;
        }

        internal static int[] MakeJob(Surface surface, Header header, Layout layout)
        {
            Orientation orientation = header.Orientation;
            int[] plan =
            {
                Kind, NeedsData, 0, 0,
                layout.X - surface.ClipX, layout.Y - surface.ClipY, layout.Width, layout.Height,
                orientation.SwapsAxes ? 1 : 0, orientation.FlipsX ? 1 : 0, orientation.FlipsY ? 1 : 0,
                layout.Columns, layout.FirstColumn, layout.LastColumn, layout.FirstRow, layout.LastRow,
                header.RestartInterval, header.Components.Length,
            };
            var job = new int[JobLength];
            Headroom.Ensure();
            Array.Copy(plan, job, plan.Length);
            int at = plan.Length, side = layout.LumaSide;
            foreach (Component component in header.Components)
            {
                job[at++] = component.Across;
                job[at++] = component.Down;
                job[at++] = side;
                job[at++] = component.StepsAt;
                job[at++] = component.DcTable;
                job[at++] = component.AcTable;
                side = layout.ChromaSide;
            }

            return job;
        }
    }
}
