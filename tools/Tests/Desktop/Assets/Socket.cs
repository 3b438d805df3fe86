namespace NfLcm.Tools.Tests.Assets;

/// <summary>A stream that cannot seek, and hands over at most one segment at a time.</summary>
internal sealed class Socket(byte[] data, int segment = 1460) : MemoryStream(data)
{
    /// <summary>Where it fails. At the data's end, that stands for a read that would wait for ever.</summary>
    public int BreaksAt { get; init; } = int.MaxValue;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public int BytesRead { get; private set; }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (BytesRead >= BreaksAt) throw new IOException();
        count = base.Read(buffer, offset, Math.Min(count, segment));
        BytesRead += count;
        return count;
    }
}
