namespace NfLcm
{
    // What the shapes share. They write runs into Runs themselves, since a call costs as much as a dozen operations.
    public abstract partial class Surface
    {
        // Newton's method, which needs few steps from a close guess.
        private static double SquareRoot(double square, double guess)
        {
            if (square <= 0) return 0;
            guess += 1;
            double root = (guess + (square / guess)) / 2;
            do
            {
                guess = root;
                root = (guess + (square / guess)) / 2;
            }
            while (root < guess);
            return guess;
        }

        // Every shape starts here, with its bounds.
        private bool IsHidden(long left, long top, long right, long bottom)
        {
            if (Closed) throw ClosedError();
            return left > ClipRight || right < ClipLeft || top > ClipBottom || bottom < ClipTop || left > right || top > bottom;
        }

        // Adds the pixels after < x <= upTo of one row to a batch of the given length, and returns its new length.
        private int AddSpan(int length, double after, double upTo, int y, ushort color)
        {
            if (upTo < ClipLeft || after >= ClipRight) return length;
            int left = after < ClipLeft ? ClipLeft : (int)after + 1, right = upTo > ClipRight ? ClipRight : (int)upTo;
            if (left > right) return length;

            // The span above is among the last few runs, if there is one.
            int[] runs = Runs;
            for (int i = length - 4; i >= 0 && i >= length - 12; i -= 4)
            {
                if (runs[i] == left && runs[i + 2] == right && runs[i + 3] == y - 1)
                {
                    runs[i + 3] = y;
                    return length;
                }
            }

            if (length == RunsLength)
            {
                FillRuns(runs, length, color);
                length = 0;
            }

            runs[length] = left;
            runs[length + 1] = y;
            runs[length + 2] = right;
            runs[length + 3] = y;
            return length + 4;
        }
    }
}
