#include "spans.h"

namespace nflcm
{

Spans::~Spans()
{
    for (int i = 0; i < count_; i++) call_.target.fill(open_[i], color_);
}

void Spans::add(int left, int right, int y)
{
    const Rect span{greater(left, call_.clip.left), y, lesser(right, call_.clip.right), y};
    if (span.left > span.right) return;
    if (call_.memory != nullptr)
    {
        call_.memory->fill(span, color_);
        return;
    }

    Rect* highest = open_;
    for (Rect* open = open_; open != open_ + count_; open++)
    {
        if (open->left == span.left && open->right == span.right && open->bottom + 1 == span.top)
        {
            open->bottom = span.bottom;
            return;
        }

        if (open->bottom < highest->bottom) highest = open;
    }

    // The highest rectangle makes room if there is no other, or if it ends above the last row and so can grow no more.
    const bool makesRoom = count_ == Capacity || (count_ > 0 && highest->bottom + 1 < y);
    if (makesRoom) call_.target.fill(*highest, color_);
    Rect& place = makesRoom ? *highest : open_[count_++];
    place = {span.left, y, span.right, y};
}

int columnAt(double x)
{
    // Without a floating-point unit for doubles, reading the bits is several times faster than comparing.
    constexpr int Bias = 1023, FractionBitsInHighWord = 20, BitsOfFar = 16;
    uint64_t bits = 0;
    __builtin_memcpy(&bits, &x, sizeof bits);
    const auto high = static_cast<uint32_t>(bits >> 32);
    const int exponent = static_cast<int>((high >> FractionBitsInHighWord) & 0x7FFU) - Bias;
    if (bits << 1 == 0) return 0;
    if (high >> 31 != 0) return -1;
    if (exponent < 0) return 0;
    if (exponent >= BitsOfFar) return 1 << BitsOfFar;
    const uint32_t one = 1U << FractionBitsInHighWord;
    return static_cast<int>((one | (high & (one - 1))) >> (FractionBitsInHighWord - exponent));
}

} // namespace nflcm
