using System;

namespace NfLcm.Jpeg
{
    // The blocks of two MCUs, and the inverse DCT of annex A.3.3 that turns their coefficients into samples in place.
    // Nothing is rounded between its two passes. So a lane does not disturb the other, and C++ gets the same numbers.
    internal sealed class Blocks
    {
        // A lane ends as a sample plus Bias, with this many bits of fraction: 9 from each pass, and 3 as the sum
        // is to be divided by 8. The bias keeps a lane positive.
        internal const int Fraction = 21, Bias = 1024;

        // Row by row, whatever the scale: a scaled block is the top left corner of its 64 values.
        // One more at the end is spare.
        internal readonly long[] Values;

        // For each block, a bit for each half of a row that has coefficients.
        internal readonly int[] Used;

        // What adds the bias, the level shift and a half to every sample.
        private const long DcBias = ((8 * (Bias + 128)) + 4) * Lanes.Both;

        private const int One = 512, FirstHalves = 0x5555, BothHalves = 0xFFFF, FirstRow = 3, UpperRows = 0xFF;

        private readonly Layout _layout;

        internal Blocks(Layout layout)
        {
            _layout = layout;
            Used = new int[layout.LumaBlocks + (2 * layout.ChromaBlocks)];
            Values = new long[(Used.Length * Layout.BlockArea) + 1];
        }

        internal void Clear()
        {
            Array.Clear(Values, 0, Values.Length);
            Array.Clear(Used, 0, Used.Length);
        }

        internal void Transform()
        {
            long[] values = Values;
            for (int block = 0; block < Used.Length; block++)
            {
                int at = block * Layout.BlockArea;
                int side = block < _layout.LumaBlocks ? _layout.LumaSide : _layout.ChromaSide;
                values[at] += DcBias;
                int rows = Used[block], columns = rows > UpperRows ? BothHalves : FirstHalves;
                if (side == Layout.BlockSide)
                {
                    TransformLines(values, at, 1, Layout.BlockSide, rows);
                    if (rows > FirstRow) TransformLines(values, at, Layout.BlockSide, 1, columns);
                    else RepeatFirstRow(values, at);
                }
                else if (side > 1)
                {
                    ShrinkLines(values, at, 1, Layout.BlockSide, rows, side);
                    ShrinkLines(values, at, Layout.BlockSide, 1, columns >> (2 * (Layout.BlockSide - side)), side);
                }
                else
                {
                    values[at] *= One * One;
                }
            }
        }

        // Transforms rows or columns. Each has two bits in "used", for its first four values and its last four.
        private static void TransformLines(long[] values, int at, int step, int nextLine, int used)
        {
            // cK is 512 * sqrt(2) * cos(K * pi / 16). As constants, they would be widened at every use.
            long c1 = 710, c2 = 669, c3 = 602, c4 = One, c5 = 402, c6 = 277, c7 = 141;
            int step2 = 2 * step, step3 = 3 * step, step4 = 4 * step, step5 = 5 * step, step6 = 6 * step;
            int step7 = 7 * step;
            for (; used != 0; used >>= 2, at += nextLine)
            {
                if ((used & 3) == 0) continue;
                long x1 = values[at + step], x2 = values[at + step2], x3 = values[at + step3];
                long outer = values[at] * c4, inner = outer, outerTurn, innerTurn, odd0, odd1, odd2, odd3;
                if ((used & 2) == 0)
                {
                    outerTurn = x2 * c2;
                    innerTurn = x2 * c6;
                    odd0 = (x1 * c1) + (x3 * c3);
                    odd1 = (x1 * c3) - (x3 * c7);
                    odd2 = (x1 * c5) - (x3 * c1);
                    odd3 = (x1 * c7) - (x3 * c5);
                }
                else
                {
                    long x4 = values[at + step4] * c4, x5 = values[at + step5];
                    long x6 = values[at + step6], x7 = values[at + step7];
                    outer += x4;
                    inner -= x4;
                    outerTurn = (x2 * c2) + (x6 * c6);
                    innerTurn = (x2 * c6) - (x6 * c2);
                    odd0 = (x1 * c1) + (x3 * c3) + (x5 * c5) + (x7 * c7);
                    odd1 = (x1 * c3) - (x3 * c7) - (x5 * c1) - (x7 * c5);
                    odd2 = (x1 * c5) - (x3 * c1) + (x5 * c7) + (x7 * c3);
                    odd3 = (x1 * c7) - (x3 * c5) + (x5 * c3) - (x7 * c1);
                }

                long even = outer + outerTurn;
                values[at] = even + odd0;
                values[at + step7] = even - odd0;
                even = inner + innerTurn;
                values[at + step] = even + odd1;
                values[at + step6] = even - odd1;
                even = inner - innerTurn;
                values[at + step2] = even + odd2;
                values[at + step5] = even - odd2;
                even = outer - outerTurn;
                values[at + step3] = even + odd3;
                values[at + step4] = even - odd3;
            }
        }

        // What transforming the columns comes to if only their first values are set, in a sixth of the time.
        private static void RepeatFirstRow(long[] values, int at)
        {
            for (int i = at; i < at + Layout.BlockSide; i++) values[i] *= One;
            for (int done = Layout.BlockSide; done < Layout.BlockArea; done += done)
            {
                Array.Copy(values, at, values, at + done, done);
            }
        }

        // TransformLines with 4 or 2 results. Each weight is the mean of those of the samples that a result stands for.
        private static void ShrinkLines(long[] values, int at, int step, int nextLine, int used, int side)
        {
            for (; used != 0; used >>= 2, at += nextLine)
            {
                if ((used & 3) == 0) continue;
                long mean = values[at] * One, x1 = values[at + step], x3 = values[at + (3 * step)];
                long x5 = values[at + (5 * step)], x7 = values[at + (7 * step)];
                if (side == 2)
                {
                    long odd = (x1 * 464) - (x3 * 163) + (x5 * 109) - (x7 * 92);
                    values[at] = mean + odd;
                    values[at + step] = mean - odd;
                    continue;
                }

                long turn = (values[at + (2 * step)] * 473) - (values[at + (6 * step)] * 196);
                long odd0 = (x1 * 656) + (x3 * 230) - (x5 * 154) - (x7 * 131);
                long odd1 = (x1 * 272) - (x3 * 556) + (x5 * 372) - (x7 * 54);
                values[at] = mean + turn + odd0;
                values[at + step] = mean - turn + odd1;
                values[at + (2 * step)] = mean - turn - odd1;
                values[at + (3 * step)] = mean + turn - odd0;
            }
        }
    }
}
