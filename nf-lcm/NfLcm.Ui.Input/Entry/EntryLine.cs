namespace NfLcm.Ui
{
    // What is being typed, between a key that cancels and, for a password, one that shows or hides it.
    // It has dots for the hidden characters, then the others, then a caret, and keeps its end in view.
    internal sealed class EntryLine : KeyGroup
    {
        private const int CaretWidth = 2, CancelKey = 0;

        private readonly TextEditor _editor;
        private readonly bool _isPassword;

        // The first character that shows. If that is not the text's first, a mark stands before it.
        private int _first;
        private int _dotsLeft, _textLeft, _caretLeft;
        private string _text = string.Empty;

        internal EntryLine(int x, int y, int width, int height, TextEditor editor)
            : base(x, y, width, height)
        {
            _editor = editor;
            _isPassword = editor.IsHidden;
        }

        internal override int KeyCount => _isPassword ? 2 : 1;

        private int KeyWidth => Height < Width / 6 ? Height : Width / 6;

        private int Start => KeyWidth * 6 / 5;

        private int End => Width - (_isPassword ? Start : 0) - CaretWidth;

        private int Dot => (Font.Height / 4) + 1;

        private string CutMark => Font.Contains('…') ? "…" : "...";

        internal override void Locate(int key, out int x, out int y, out int width, out int height)
        {
            width = KeyWidth;
            height = Height;
            x = key == CancelKey ? 0 : Width - width;
            y = 0;
        }

        internal override void Act(int key)
        {
            _editor.Type(JobOf(key));
            lock (SyncRoot) InvalidateKey(key);
        }

        // Shows a text whose first so many characters are hidden.
        internal void Show(char[] characters, int hidden)
        {
            lock (SyncRoot)
            {
                int firstBefore = _first, textLeftBefore = _textLeft, caretBefore = _caretLeft;
                string before = _text;
                if (_first >= characters.Length - 1) _first = 0;
                Place(characters, hidden);
                if (_caretLeft > End) KeepEndInView(characters, hidden);

                int left = Start, right = (caretBefore > _caretLeft ? caretBefore : _caretLeft) + CaretWidth;
                if (_first == firstBefore)
                {
                    bool startsAlike = _textLeft == textLeftBefore
                        && (_text.StartsWith(before) || before.StartsWith(_text));
                    if (startsAlike) left = caretBefore < _caretLeft ? caretBefore : _caretLeft;
                    else left = textLeftBefore < _textLeft ? textLeftBefore : _textLeft;
                }

                Invalidate(left, (Height - Font.Height) / 2, right - left, Font.Height);
            }
        }

        protected override void Draw(Surface surface)
        {
            Theme theme = Theme;
            Font font = Font;
            for (int key = 0; key < KeyCount; key++)
            {
                Locate(key, out int x, out int y, out int width, out int height);
                if (!surface.IsInClip(x, y, width, height)) continue;
                ushort cap = key == PressedKey ? Color : theme.Track;
                KeyCaps.Draw(surface, x, y, width, height, JobOf(key), null, font, theme.TextOn(cap), cap);
            }

            int top = (Height - font.Height) / 2, dot = Dot, dotTop = (Height - dot) / 2;
            if (_first > 0) surface.DrawText(Start, top, CutMark, font, theme.Muted, Background);
            for (int x = _dotsLeft; x < _textLeft; x += dot * 3 / 2)
            {
                if (surface.IsInClip(x, dotTop, dot, dot)) surface.FillSmoothBox(x, dotTop, dot, dot, dot, theme.Text);
            }

            if (_text.Length > 0) surface.DrawText(_textLeft, top, _text, font, theme.Text, Background);
            surface.FillRectangle(_caretLeft, top, CaretWidth, font.Height, Color);
        }

        private char JobOf(int key) =>
            key == CancelKey ? KeyRows.Cancel : _editor.IsHidden ? KeyRows.Reveal : KeyRows.Conceal;

        // The text moves by several characters at a time, so that most keys paint only their own.
        private void KeepEndInView(char[] characters, int hidden)
        {
            // No more characters than pixels can show.
            if (_first < characters.Length - Width) _first = characters.Length - Width;
            do
            {
                _first += (characters.Length - _first + 3) / 4;
                if (_first < characters.Length && TextEditor.IsSecondHalf(characters[_first])) _first++;
                Place(characters, hidden);
            }
            while (_caretLeft > End - ((End - Start) / 8) && _first < characters.Length);
        }

        private void Place(char[] characters, int hidden)
        {
            int plain = hidden > _first ? hidden : _first;
            _text = plain < characters.Length ? new string(characters, plain, characters.Length - plain) : string.Empty;
            _dotsLeft = Start + (_first > 0 ? Font.MeasureWidth(CutMark) : 0);
            _textLeft = _dotsLeft + ((plain - _first) * (Dot * 3 / 2));
            _caretLeft = _textLeft + Font.MeasureWidth(_text);
        }
    }
}
