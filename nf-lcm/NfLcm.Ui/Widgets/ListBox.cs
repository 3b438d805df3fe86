using System;

namespace NfLcm.Ui
{
    /// <summary>
    /// A list to pick from. A tap picks and a drag scrolls; keys call <see cref="SelectNext"/> and the like.
    /// </summary>
    /// <remarks>It shows as many whole rows as fit. On round glass the text is centred.</remarks>
    public sealed class ListBox : Widget
    {
        private const int None = -1, Padding = 10, BarWidth = 4, BarGap = 4, ShortestBar = 12;

        private readonly int _rowHeight;
        private int _rows;
        private string[] _items;

        // What fits of each item that has been drawn in this font, and whether that reaches beyond its row.
        private string[] _fitted;
        private bool[] _spills;
        private Font _fittedFont;

        private int _selected = None, _firstShown;

        // The item under the finger until that starts to scroll, and how things stood when it came down.
        private int _pressed = None, _pressY, _firstAtPress;

        /// <summary>Places a list, counting from the corner of its page or card. Its first item is selected.</summary>
        /// <exception cref="ArgumentException">A side is not 1 to 4096, no row fits, or an item is null.</exception>
        public ListBox(int x, int y, int width, int height, string[] items, int rowHeight = 32)
            : base(x, y, width, height)
        {
            _rowHeight = Require(rowHeight, 1, height, nameof(rowHeight));
            _rows = height / rowHeight;
            SetItems(items);
            IsRecorded = true;
        }

        /// <summary>Raised by a tap on an item, which selects it first, and by <see cref="Pick"/>.</summary>
        public event Action Picked;

        /// <inheritdoc/>
        public override bool TakesKeys => true;

        /// <summary>Gets or sets which item is selected, and scrolls to it. It is -1 for none.</summary>
        /// <exception cref="ArgumentOutOfRangeException">There is no such item.</exception>
        public int SelectedIndex
        {
            get => _selected;
            set
            {
                lock (Lock)
                {
                    Require(value, None, _items.Length - 1, nameof(SelectedIndex));
                    Move(ref _selected, value);
                    if (value != None && value < _firstShown) ScrollTo(value);
                    if (value >= _firstShown + _rows) ScrollTo(value - _rows + 1);
                }
            }
        }

        /// <summary>Gets the text of the selected item, or null if there is none.</summary>
        public string SelectedItem
        {
            get
            {
                lock (Lock) return _selected == None ? null : _items[_selected];
            }
        }

        /// <summary>Replaces the items with a copy of these, and selects the first.</summary>
        /// <exception cref="ArgumentNullException">The array or an item is null.</exception>
        public void SetItems(string[] items)
        {
            if (items == null) throw new ArgumentNullException(nameof(items));
            var copy = new string[items.Length];
            for (int i = 0; i < copy.Length; i++) copy[i] = items[i] ?? throw new ArgumentNullException(nameof(items));
            var fitted = new string[copy.Length];
            var spills = new bool[copy.Length];
            lock (Lock)
            {
                if (!Hidden) Marks.Rearrange(this);
                _items = copy;
                _spills = spills;
                _fitted = fitted;
                _selected = copy.Length > 0 ? 0 : None;
                _pressed = None;
                _firstShown = 0;
            }
        }

        /// <summary>Selects the next item, or the first after the last.</summary>
        public void SelectNext()
        {
            lock (Lock)
            {
                if (_items.Length > 0) SelectedIndex = (_selected + 1) % _items.Length;
            }
        }

        /// <summary>Selects the item before, or the last before the first.</summary>
        public void SelectPrevious()
        {
            lock (Lock) SelectedIndex = (_selected > 0 ? _selected : _items.Length) - 1;
        }

        /// <summary>
        /// Raises <see cref="Picked"/> on this thread, if an item is selected and the list is enabled.
        /// </summary>
        public void Pick()
        {
            if (_selected != None && IsEnabled) Picked?.Invoke();
        }

        /// <inheritdoc/>
        protected override void Draw(Surface surface)
        {
            int width = RowWidth(), padding = PaddingFor(width);
            bool isOnFlat = IsFlatUnder(padding, 0, width - (2 * padding), _rows * _rowHeight);
            if (_items.Length > _rows) DrawScrollBar(surface);
            for (int row = 0; row < _rows && _firstShown + row < _items.Length; row++)
            {
                int top = row * _rowHeight;
                if (!surface.IsInClip(0, top, width, _rowHeight)) continue;
                DrawItem(surface, _firstShown + row, top, width, isOnFlat);
            }
        }

        /// <inheritdoc/>
        protected override void OnResize(int width, int height)
        {
            int rows = Require(height, _rowHeight, int.MaxValue, nameof(height)) / _rowHeight;
            _firstShown = LimitFirst(_firstShown, rows);
            _rows = rows;
            _fittedFont = null;
        }

