// Checks NfLcm.Smooth's jobs, and puts their pixels on the target.
#include "smooth.h"

#include "nflcm/calls.h"

namespace nflcm
{
namespace smoothing
{
namespace
{

// These limits keep every product within 64 bits. Managed code sends nothing beyond them.
constexpr int FarthestPosition = 1 << 26, LongestDirection = 1 << 29;

[[gnu::always_inline]] inline bool allWithin(const int* numbers, int count, int least, int most)
{
    for (int i = 0; i < count; i++)
    {
        if (!within(numbers[i], least, most)) return false;
    }

    return true;
}

bool isSound(Ints job, Bytes data)
{
    const int* numbers = job.data;
    if (job.length < SlotCount || !allWithin(numbers + SlotX, 4, 0, MaxSide)) return false;

    // All kinds start with two sizes or places that are not negative.
    const int* rest = numbers + SlotArguments + 2;
    if (!allWithin(numbers + SlotArguments, 2, 0, FarthestPosition)) return false;
    if (numbers[SlotKind] == JobImage) return true;
    if (numbers[SlotOverlaps] != 0 && data.length < numbers[SlotWidth]) return false;

    int positions = 4;
    int farthest = FarthestPosition;
    switch (numbers[SlotKind])
    {
    case JobCurve:
        farthest = FarthestCurvePoint * Full;
        [[fallthrough]];
    case JobStroke:
        if (!within(rest[0], 2, (job.length - SlotArguments - 3) / 2)) return false;
        positions = 2 * *rest++;
        break;
    case JobPixelBox:
        if (numbers[SlotArguments] > LargestDiameter) return false;
        [[fallthrough]];
    case JobBox:
        if (rest[0] > rest[2] || rest[1] > rest[3]) return false;
        break;
    case JobArc:
        if (!allWithin(rest + 2, 4, -LongestDirection, LongestDirection)) return false;
        positions = 2;
        break;
    default:
        return false;
    }

    return allWithin(rest, positions, -farthest, farthest);
}

void paintShape(Ink& ink, const Rect& part, const int* job, Bytes mask)
{
    const int width = job[SlotWidth];
    const int height = part.height();
    const bool overlaps = job[SlotOverlaps] != 0;
    const int rows = overlaps ? lesser(mask.length / width, height) : height;
    if (overlaps) ink.mask = mask.data;
    for (int top = part.top; top <= part.bottom; top += rows)
    {
        ink.strip = {0, top, width - 1, lesser(top + rows - 1, part.bottom)};
        if (overlaps) __builtin_memset(mask.data, 0, static_cast<size_t>(rows) * static_cast<size_t>(width));
        if (job[SlotKind] == JobStroke) paintStroke(ink, job);
        if (job[SlotKind] == JobBox) paintBox(ink, job);
        if (job[SlotKind] == JobArc) paintArc(ink, job);
        if (job[SlotKind] == JobPixelBox) paintPixelBox(ink, job);
        if (job[SlotKind] == JobCurve) paintCurve(ink, job);
    }
}

} // namespace

void Ink::paint(int x, int y, int count, int weight)
{
    uint8_t* greatest = mask == nullptr ? nullptr : mask + ((y - strip.top) * strip.width() + x);
    if (weight == Full && count > Capacity / 2)
    {
        send();
        if (greatest != nullptr) __builtin_memset(greatest, Full, static_cast<size_t>(count));
        x += area_.left;
        y += area_.top;
        return call_.target.fill({x, y, x + count - 1, y}, color_);
    }

    for (int i = 0; i < count; i++)
    {
        int share = weight;
        if (greatest != nullptr)
        {
            const int old = greatest[i];
            share = greater(old, weight);
            greatest[i] = static_cast<uint8_t>(share);

            // Memory has had the old weight, and gets what is missing, as a share of what is still uncovered.
            if (call_.memory != nullptr) share = old == Full ? 0 : (share - old) * Full / (Full - old);
        }

        mix(x + i, y, color_, share);
    }
}

void Ink::mix(int x, int y, uint16_t color, int weight)
{
    x += area_.left;
    y += area_.top;
    if (x != left_ + count_ || y != y_ || count_ == Capacity)
    {
        send();
        left_ = x;
        y_ = y;
    }

    const uint16_t behind = call_.memory != nullptr ? swapped(*call_.memory->at(x, y)) : background_;
    waiting_[count_++] = swapped(weight >= Full ? color : blend(behind, color, weight * 256 / Full));
}

void Ink::send()
{
    if (count_ == 0) return;
    call_.target.writeRows({left_, y_, left_ + count_ - 1, y_}, reinterpret_cast<uint8_t*>(waiting_), 2 * count_);
    count_ = 0;
}

void Ink::fillRow(int y, int left, int right, uint16_t color) const
{
    y += area_.top;
    call_.fill({area_.left + greater(left, 0), y, area_.left + lesser(right - 1, strip.right), y}, color);
}

void Ink::blendDown(int x, int y, int weight) const
{
    if (!within(x, 0, strip.right) || !within(y, strip.top, strip.bottom)) return;
    constexpr uint32_t Twice = 0x10001, Channels = 0x07E0F81F;
    Pixel* pixel = call_.memory->at(area_.left + x, area_.top + y);
    uint32_t mixed = (swapped(*pixel) * Twice) & Channels;
    mixed += ((((color_ * Twice) & Channels) - mixed) * static_cast<uint32_t>(weight)) >> WeightShift;
    mixed &= Channels;
    *pixel = swapped(static_cast<uint16_t>(mixed | (mixed >> 16)));
}

} // namespace smoothing

Status smooth(const Invocation& call, Ints job, Bytes data)
{
    using namespace smoothing;
    if (!isSound(job, data)) return StatusBadArgument;

    // Managed code says that a panel needs a background.
    const int* numbers = job.data;
    const bool needsMemory = numbers[SlotKind] >= JobPixelBox;
    if (call.memory == nullptr && (needsMemory || numbers[SlotBackground] < 0)) return StatusDeclined;

    // A job of a recorded frame reaches above and below the band.
    const Rect area = sized(numbers[SlotX], numbers[SlotY], numbers[SlotWidth], numbers[SlotHeight]);
    const Rect shown = area.clippedTo(call.clip);
    if (shown.isEmpty()) return StatusOk;
    if (shown.width() != area.width()) return StatusBadArgument;

    const Rect part{0, shown.top - area.top, area.width() - 1, shown.bottom - area.top};
    const bool isImage = numbers[SlotKind] == JobImage;
    if (isImage && !paintImage(nullptr, part, numbers, data)) return StatusBadArgument;

    Ink ink(call, area, numbers);
    if (isImage) paintImage(&ink, part, numbers, data);
    if (!isImage) paintShape(ink, part, numbers, data);
    ink.send();

    // As in managed code, all of the area counts as changed.
    if (call.memory != nullptr && (needsMemory || !call.memory->isWatched())) call.memory->changed(shown);
    return StatusOk;
}

} // namespace nflcm
