namespace NfLcm
{
    /// <summary>How pixels travel on the DSI lanes. Drawing is in RGB565 either way.</summary>
    public enum VideoFormat
    {
        /// <summary>16 bits a pixel.</summary>
        Rgb565 = 16,

        /// <summary>24 bits a pixel.</summary>
        Rgb888 = 24,
    }
}
