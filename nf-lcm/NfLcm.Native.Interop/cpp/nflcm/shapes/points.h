#pragma once

#include "nflcm/types.h"

namespace nflcm
{

struct Point
{
    int x, y;
};

// The x, y pairs in a part of a managed array.
struct Points
{
    const int* values;
    int count;

    static bool lieIn(Ints array, int offset, int length)
    {
        return array.holds(offset, length) && length % 2 == 0;
    }

    const Point& operator[](int index) const
    {
        return reinterpret_cast<const Point*>(values)[index];
    }

    bool areSmall() const
    {
        for (int i = 0; i < 2 * count; i++)
        {
            if (!nflcm::areSmall(values[i])) return false;
        }

        return true;
    }
};

} // namespace nflcm
