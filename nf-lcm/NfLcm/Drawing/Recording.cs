using System;

namespace NfLcm
{
    // Keeps a frame's drawing calls with their clips and the bands that each can touch,
    // so that a band pays only for those that reach it.
    // When it is full, it has the band stop recording, and the rest of the frame's callback draws straight away.
    internal sealed class Recording : DrawingCalls
    {
        // One for each bit of an int, but its sign.
        internal const int MostBands = 31;

        // Whether it stopped for lack of room, so that fewer rows might fit.
        internal bool IsFull;

        // A call is a bit for each band that it reaches, a header, and six arguments.
        // From its low bits up, the header has the colour, the kind, and where the clip is in the numbers.
        private const int CallInts = 8, HeaderAt = 1, ArgumentsAt = 2;
        private const int KindShift = 16, KindMask = 15, ClipShift = 20;
        private const int MostCalls = 72, MostObjects = 48, MostArcs = 8;
        private const int CallAndClipInts = CallInts + Target.RunInts;
        private const int NumbersLength = (MostCalls * CallInts) + Target.RunInts;

        // In place of a clip's index: the whole band, and one that is not among the numbers yet.
        private const int NoClip = 0, NewClip = -1;

        private readonly Canvas _band;
        private readonly MemoryTarget _memory;

        // Each is made when it is first needed.
        // Calls fill the numbers from the front, and their clips, corners and jobs from the back.
        private int[] _numbers, _job;
        private object[] _objects;
        private double[] _angles;
        private int _callsEnd, _extrasStart, _objectsEnd, _anglesEnd;

        private int _clipAt;

        // The calls before this one lie above the band.
        private int _firstToReplay;

        // The first band.
        private int _top, _rows;

        internal Recording(Canvas band)
        {
            _band = band;
            _memory = band.Memory;
        }

        private enum Kind
        {
            Rectangle,
            RoundedRectangle,
            Ellipse,
            Arc,
            Line,
            Triangle,
            Polygon,
            Gradient,
            Text,
            Job,
        }

        // Until Stop nothing is drawn, and the band pretends to reach down to a row, so that clips do too.
        internal void Start(int bottom)
        {
            Clear();
            IsFull = false;
            _callsEnd = _anglesEnd = _firstToReplay = 0;
            _extrasStart = NumbersLength;
            _clipAt = NoClip;
            _top = _memory.Top;
            _rows = _memory.Bottom + 1 - _top;
            _memory.Bottom = _memory.ClipBottom = bottom;
        }

        // Draws the band's share, and leaves the caller with the band's part of its clip.
        internal void Stop(Painter painter)
        {
            MemoryTarget memory = _memory;
            int left = memory.ClipLeft, top = memory.ClipTop, right = memory.ClipRight, bottom = memory.ClipBottom;
            memory.Bottom = memory.ClipBottom = _top + _rows - 1;
            memory.ClipLeft = memory.Left;
            memory.ClipTop = _top;
            memory.ClipRight = memory.Right;
            Replay(painter);
            memory.SetClip(left, top, right, bottom);
            painter.ClipChanged();
        }

        internal void Clear()
        {
            if (_objectsEnd > 0) Array.Clear(_objects, 0, _objectsEnd);
            _objectsEnd = 0;
        }

        // Carries out the calls that reach the band, which starts without a clip.
        internal void Replay(Painter painter)
        {
            int[] numbers = _numbers;
            int band = 1 << ((_memory.Top - _top) / _rows);
            int clipAt = NoClip;
            int at = _firstToReplay, end = _callsEnd;
            while (at < end && numbers[at] < band) at += CallInts;
            for (_firstToReplay = at; at < end; at += CallInts)
            {
                if ((numbers[at] & band) == 0) continue;
                int header = numbers[at + HeaderAt];
                if (header >> ClipShift != clipAt) UseClip(painter, clipAt = header >> ClipShift);
                var color = (ushort)header;
                int a = numbers[at + ArgumentsAt], b = numbers[at + ArgumentsAt + 1];
                int c = numbers[at + ArgumentsAt + 2];
                var kind = (Kind)((header >> KindShift) & KindMask);
                if (kind == Kind.Job)
                {
                    Array.Copy(numbers, a, _job, 0, b);
                    painter.Job(_job, b, (byte[])_objects[c], (JobPainter)_objects[c + 1]);
                    continue;
                }

                int d = numbers[at + ArgumentsAt + 3], e = numbers[at + ArgumentsAt + 4];
                int f = numbers[at + ArgumentsAt + 5];
                switch (kind)
                {
                    case Kind.Rectangle:
                        painter.Rectangle(a, b, c, d, color);
                        break;
                    case Kind.RoundedRectangle:
                        painter.RoundedRectangle(a, b, c, d, e, f != 0, color);
                        break;
                    case Kind.Ellipse:
                        painter.Ellipse(a, b, c, d, f != 0, color);
                        break;
                    case Kind.Arc:
                        painter.Arc(a, b, c, d, _angles[e], _angles[e + 1], f != 0, color);
                        break;
                    case Kind.Line:
                        painter.Line(a, b, c, d, e, color);
                        break;
                    case Kind.Triangle:
                        painter.Triangle(a, b, c, d, e, f, color);
                        break;
                    case Kind.Polygon:
                        painter.Polygon(numbers, a, b, color);
                        break;
                    case Kind.Gradient:
                        painter.Gradient(a, b, c, d, color, (ushort)e, f != 0);
                        break;
                    case Kind.Text:
                        var text = (string)_objects[f >> 8];
                        var font = (Font)_objects[(f >> 8) + 1];
                        painter.Text(a, b, c, d, text, font, color, e, (TextLayout)(byte)f);
                        break;
                }
            }
        }

