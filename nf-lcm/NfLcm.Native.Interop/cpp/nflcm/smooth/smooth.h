// NfLcm.Smooth's jobs. Each pixel gets exactly the weight that the managed rasteriser gives it.
#pragma once

#include "nflcm/invocation.h"

namespace nflcm::smoothing
{

// The layout of a job, as in NfLcm.Smooth's Slot.cs, which says what the numbers mean.
enum Slot
{
    SlotKind,
    SlotColor,
    SlotBackground,
    SlotX,
    SlotY,
    SlotWidth,
    SlotHeight,
    SlotIsSquare,
    SlotOverlaps,
    SlotArguments,
    SlotCount = 18,
};

enum JobKind
{
    JobStroke,
    JobBox,
    JobArc,
    JobImage,
    JobPixelBox,
    JobCurve,
};

struct Point
{
    int x, y;
};

struct StrokeArguments
{
    int startRadius, endRadius, pointCount;
};

struct BoxArguments
{
    int radius, thickness, left, top, right, bottom;
};

struct ArcArguments
{
    int radius, thickness;
    Point center, start, end;
    int isOverHalf;
};

struct ImageArguments
{
    int x, y, isTinted;
};

// The sides are whole pixels, and the right and bottom ones are just outside.
struct PixelBoxArguments
{
    int diameter, unused, left, top, right, bottom;
};

struct CurveArguments
{
    int shade, floor, pointCount;
};

// These keep the products of a pixel box and of a curve within 32 bits.
constexpr int LargestDiameter = 1 << 15, FarthestCurvePoint = 1 << 13;

template <class Arguments>
const Arguments& argumentsOf(const int* job)
{
    return *reinterpret_cast<const Arguments*>(job + SlotArguments);
}

// The units of Fixed.cs.
constexpr int PixelShift = 8, OnePixel = 1 << PixelShift, HalfPixel = OnePixel / 2;
constexpr int UnitShift = 28;
constexpr int64_t Unit = 1 << UnitShift, PixelDeep = OnePixel * Unit;
constexpr int WeightShift = 5, Full = 1 << WeightShift, DepthToWeight = PixelShift + UnitShift - WeightShift;
constexpr int Bias = OnePixel / Full / 2;

// Blends pixels into the job's area, from whose corner its coordinates count, and sends those that touch together.
class Ink
{
public:
    Ink(const Invocation& call, const Rect& area, const int* job)
        : call_(call), area_(area), color_(static_cast<uint16_t>(job[SlotColor])),
          background_(static_cast<uint16_t>(job[SlotBackground]))
    {
    }

    // Paints the job's colour by a weight from 1 to Full.
    void paint(int x, int y, int count, int weight);

    // Blends in one pixel of any colour. It takes no notice of the mask.
    void mix(int x, int y, uint16_t color, int weight);

    void send();

    // For memory only, and at once: fills what the strip has of a row's columns, of which the right one is left out.
    void fillRow(int y, int left, int right, uint16_t color) const;

    // For memory only, and at once: blends the job's colour into a pixel if the strip has it, and rounds down.
    void blendDown(int x, int y, int weight) const;

    uint16_t color() const
    {
        return color_;
    }

    // The part of the area that is being painted.
    Rect strip{};

    // The greatest weight so far of each pixel of the strip, for a shape that overlaps itself; or null.
    uint8_t* mask = nullptr;

private:
    static constexpr int Capacity = 32;

    const Invocation& call_;
    const Rect& area_;
    uint16_t color_, background_;

    // The pixels that wait, and where on the target they go.
    int left_ = 0, y_ = 0, count_ = 0;
    uint16_t waiting_[Capacity];
};

// These paint the ink's strip. The job's numbers have been checked.
void paintStroke(Ink& ink, const int* job);
void paintBox(Ink& ink, const int* job);
void paintArc(Ink& ink, const int* job);
void paintPixelBox(const Ink& ink, const int* job);
void paintCurve(const Ink& ink, const int* job);

// Without an ink it only checks the rows that it would paint. Returns false if the data does not hold them.
bool paintImage(Ink* ink, const Rect& strip, const int* job, Bytes data);

} // namespace nflcm::smoothing