        /// <inheritdoc/>
        protected override bool OnKey(WidgetKey key)
        {
            if (key == WidgetKey.Next) SelectNext();
            if (key == WidgetKey.Previous) SelectPrevious();
            if (key == WidgetKey.Confirm) Pick();
            return key != WidgetKey.Confirm;
        }

        /// <inheritdoc/>
        protected override bool OnPress(int x, int y)
        {
            lock (Lock)
            {
                int row = y / _rowHeight;
                if (row < _rows && _firstShown + row < _items.Length) Move(ref _pressed, _firstShown + row);
                _pressY = y;
                _firstAtPress = _firstShown;
            }

            return true;
        }

        /// <inheritdoc/>
        protected override void OnDrag(int x, int y)
        {
            lock (Lock)
            {
                // To the nearest row, so a wobble of less than half a row is still a tap.
                int halfRows = 2 * (_pressY - y) / _rowHeight;
                int rows = halfRows - (halfRows / 2);
                if (rows != 0) Move(ref _pressed, None);
                if (_pressed == None) ScrollTo(_firstAtPress + rows);
            }
        }

        /// <inheritdoc/>
        protected override bool KeepsDrag(bool isVertical) => isVertical && _items.Length > _rows;

        /// <inheritdoc/>
        protected override void OnRelease(bool isInside)
        {
            lock (Lock)
            {
                int tapped = _pressed;
                Move(ref _pressed, None);
                if (!isInside || tapped == None) return;
                SelectedIndex = tapped;
            }

            Picked?.Invoke();
        }

        private static int PaddingFor(int width) => width < 4 * Padding ? width / 8 : Padding;

        // Moves the selection or the press to another item.
        private void Move(ref int mark, int item)
        {
            if (item == mark) return;
            InvalidateItem(mark);
            InvalidateItem(item);
            mark = item;
        }

        private void InvalidateItem(int item)
        {
            int row = item - _firstShown;
            if (row >= 0 && row < _rows) Marks.Add(this, 0, row * _rowHeight, RowWidth(), (row + 1) * _rowHeight);
        }

        private int LimitFirst(int first, int rows)
        {
            if (first > _items.Length - rows) first = _items.Length - rows;
            return first < 0 ? 0 : first;
        }

        private void ScrollTo(int first)
        {
            first = LimitFirst(first, _rows);
            if (first != _firstShown) Marks.Add(this);
            _firstShown = first;
        }

        private int RowWidth() => _items.Length > _rows ? Width - BarWidth - BarGap : Width;

        private void DrawItem(Surface surface, int item, int top, int width, bool isOnFlat)
        {
            Theme theme = Theme;
            bool isEnabled = IsEnabled;
            int padding = PaddingFor(width);
            int room = width - (2 * padding);
            ushort fill;
            bool isFlat;
            if (item == _selected || item == _pressed)
            {
                fill = item == _selected && isEnabled ? Color : theme.Track;
                isFlat = padding >= theme.CornerRadius || padding >= _rowHeight / 2;
                surface.FillSmoothBox(0, top, width, _rowHeight, theme.CornerRadius, fill);
            }
            else
            {
                fill = Background;
                isFlat = isOnFlat;
            }

            Font font = Font;
            string text = FitItem(item, font, room);
            bool isCentered = Root.Owner.IsRound;
            TextAnchor anchor = isCentered ? TextAnchor.Center | TextAnchor.Middle : TextAnchor.Middle;
            ushort ink = isEnabled ? theme.TextOn(fill) : theme.Muted;
            int x = isCentered ? width / 2 : padding, y = top + (_rowHeight / 2);
            bool spills = _spills[item];
            if (spills) surface.PushClip(padding, top, room, _rowHeight);
            if (isFlat) surface.DrawTextAt(x, y, anchor, text, font, ink, fill);
            else surface.DrawTextAt(x, y, anchor, text, font, ink);
            if (spills) surface.PopClip();
        }

        private string FitItem(int item, Font font, int room)
        {
            if (font != _fittedFont) Array.Clear(_fitted, 0, _fitted.Length);
            _fittedFont = font;
            if (_fitted[item] is string known) return known;

            string text = _items[item];
            bool isShortLine = text.Length <= TextFit.LongText && TextFit.IsSurelyOneLine(text);
            _spills[item] = !isShortLine || font.Height > _rowHeight || font.MeasureWidth(text) >= room;
            return _fitted[item] = _spills[item] ? TextFit.Box(text, font, room, _rowHeight, wraps: false) : text;
        }

        private void DrawScrollBar(Surface surface)
        {
            int height = _rows * _rowHeight;
            int length = height * _rows / _items.Length;
            if (length < ShortestBar && height > ShortestBar) length = ShortestBar;
            int top = (height - length) * _firstShown / (_items.Length - _rows);
            surface.FillSmoothBox(Width - BarWidth, top, BarWidth, length, BarWidth, Theme.Muted);
        }
    }
}