        internal override void ClipChanged() => _clipAt = NewClip;

        internal override void Rectangle(int x, int y, int width, int height, ushort color) =>
            Add(Kind.Rectangle, color, y, (long)y + height - 1, x, y, width, height, 0, 0);

        internal override void RoundedRectangle(
            int x, int y, int width, int height, int radius, bool fill, ushort color) =>
            Add(Kind.RoundedRectangle, color, y, (long)y + height - 1, x, y, width, height, radius, fill ? 1 : 0);

        internal override void Ellipse(int x, int y, int radiusX, int radiusY, bool fill, ushort color) =>
            Add(Kind.Ellipse, color, (long)y - radiusY, (long)y + radiusY, x, y, radiusX, radiusY, 0, fill ? 1 : 0);

        internal override void Arc(
            int x, int y, int inner, int outer, double start, double sweep, bool fill, ushort color)
        {
            Polar.CheckAngle(start + sweep);
            int at = _anglesEnd;
            if (at == MostArcs * 2)
            {
                Overflow().Arc(x, y, inner, outer, start, sweep, fill, color);
                return;
            }

            _angles ??= new double[MostArcs * 2];
            _angles[at] = start;
            _angles[at + 1] = sweep;
            _anglesEnd += 2;
            Add(Kind.Arc, color, (long)y - outer, (long)y + outer, x, y, inner, outer, at, fill ? 1 : 0);
        }

        internal override void Line(int x0, int y0, int x1, int y1, int thickness, ushort color)
        {
            long reach = (thickness / 2) + 1;
            long top = (y0 < y1 ? y0 : y1) - reach;
            long bottom = (y0 < y1 ? y1 : y0) + reach;
            Add(Kind.Line, color, top, bottom, x0, y0, x1, y1, thickness, 0);
        }

        // Kept as its lines and discs, so that a band pays only for those that reach it. All of them must fit.
        internal override void Polyline(int[] points, int length, bool closed, int thickness, ushort color)
        {
            int calls = thickness > 2 ? length : length / 2;
            if (calls < SpareInts() / CallInts) base.Polyline(points, length, closed, thickness, color);
            else Overflow().Polyline(points, length, closed, thickness, color);
        }

        internal override void Triangle(int x0, int y0, int x1, int y1, int x2, int y2, ushort color)
        {
            int top = y0 < y1 ? y0 : y1;
            int bottom = y0 < y1 ? y1 : y0;
            Add(Kind.Triangle, color, top < y2 ? top : y2, bottom > y2 ? bottom : y2, x0, y0, x1, y1, x2, y2);
        }

        internal override void Polygon(int[] points, int offset, int length, ushort color)
        {
            if (length > SpareInts() - (2 * CallInts))
            {
                Overflow().Polygon(points, offset, length, color);
                return;
            }

            int top = int.MaxValue, bottom = int.MinValue;
            for (int at = offset + 1; at < offset + length; at += 2)
            {
                if (points[at] < top) top = points[at];
                if (points[at] > bottom) bottom = points[at];
            }

            Add(Kind.Polygon, color, top, bottom, KeepCopy(points, offset, length), length, 0, 0, 0, 0);
        }

        internal override void Gradient(
            int x, int y, int width, int height, ushort first, ushort last, bool vertical) =>
            Add(Kind.Gradient, first, y, (long)y + height - 1, x, y, width, height, last, vertical ? 1 : 0);

