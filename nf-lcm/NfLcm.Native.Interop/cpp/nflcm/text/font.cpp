#include "font.h"

namespace nflcm
{
namespace
{

constexpr int DepthAt = 3, HeightAt = 7, RangeCountAt = 9, RangesAt = 15;
constexpr int RangeBytes = 7, RangeLengthAt = 3, RangeTableAt = 4, EntryBytes = 3;
constexpr int WidestGlyph = 255;

// Wider lines are left to managed code, so that positions fit an int at any scale.
constexpr int WidestLine = 1 << 24;

// A line may start with any CJK character but punctuation, most of which closes something.
bool mayStartLine(int code)
{
    constexpr int FirstCjk = 0x2E80, CjkPunctuation = 0x3000, FullWidthPunctuation = 0xFF00;
    return code >= FirstCjk && code >> 6 != CjkPunctuation >> 6 && code >> 5 != FullWidthPunctuation >> 5;
}

} // namespace

Font::Font(Bytes data) : data_(data)
{
    if (data.holds(0, RangesAt))
    {
        bits = data.data[DepthAt];
        height = data.data[HeightAt];
        ranges_ = read24(data.data + RangeCountAt);
    }

    const bool isDepth = bits == 1 || bits == 2 || bits == 4;
    if (!isDepth || height == 0 || !data.holds(RangesAt, ranges_ * RangeBytes)) status_ = StatusBadArgument;
}

Line Font::layOut(String text, int limit)
{
    Line line{0, 0, nullptr};

    // The line as it was at the last place where it may break.
    Line broken{0, 0, nullptr};
    while (status_ == StatusOk)
    {
        while (*text == '\r') text++;
        const String start = text;
        const int code = nextCode(text);
        if (code == '\n') line.next = text;
        if (code == '\n' || code == 0) break;

        // Of several spaces, the line ends before the first and the next starts after the last.
        const bool isSpace = code == ' ';
        if ((isSpace || mayStartLine(code)) && broken.next != start) broken = {line.count, line.width, start};
        if (isSpace) broken.next = text;

        Cell glyph;
        findGlyph(code, glyph);
        const int width = line.width + glyph.width;
        if (width > limit && line.count > 0 && !isSpace)
        {
            return broken.count > 0 ? broken : Line{line.count, line.width, start};
        }

        line.count++;
        line.width = width;
        if (width > WidestLine) status_ = StatusDeclined;
    }

    // Spaces that hang over the edge at the end of a paragraph must not push the line aside.
    return line.width > limit && broken.count > 0 ? Line{broken.count, broken.width, line.next} : line;
}

void Font::nextGlyph(String& text, Cell& glyph)
{
    while (*text == '\r') text++;
    findGlyph(nextCode(text), glyph);
}

int Font::nextCode(String& text)
{
    const int first = static_cast<uint8_t>(*text);
    if (first >= 0x80) return decodeLong(text);
    if (first != 0) text++;
    return first == '\t' ? ' ' : first;
}

inline int Font::decodeLong(String& text)
{
    const int first = static_cast<uint8_t>(*text++);
    const int following = first >= 0xF0 ? 3 : first >= 0xE0 ? 2 : 1;
    int code = first & (0x3F >> following);
    int read = 0;
    for (; read < following && (*text & 0xC0) == 0x80; read++) code = (code << 6) | (*text++ & 0x3F);

    const int least = following == 3 ? 0x10000 : following == 2 ? 0x800 : 0x80;
    const bool isWhole = within(first, 0xC0, 0xF7) && read == following;
    if (!isWhole || !within(code, least, 0x10FFFF) || within(code, 0xD800, 0xDFFF)) status_ = StatusDeclined;
    return code;
}

void Font::findGlyph(int code, Cell& glyph)
{
    if (!within(code - rangeFirst_, 0, rangeLength_ - 1) && !findRange(code))
    {
        // Managed code knows whether it is invisible, a fallback's or a box.
        status_ = StatusDeclined;
        glyph.width = 0;
        return;
    }

    const int entry = rangeTable_ + (code - rangeFirst_) * EntryBytes;
    const bool isSound = data_.holds(entry, EntryBytes) && glyph.read(data_, read24(data_.data + entry), bits);
    if (isSound && glyph.width <= WidestGlyph) return;
    status_ = StatusBadArgument;
    glyph.width = 0;
}

inline bool Font::findRange(int code)
{
    for (int low = 0, high = ranges_; low < high;)
    {
        const int middle = (low + high) / 2;
        const uint8_t* range = data_.data + RangesAt + middle * RangeBytes;
        rangeFirst_ = read24(range);
        rangeLength_ = range[RangeLengthAt];
        rangeTable_ = read24(range + RangeTableAt);
        if (within(code - rangeFirst_, 0, rangeLength_ - 1)) return true;
        if (code < rangeFirst_) high = middle;
        if (code >= rangeFirst_) low = middle + 1;
    }

    return false;
}

} // namespace nflcm
