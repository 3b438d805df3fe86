// Places the lines of a text and paints the box around them, as TextBlocks.cs does.
#include "font.h"
#include "nflcm/calls.h"

namespace nflcm
{
namespace
{

// The flags of TextLayout.
constexpr int Center = 1, Right = 2, Middle = 4, Bottom = 8, Wrap = 16;

constexpr int NoBox = -1, NoBackground = -1, LargestScale = 10;

// Within these, every position fits an int.
constexpr int Farthest = 1 << 28, MostLines = 1 << 16;

// The glyphs that go through one window.
constexpr int Batch = 16;

bool isNear(int value)
{
    return within(value, -Farthest, Farthest);
}

class TextBlock
{
public:
    TextBlock(String text, Font& font, int scale, uint16_t foreground, int background)
        : text_(text), font_(font), scale_(scale), lineHeight_(font.height * scale), foreground_(foreground),
          background_(background)
    {
    }

    // Returns the rectangle outside which nothing is drawn.
    Rect place(int x, int y, int width, int height, int layout)
    {
        const bool isBoxed = width != NoBox;
        x_ = x;
        width_ = isBoxed ? width : 0;
        layout_ = layout;
        limit_ = isBoxed && (layout & Wrap) != 0 ? width / scale_ : INT32_MAX;
        paintsMargins_ = isBoxed && background_ != NoBackground;
        lines_ = limit_ == INT32_MAX ? countParagraphs() : countLines();

        const int textHeight = lesser(lines_, MostLines) * lineHeight_;
        const int spare = (isBoxed ? height : 0) - textHeight;
        y_ = y + ((layout & Middle) != 0 ? spare >> 1 : (layout & Bottom) != 0 ? spare : 0);
        return isBoxed ? sized(x, y, width, height) : Rect{0, y_, MaxSide, y_ + textHeight - 1};
    }

    // Looks at every character, so that nothing is drawn of a text that cannot be finished.
    Status check()
    {
        if (limit_ == INT32_MAX) countLines();
        return font_.status();
    }

    bool isTooLong() const
    {
        return lines_ > MostLines;
    }

    // The rest is what is still to be painted.
    void draw(const Invocation& call, Rect& rest)
    {
        const auto background = static_cast<uint16_t>(background_);
        if (background_ != NoBackground) mixInks(inks_, font_.bits, foreground_, background);

        String text = text_;
        for (int y = y_; text != nullptr && y <= rest.bottom; y += lineHeight_)
        {
            const Line line = font_.layOut(text, limit_);
            const int spare = width_ - line.width * scale_;
            const int x = x_ + ((layout_ & Center) != 0 ? spare >> 1 : (layout_ & Right) != 0 ? spare : 0);
            Rect area = sized(x, y, line.width * scale_, lineHeight_);
            if (area.clipTo(rest))
            {
                drawLine(call, text, line.count, x, y, area);
                if (paintsMargins_) call.fillAround({rest.left, rest.top, rest.right, area.bottom}, area, background);
                rest.top = area.bottom + 1;
            }

            text = line.next;
        }

        if (paintsMargins_) call.fill(rest, background);
    }

private:
    int countParagraphs() const
    {
        int count = 1;
        for (String at = text_; *at != 0; at++) count += *at == '\n' ? 1 : 0;
        return count;
    }

    [[gnu::always_inline]] int countLines()
    {
        int count = 0;
        for (String at = text_; at != nullptr; at = font_.layOut(at, limit_).next) count++;
        return count;
    }

    [[gnu::noinline]] void drawLine(const Invocation& call, String text, int count, int x, int y, const Rect& area)
    {
        Cell cells[Batch];
        while (count > 0 && x <= area.right)
        {
            CellRow row{cells, 0, font_.bits, scale_, x, y, area};
            for (; count > 0 && x <= area.right && row.count < Batch; count--)
            {
                Cell& cell = cells[row.count];
                font_.nextGlyph(text, cell);
                x += cell.width * scale_;
                if (x <= area.left) row.x = x;
                if (x > area.left && cell.width > 0) row.count++;
            }

            if (row.count == 0) return;
            row.area.left = greater(area.left, row.x);
            row.area.right = lesser(area.right, x - 1);
            background_ == NoBackground ? overlayCells(call, row, foreground_) : paintCells(call, row, inks_);
        }
    }

    String text_;
    Font& font_;
    int scale_, lineHeight_;
    uint16_t foreground_;
    int background_;

    // The first line's top, and the box's left edge and width.
    int y_ = 0, x_ = 0, width_ = 0;
    int layout_ = 0, limit_ = 0, lines_ = 0;
    bool paintsMargins_ = false;
    Pixel inks_[16];
};

} // namespace

Status text(const Invocation& call, int x, int y, int width, int height, String characters, Bytes data, int scale,
            uint16_t foreground, int background, int layout)
{
    Font font(data);
    const bool isSound = font.status() == StatusOk && within(scale, 1, LargestScale) && within(background, -1, 0xFFFF);
    if (!isSound || width < NoBox) return StatusBadArgument;
    const bool fits = isNear(x) && isNear(y) && isNear(width) && isNear(height);
    if (!fits || characters == nullptr) return StatusDeclined;

    TextBlock block(characters, font, scale, foreground, background);
    Rect area = block.place(x, y, width, height, layout);
    if (block.isTooLong()) return StatusDeclined;
    if (!area.clipTo(call.clip)) return StatusOk;
    const Status status = block.check();
    if (status == StatusOk) block.draw(call, area);
    return status;
}

} // namespace nflcm
