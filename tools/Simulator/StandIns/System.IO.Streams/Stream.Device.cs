namespace System.IO;

public abstract class Stream : IDisposable
{
    public abstract bool CanSeek { get; }

    public abstract long Length { get; }

    public abstract long Position { get; set; }

    public abstract int Read(byte[] buffer, int offset, int count);

    public void Dispose()
    {
    }
}
