using System;

namespace NfLcm.Ui
{
    /// <summary>Handles the answer to a dialog: the index of its button.</summary>
    public delegate void AnswerHandler(int button);

    /// <summary>A card over everything else. While it is open, no touch and no key reaches anything beneath.</summary>
    /// <remarks>Any thread may show or close it. One that is shown later lies over it.</remarks>
    public sealed class Dialog
    {
        private readonly Screen _screen;
        private readonly Shield _shield = new Shield();

        // Without a text, the card is the user's own. With one, there is a card only while the dialog is open.
        private readonly string _text;
        private readonly string[] _buttons;
        private Card _card;

        /// <summary>Makes a dialog of a text and buttons, which is fitted to the glass when it is shown.</summary>
        /// <param name="screen">The screen to show it on.</param>
        /// <param name="text">The message or question.</param>
        /// <param name="buttons">The buttons' texts. A focus starts on the first, so make that the safe one.</param>
        /// <exception cref="ArgumentNullException">An argument or a button's text is null.</exception>
        public Dialog(Screen screen, string text, params string[] buttons)
        {
            _screen = screen ?? throw new ArgumentNullException(nameof(screen));
            _text = text ?? throw new ArgumentNullException(nameof(text));
            _buttons = new string[(buttons ?? throw new ArgumentNullException(nameof(buttons))).Length];
            for (int i = 0; i < buttons.Length; i++)
            {
                _buttons[i] = buttons[i] ?? throw new ArgumentNullException(nameof(buttons));
            }
        }

        /// <summary>Makes a dialog of a card of your own, whose place counts from the corner of the glass.</summary>
        /// <exception cref="ArgumentNullException">The screen or the card is null.</exception>
        public Dialog(Screen screen, Card card)
        {
            _screen = screen ?? throw new ArgumentNullException(nameof(screen));
            _card = card ?? throw new ArgumentNullException(nameof(card));
        }

        /// <summary>Raised when one of the buttons has been clicked. The dialog has closed by then.</summary>
        public event AnswerHandler Answered;

        /// <summary>Gets a value indicating whether the dialog is open.</summary>
        public bool IsOpen => _shield.Parent != null;

        /// <summary>Opens the dialog, unless it is open. It returns at once.</summary>
        /// <exception cref="ArgumentException">Your card has been added somewhere else.</exception>
        public void Show()
        {
            lock (Shield.WidgetLock)
            {
                if (IsOpen) return;
                if (_text != null) _card = MessageCard.Make(_screen, _text, _buttons, Answer);
                _screen.Overlay.Add(_shield, _card);
            }
        }

        /// <summary>Closes the dialog without an answer, if it is open.</summary>
        public void Close()
        {
            lock (Shield.WidgetLock)
            {
                if (!IsOpen) return;
                _screen.Overlay.Remove(_card);
                _screen.Overlay.Remove(_shield);
                if (_text != null) _card = null;
            }
        }

        private void Answer(int button)
        {
            Close();
            Answered?.Invoke(button);
        }
    }
}
