#include "spi_targets.h"

#include "pixels.h"

namespace nflcm
{

static_assert(hal::BufferBytes % 18 == 0, "A buffer holds whole pixels, and whole groups of nine bytes.");

int SpiStream::room()
{
    if (used_ == hal::BufferBytes) send(true);
    return hal::BufferBytes - used_;
}

void SpiStream::drain()
{
    send(false);
}

void SpiStream::send(bool mayOverlap)
{
    if (inFlight_) hal::awaitSpi(device_, chipSelectPin_);
    inFlight_ = false;
    if (used_ > 0 && !failed)
    {
        failed = !hal::writeSpi(device_, chipSelectPin_, hal::buffers[current_], used_, mayOverlap);
        inFlight_ = mayOverlap && !failed;
    }

    current_ ^= 1;
    used_ = 0;
}

void Spi4Target::command(uint8_t code, const uint8_t* parameters, int count)
{
    stream_.drain();
    hal::setPin(state_.dataCommandPin, false);
    *stream_.next() = code;
    stream_.advance(1);
    stream_.drain();
    hal::setPin(state_.dataCommandPin, true);
    pixelBytes(parameters, count);
}

void Spi4Target::pixelBytes(const uint8_t* bytes, int count)
{
    while (count > 0)
    {
        const int piece = lesser(count, stream_.room());
        copyBytes(stream_.next(), bytes, piece);
        stream_.advance(piece);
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
}

bool Spi4Target::finish()
{
    stream_.drain();
    return !stream_.failed;
}

void Spi3Target::command(uint8_t code, const uint8_t* parameters, int count)
{
    put(code, false);
    pixelBytes(parameters, count);
}

void Spi3Target::pixelBytes(const uint8_t* bytes, int count)
{
    for (; count > 0; count--)
    {
        for (; count_ == 0 && count > 8; count -= 8, bytes += 8) pack(bytes, 0xFF, 9);
        put(*bytes++, true);
    }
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
}

bool Spi3Target::finish()
{
    if (count_ > 0) pack(group_, isData_, count_ + 1);
    stream_.drain();
    return !stream_.failed;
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
