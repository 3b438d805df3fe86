// A rounded rectangle on whole pixels, as PixelBox.cs.
#include "smooth.h"

namespace nflcm::smoothing
{

void paintPixelBox(const Ink& ink, const int* job)
{
    const auto& box = argumentsOf<PixelBoxArguments>(job);
    const int diameter = box.diameter;
    const int edge = 4 * diameter;
    for (int y = greater(ink.strip.top, box.top); y <= ink.strip.bottom && y < box.bottom; y++)
    {
        const int above = diameter - 1 - 2 * lesser(y - box.top, box.bottom - 1 - y);
        int inset = 0;
        for (int across = diameter - 1; across > 0 && above > 0; across -= 2, inset++)
        {
            const int inside = (diameter + 1) * (diameter + 1) - above * above - across * across;
            if (inside >= edge) break;
            if (inside <= 0) continue;
            ink.blendDown(box.left + inset, y, inside * Full / edge);
            ink.blendDown(box.right - 1 - inset, y, inside * Full / edge);
        }

        ink.fillRow(y, box.left + inset, box.right - inset, ink.color());
        keepAlive(y);
    }
}

} // namespace nflcm::smoothing
