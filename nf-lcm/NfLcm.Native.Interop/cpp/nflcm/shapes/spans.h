#pragma once

#include "nflcm/invocation.h"

namespace nflcm
{

// Fills a shape that arrives row by row, from the top. On a panel, where each rectangle costs a window, a span that
// lies right under an equal one joins it.
class Spans
{
public:
    Spans(const Invocation& call, uint16_t color) : call_(call), color_(color)
    {
    }

    Spans(const Spans&) = delete;
    Spans& operator=(const Spans&) = delete;

    // Draws what is still open.
    ~Spans();

    // The row lies in the clip rectangle. The span may be empty, or reach beyond it.
    void add(int left, int right, int y);

private:
    static constexpr int Capacity = 4;

    const Invocation& call_;
    uint16_t color_;
    int count_ = 0;
    Rect open_[Capacity];
};

// The greatest whole number that is no greater than x. Far off the surface, any column that is off it too.
int columnAt(double x);

} // namespace nflcm
