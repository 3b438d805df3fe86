#include "spi_targets.h"

#include "nflcm/pixels/pixels.h"

namespace nflcm
{
namespace
{

static_assert(hal::BufferBytes % 18 == 0, "A buffer holds whole pixels, and whole groups of nine bytes.");

// How much is copied before an idle wire is offered it. Sending this takes longer than filling a whole buffer.
constexpr int FirstPiece = 192;

// A block up to this size, such as a JPEG's MCU, starts in one piece, so that all of it is sent during the next work.
constexpr int LongestUnsplit = 512;

// So many pixels fit the word that goes with a command.
constexpr int PixelsInWord = 2;

} // namespace

int SpiStream::room()
{
    if (used_ == hal::BufferBytes) send();
    return hal::BufferBytes - used_;
}

void SpiStream::offer()
{
    if (used_ > 0 && hal::wantsData()) send();
}

inline void SpiStream::sendRepeatedly(int prepared, int total)
{
    for (; total > 0; total -= prepared) hal::sendBuffer(buffer_, lesser(prepared, total));
    changeBuffer();
}

void SpiStream::send()
{
    hal::sendBuffer(buffer_, used_);
    changeBuffer();
}

void SpiStream::changeBuffer()
{
    buffer_ = buffer_ == hal::buffers[0] ? hal::buffers[1] : hal::buffers[0];
    used_ = 0;
}

void Spi4Target::command(uint8_t code, const uint8_t* parameters, int count)
{
    stream_.flush();
    hal::sendCommand(code, 0, 0);
    pixelBytes(parameters, count);
}

void Spi4Target::range(uint8_t code, uint32_t firstAndLast)
{
    stream_.flush();
    hal::sendCommand(code, firstAndLast, 4);
}

void Spi4Target::pixelBytes(const uint8_t* bytes, int count)
{
    while (count > 0)
    {
        int piece = lesser(count, stream_.room());
        if (piece > LongestUnsplit && hal::wantsData()) piece = FirstPiece;
        copyBytes(stream_.next(), bytes, piece);
        stream_.advance(piece);
        stream_.offer();
        bytes += piece;
        count -= piece;
    }
}

void Spi4Target::repeat(uint16_t color, int count)
{
    // Once both buffers are all of this colour, they are sent again as they are.
    for (int wholeBuffers = 0; count > 0;)
    {
        const int piece = lesser(count, stream_.room() / 2);
        if (wholeBuffers < 2) fillPixels(stream_.next(), piece, color);
        if (2 * piece == hal::BufferBytes) wholeBuffers++;
        stream_.advance(2 * piece);
        count -= piece;
    }

    stream_.offer();
}

void Spi4Target::fill(const Rect& area, uint16_t color)
{
    stream_.flush();
    const int count = area.width() * area.height();
    if (count <= PixelsInWord)
    {
        setWindow(area);
        hal::sendCommand(WriteMemory, color * 0x10001U, 2 * count);
        return;
    }

    // The pixels are prepared first, as the fill before this one may still be on the wire.
    const int prepared = lesser(count, hal::BufferBytes / 2);
    fillPixels(stream_.next(), prepared, color);
    setWindow(area);
    hal::sendCommand(WriteMemory, 0, 0);
    stream_.sendRepeatedly(2 * prepared, 2 * count);
}

void Spi4Target::flush()
{
    stream_.flush();
}

void Spi3Target::command(uint8_t code, const uint8_t* parameters, int count)
{
    put(code, false);
    pixelBytes(parameters, count);
}

void Spi3Target::pixelBytes(const uint8_t* bytes, int count)
{
    for (; count > 0 && count_ != 0; count--) put(*bytes++, true);
    for (; count >= 8; count -= 8)
    {
        pack(bytes, 0xFF, 9);
        bytes += 8;
        if (count % FirstPiece < 8) stream_.offer();
    }

    for (; count > 0; count--) put(*bytes++, true);
    stream_.offer();
}

void Spi3Target::repeat(uint16_t color, int count)
{
    // Bytes are counted down, so an even number left means that a high byte is next.
    const uint8_t halves[] = {static_cast<uint8_t>(color >> 8), static_cast<uint8_t>(color)};
    int left = 2 * count;
    for (; left > 0 && count_ != 0; left--) put(halves[left & 1], true);
    if (left >= 8)
    {
        uint8_t eight[8], nine[9];
        fillPixels(eight, 4, (left & 1) == 0 ? color : swapped(color));
        packNineBits(nine, eight, 0xFF);
        for (int wholeBuffers = 0; left >= 8;)
        {
            const int groups = lesser(left / 8, stream_.room() / 9);
            for (int i = 0; i < groups && wholeBuffers < 2; i++) copyBytes(stream_.next() + 9 * i, nine, 9);
            if (9 * groups == hal::BufferBytes) wholeBuffers++;
            stream_.advance(9 * groups);
            left -= 8 * groups;
        }
    }

    for (; left > 0; left--) put(halves[left & 1], true);
    stream_.offer();
}

void Spi3Target::flush()
{
    if (count_ > 0) pack(group_, isData_, count_ + 1);
    stream_.flush();
}

void Spi3Target::put(uint8_t byte, bool isData)
{
    group_[count_] = byte;
    if (isData) isData_ |= 0x80U >> count_;
    if (++count_ < 8) return;
    pack(group_, isData_, 9);
    count_ = 0;
    isData_ = 0;
}

void Spi3Target::pack(const uint8_t* eight, unsigned isData, int length)
{
    stream_.room();
    packNineBits(stream_.next(), eight, isData);
    stream_.advance(length);
}

} // namespace nflcm
