// A font in the format of docs/reference/formats.md, and the breaking of a text into its lines.
#pragma once

#include "nflcm/cells/cells.h"

namespace nflcm
{

// A line of a text.
struct Line
{
    // Its glyphs, and their width before scaling.
    int count, width;

    // Where the next line starts, or null.
    String next;
};

class Font
{
public:
    explicit Font(Bytes data);

    // Ok, or why a text that was laid out cannot be drawn: damaged data, a missing glyph, or broken UTF-8.
    Status status() const
    {
        return status_;
    }

    // Finds the longest line from a place in a text on that is no wider than the limit, as TextLines.cs does.
    Line layOut(String text, int limit);

    // Reads the next glyph of a line, and moves on.
    void nextGlyph(String& text, Cell& glyph);

    int bits = 1, height = 0;

private:
    // Returns the next character, with a space for a tab. At the end it stays, and returns 0.
    int nextCode(String& text);

    int decodeLong(String& text);

    // A damaged or missing glyph gets no width.
    void findGlyph(int code, Cell& glyph);

    bool findRange(int code);

    Bytes data_;
    int ranges_ = 0;
    Status status_ = StatusOk;

    // The last glyph's range. Neighbours are mostly in one, which saves the search.
    int rangeFirst_ = 0, rangeLength_ = 0, rangeTable_ = 0;
};

} // namespace nflcm
