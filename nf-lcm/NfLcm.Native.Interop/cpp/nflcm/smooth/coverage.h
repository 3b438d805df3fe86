// The parts that smooth shapes are made of. Each gives a pixel's weight, and cuts down "run": the number of pixels to
// its right that have the same. So solid and blank stretches cost no more than one pixel does.
#pragma once

#include "smooth.h"

namespace nflcm::smoothing
{

inline int64_t dot(Point a, Point b)
{
    return int64_t{a.x} * b.x + int64_t{a.y} * b.y;
}

// A length times a part of a direction.
inline int scaled(int direction, int length)
{
    return static_cast<int>((int64_t{direction} * length) >> UnitShift);
}

// The square root of a positive number, rounded down.
int root(int64_t square, int guess);

// Whether a depth is not negative. It grows by the slope with each position, and the run ends before the answer
// changes.
bool isReached(int64_t depth, int slope, int& run);

// As HalfPlane.cs.
struct HalfPlane
{
    static constexpr int Outside = -1;

    void set(int directionX, int directionY, const Point& at, int64_t depthThere);
    void flip(int64_t depthOfEdge);
    int64_t depth(int x, int y) const;

    // Returns Outside for a depth that is not positive.
    int weight(int x, int y, int& run) const;

    // The depth of the first pixel, and how it grows from one position to the next.
    int64_t origin;
    int slopeX, slopeY;
};

// As RoundBox.cs.
class RoundBox
{
public:
    void set(int left, int top, int right, int bottom, int radius);
    void setCircle(Point center, int radius);
    int weight(int x, int y, int& run);

private:
    // A stretch of a row, without its right end, and how far it reaches beyond the core.
    struct Columns
    {
        int left, right, reach;
    };

    // Finds the pixels of the row that lie at least so far inside.
    void measure(Columns& columns, int inside) const;

    Rect core_;
    int diameter_, strength_;
    int64_t outerSquare_;

    // The row that was measured: how far it is from the core, what it touches, and what it covers fully.
    int y_, down_;
    Columns touched_, solid_;
};

class Shape
{
public:
    // Paints the pixels that a box touches, whose sides are positions.
    void paint(Ink& ink, const Rect& around);

protected:
    ~Shape() = default;

    // At most Full. Anything under 1 is blank.
    virtual int weight(int x, int y, int& run) = 0;
};

} // namespace nflcm::smoothing
