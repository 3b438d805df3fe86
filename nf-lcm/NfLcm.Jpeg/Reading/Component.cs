namespace NfLcm.Jpeg
{
    // Y, Cb or Cr.
    internal sealed class Component
    {
        internal int Id;

        // Its blocks in an MCU.
        internal int Across, Down;

        // The number of its quantisation table, and where that is in the input's bytes.
        internal int StepTable, StepsAt;

        // Its Huffman tables, as Tables numbers them.
        internal int DcTable, AcTable;
    }
}
