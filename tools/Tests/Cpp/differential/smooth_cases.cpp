// NfLcm.Smooth's jobs. Their pixels are compared with managed code elsewhere: here they must stay in their bounds.
#include "cases.h"

#include "nflcm/calls.h"
#include "nflcm/smooth/smooth.h"

using namespace nflcm;
using namespace nflcm::smoothing;

namespace
{

int position(int side)
{
    return pick(0, 19) == 0 ? pick(-1, 1) * (1 << 26) : pick(-side * OnePixel / 2, 3 * side * OnePixel / 2);
}

int size(int side)
{
    return pick(0, 19) == 0 ? pick(0, 1) << 26 : pick(0, side * OnePixel) / pick(1, 20);
}

Buffer image(int width, int height, bool isMask)
{
    constexpr int TableAt = 13;
    Buffer data(TableAt), rows;
    data[3] = isMask ? 0 : 16;
    for (int y = 0; y < height; y++)
    {
        append(data, TableAt + 3 * height + static_cast<int>(rows.size()), 3);
        for (int x = 0, count; x < width; x += count)
        {
            count = pick(1, 64);
            const int kind = pick(0, 2);
            rows.push_back(static_cast<uint8_t>(kind * 64 + count - 1));
            const Buffer rest = noise((kind == 2 ? count : 0) + (kind == 0 || isMask ? 0 : 2 * count));
            rows.insert(rows.end(), rest.begin(), rest.end());
        }
    }

    data.insert(data.end(), rows.begin(), rows.end());
    return data;
}

} // namespace

Case smoothCase(const Rig& rig, int side)
{
    const Rect clip = rig.state.clip.clippedTo(rig.bounds);
    const int width = clip.isEmpty() ? 1 : pick(1, clip.width());
    const int height = clip.isEmpty() ? 1 : pick(1, clip.height());
    const int x = clip.isEmpty() ? 0 : clip.right + 1 - width;
    const int y = clip.isEmpty() ? 0 : greater(clip.bottom + 1 - height + pick(-5, 5), 0);
    const int kind = pick(JobStroke, rig.state.kind == KindCanvas ? JobCurve : JobImage);
    Case c{"a smooth job", {kind, ::Ink, 0x4321, x, y, width, height, pick(0, 1), pick(0, 1), size(side), size(side)}};
    c.data = noise(width * pick(1, 9));
    std::vector<int>& job = c.numbers;
    if (kind == JobStroke || kind == JobCurve) job.push_back(pick(2, 5));
    for (int i = 0; i < (kind == JobArc ? 2 : 10); i++) job.push_back(position(side));
    for (int i = 0; kind == JobArc && i < 5; i++) job.push_back(pick(-4, 4) * (1 << 26));
    int* arguments = &job[SlotArguments];
    if (kind == JobBox || kind == JobPixelBox) std::sort(arguments + 2, arguments + 6);
    for (int i = 0; kind == JobPixelBox && i < 6; i++) arguments[i] /= (i == 0 ? 8 : 1) * OnePixel;
    for (int i = 3; kind == JobCurve && i < 13; i++) arguments[i] /= OnePixel;
    if (kind == JobImage)
    {
        arguments[0] = pick(0, 70);
        arguments[1] = pick(0, 3);
        arguments[2] = pick(0, 1);
        c.data = image(arguments[0] + width, arguments[1] + height, arguments[2] != 0 && pick(0, 1) == 0);
    }

    c.call = [](Case& a, const Invocation& call) { return smooth(call, view(a.numbers), view(a.data)); };
    c.isExact = false;
    return c;
}