        internal override void Text(
            int x, int y, int width, int height, string text, Font font,
            ushort foreground, int background, TextLayout layout)
        {
            if (_objectsEnd == MostObjects || text == null || font == null)
            {
                Overflow().Text(x, y, width, height, text, font, foreground, background, layout);
                return;
            }

            long top = y, bottom = (long)y + height - 1;
            if (width == TextBlocks.NoBox)
            {
                // It is kept as starting at its top, so that no band need count its lines again.
                int reach = TextLines.IsSurelyOneLine(text) ? font.Height : font.MeasureHeight(text);
                if ((layout & TextLayout.Middle) != 0) top += -reach >> 1;
                else if ((layout & TextLayout.Bottom) != 0) top -= reach;
                layout &= TextLayout.Center | TextLayout.Right;
                bottom = top + reach - 1;
            }

            if (top > _memory.ClipBottom || bottom < _memory.ClipTop) return;
            int at = KeepPair(text, font);
            Add(Kind.Text, foreground, top, bottom, x, (int)top, width, height, background, (at << 8) | (byte)layout);
        }

        internal override bool Job(int[] job, int length, byte[] data, JobPainter paint)
        {
            if (length == 0) return _band.Painter.Job(job, length, data, paint);
            if (_objectsEnd == MostObjects || length > SpareInts() - (2 * CallInts))
            {
                return Overflow().Job(job, length, data, paint);
            }

            if (_job == null || _job.Length < job.Length) _job = new int[job.Length];
            int top = job[JobTopAt], bottom = top + job[JobHeightAt] - 1;
            Add(Kind.Job, 0, top, bottom, KeepCopy(job, 0, length), length, KeepPair(data, paint), 0, 0, 0);
            return true;
        }

        // What is free, less the room for a clip.
        private int SpareInts() => _extrasStart - _callsEnd - Target.RunInts;

        private Painter Overflow()
        {
            IsFull = true;
            return _band.Painter;
        }

        private int[] MakeNumbers()
        {
            _numbers = new int[NumbersLength];
            Headroom.Ensure();
            return _numbers;
        }

        // A copy, as the caller may use its array again.
        private int KeepCopy(int[] values, int offset, int length)
        {
            Array.Copy(values, offset, _numbers ?? MakeNumbers(), _extrasStart -= length, length);
            return _extrasStart;
        }

        private int KeepPair(object first, object second)
        {
            object[] objects = _objects ??= new object[MostObjects];
            int at = _objectsEnd;
            objects[at] = first;
            objects[at + 1] = second;
            _objectsEnd = at + 2;
            return at;
        }

        // There is always room for one more call and its clip.
        private void Add(Kind kind, ushort color, long top, long bottom, int a, int b, int c, int d, int e, int f)
        {
            MemoryTarget memory = _memory;
            if (top < memory.ClipTop) top = memory.ClipTop;
            if (bottom > memory.ClipBottom) bottom = memory.ClipBottom;
            if (top > bottom) return;

            // A job has been cut down to its clip.
            int[] numbers = _numbers ?? MakeNumbers();
            int clipAt = kind == Kind.Job ? NoClip : _clipAt;
            if (clipAt == NewClip)
            {
                clipAt = _clipAt = _extrasStart -= Target.RunInts;
                numbers[clipAt] = memory.ClipLeft;
                numbers[clipAt + 1] = memory.ClipTop;
                numbers[clipAt + 2] = memory.ClipRight;
                numbers[clipAt + 3] = memory.ClipBottom;
            }

            int at = _callsEnd;
            int firstBand = ((int)top - _top) / _rows, lastBand = ((int)bottom - _top) / _rows;
            numbers[at] = (int.MaxValue >> (MostBands - 1 - lastBand)) >> firstBand << firstBand;
            numbers[at + HeaderAt] = (clipAt << ClipShift) | ((int)kind << KindShift) | color;
            numbers[at + ArgumentsAt] = a;
            numbers[at + ArgumentsAt + 1] = b;
            numbers[at + ArgumentsAt + 2] = c;
            numbers[at + ArgumentsAt + 3] = d;
            numbers[at + ArgumentsAt + 4] = e;
            numbers[at + ArgumentsAt + 5] = f;
            _callsEnd = at + CallInts;
            if (_extrasStart - _callsEnd < CallAndClipInts) Overflow();
        }

        // The clip is that of a call which reaches the band, and so does too.
        private void UseClip(Painter painter, int at)
        {
            MemoryTarget memory = _memory;
            int[] numbers = _numbers;
            bool isWhole = at == NoClip;
            memory.ClipLeft = isWhole ? memory.Left : numbers[at];
            memory.ClipTop = isWhole || numbers[at + 1] < memory.Top ? memory.Top : numbers[at + 1];
            memory.ClipRight = isWhole ? memory.Right : numbers[at + 2];
            memory.ClipBottom = isWhole || numbers[at + 3] > memory.Bottom ? memory.Bottom : numbers[at + 3];
            painter.ClipChanged();
        }
    }
}
