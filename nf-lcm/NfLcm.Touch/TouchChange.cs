namespace NfLcm
{
    // What a touch did.
    internal enum TouchChange
    {
        None,
        Press,
        Move,
        Release,
    }
}
