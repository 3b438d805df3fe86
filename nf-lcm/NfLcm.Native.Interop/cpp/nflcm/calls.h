// One function for each extern of NativeMethods.cs, which says what they do. They trust no argument: a bad one is
// refused before a pixel has changed.
#pragma once

#include "invocation.h"

namespace nflcm
{

int version();

Status send(Ints state, int command, Bytes data, int offset, int count);

Status rectangle(const Invocation& call, int x, int y, int width, int height, uint16_t color);

Status roundedRectangle(const Invocation& call, int x, int y, int width, int height, int radius, bool filled,
                        uint16_t color);

Status ellipse(const Invocation& call, int x, int y, int radiusX, int radiusY, bool filled, uint16_t color);

Status arc(const Invocation& call, int x, int y, int inner, int outer, double start, double sweep, bool filled,
           uint16_t color);

Status line(const Invocation& call, int x0, int y0, int x1, int y1, int thickness, uint16_t color);

Status polyline(const Invocation& call, Ints values, int length, bool closed, int thickness, uint16_t color);

Status triangle(const Invocation& call, int x0, int y0, int x1, int y1, int x2, int y2, uint16_t color);

Status polygon(const Invocation& call, Ints values, int offset, int length, Ints work, uint16_t color);

Status gradient(const Invocation& call, int x, int y, int width, int height, uint16_t first, uint16_t last,
                bool vertical);

Status text(const Invocation& call, int x, int y, int width, int height, String characters, Bytes data, int scale,
            uint16_t foreground, int background, int layout);

Status picture(const Invocation& call, int x, int y, Bytes data, Bytes palette);

Status slice(const Invocation& call, int x, int y, Bytes header, Bytes palette, Bytes data, int at);

Status bitmap(const Invocation& call, int x, int y, int width, int height, Bytes bits, int scale, uint16_t foreground,
              int background);

Status blit(const Invocation& call, int x, int y, int width, int height, Bytes pixels, int offset, int stride);

Status blitKeyed(const Invocation& call, int x, int y, int width, int height, Bytes pixels, int offset, int stride,
                 uint16_t key);

Status blitBlended(const Invocation& call, int x, int y, int width, int height, Bytes pixels, int offset, int stride,
                   int alpha);

Status shift(const Invocation& call, int dx, int dy, uint16_t fill);

// The extern Smooth. It calls one of the two functions below, or declines a kind that the firmware lacks.
Status runJob(const Invocation& call, Ints job, Bytes data);

// The kinds below this one are NfLcm.Smooth's.
constexpr int JobJpeg = 64;

Status smooth(const Invocation& call, Ints job, Bytes data);

Status jpeg(const Invocation& call, Ints job, Bytes data);

} // namespace nflcm
