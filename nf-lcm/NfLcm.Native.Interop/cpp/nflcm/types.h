// What all of the portable code shares. Nothing under nflcm/ uses the heap, exceptions or a nanoCLR type.
#pragma once

#include <stddef.h>
#include <stdint.h>

static_assert(sizeof(int) == 4, "A managed int is passed as an int.");
static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "The kernels assemble words low byte first.");

namespace nflcm
{

// A managed array. It cannot move during a call, and no pointer into it outlives the call.
template <class T>
struct Array
{
    T* data;
    int length;

    // Whether count elements from offset on exist.
    bool holds(int offset, int count) const
    {
        return (offset | count) >= 0 && count <= length - offset;
    }
};

using Bytes = Array<uint8_t>;
using Ints = Array<int>;

constexpr int MaxSide = 4096;

constexpr int lesser(int a, int b)
{
    return a < b ? a : b;
}

constexpr int greater(int a, int b)
{
    return a > b ? a : b;
}

constexpr bool within(int value, int first, int last)
{
    return value >= first && value <= last;
}

inline int read16(const uint8_t* highByteFirst)
{
    return (highByteFirst[0] << 8) | highByteFirst[1];
}

// Corners are inclusive.
struct Rect
{
    int left, top, right, bottom;

    int width() const
    {
        return right - left + 1;
    }

    int height() const
    {
        return bottom - top + 1;
    }

    bool isEmpty() const
    {
        return left > right || top > bottom;
    }

    bool contains(const Rect& other) const
    {
        return other.left >= left && other.top >= top && other.right <= right && other.bottom <= bottom;
    }

    void clipTo(const Rect& clip)
    {
        left = greater(left, clip.left);
        top = greater(top, clip.top);
        right = lesser(right, clip.right);
        bottom = lesser(bottom, clip.bottom);
    }
};

} // namespace nflcm
