using System;

namespace NfLcm.Ui
{
    /// <summary>Holds widgets, and cuts off what reaches beyond it: a page, a card, or a group of your own.</summary>
    /// <remarks>A press that none of its widgets takes goes to the container, and not to what lies beneath.</remarks>
    public abstract class Container : Widget
    {
        // Starts a chain of those whose OnArranged ran out of memory. The last leads to itself.
        internal static Container FirstUnarranged;

        // Replaced rather than changed, so that a touch can go through it without the lock.
        internal Widget[] Children = new Widget[0];

        internal int Scroll;

        // Set if it is filled with its colour, which is then its widgets' background.
        internal bool IsFilled;

        private Container _nextUnarranged;

        /// <inheritdoc cref="Widget(int, int, int, int)"/>
        protected Container(int x, int y, int width, int height)
            : base(x, y, width, height)
        {
            IsCover = true;
        }

        /// <summary>Gets how many widgets it holds.</summary>
        public int Count => Children.Length;

        /// <summary>Gets or sets how many pixels its widgets are shown above their places.</summary>
        /// <exception cref="ArgumentOutOfRangeException">The value is not 0 to 8192.</exception>
        public int ScrollY
        {
            get => Scroll;
            protected set
            {
                lock (Lock)
                {
                    if (Require(value, 0, 8192, nameof(ScrollY)) != Scroll) Marks.Add(this);
                    Scroll = value;
                }
            }
        }

        /// <summary>Gets one of its widgets, in the order in which they were added.</summary>
        /// <exception cref="ArgumentOutOfRangeException">There is no such widget.</exception>
        public Widget this[int index]
        {
            get
            {
                Widget[] children = Children;
                return children[Require(index, 0, children.Length - 1, nameof(index))];
            }
        }

        /// <summary>Adds widgets. Where they overlap, a later one lies over an earlier one.</summary>
        /// <exception cref="ArgumentException">
        /// A widget is null, is a page, has been added somewhere already or holds this one. Then none is added.
        /// </exception>
        public void Add(params Widget[] widgets)
        {
            if (widgets == null) throw new ArgumentNullException(nameof(widgets));
            lock (Lock)
            {
                for (int i = 0; i < widgets.Length; i++) CheckAddable(widgets, i);
                var children = new Widget[Children.Length + widgets.Length];
                int count = 0;
                foreach (Widget child in Children) children[count++] = child;
                foreach (Widget widget in widgets)
                {
                    children[count++] = widget;
                    SetRoot(widget, Root);
                    if (widget.Hidden) continue;
                    Marks.Rearrange(widget, this, widget.Left, widget.Top, widget.Right, widget.Bottom);
                }

                Children = children;
                foreach (Widget widget in widgets) widget.Holder = this;
                CallOnArranged();
            }
        }

        /// <summary>Takes a widget out. It can then be added anywhere.</summary>
        /// <returns>False if this container does not hold it.</returns>
        /// <exception cref="ArgumentNullException">The widget is null.</exception>
        public bool Remove(Widget widget)
        {
            if (widget == null) throw new ArgumentNullException(nameof(widget));
            lock (Lock)
            {
                if (widget.Holder != this) return false;
                var children = new Widget[Children.Length - 1];
                int count = 0;
                foreach (Widget child in Children)
                {
                    if (child != widget) children[count++] = child;
                }

                if (!widget.Hidden) Marks.Rearrange(widget);
                Children = children;
                widget.Holder = null;
                CallOnArranged();
                SetRoot(widget, null);
                return true;
            }
        }

        internal static void ArrangeAgain()
        {
            lock (Lock)
            {
                for (Container first; (first = FirstUnarranged) != null;)
                {
                    first.OnArranged();
                    if (first != FirstUnarranged) continue;
                    FirstUnarranged = first._nextUnarranged == first ? null : first._nextUnarranged;
                    first._nextUnarranged = null;
                }
            }
        }

        // The change has been made, and repeating it would do nothing. So a lack of memory waits for the next update.
        internal void CallOnArranged()
        {
            try
            {
                OnArranged();
            }
            catch (OutOfMemoryException)
            {
                if (_nextUnarranged != null) return;
                _nextUnarranged = FirstUnarranged ?? this;
                FirstUnarranged = this;
            }
        }

        /// <summary>
        /// Is called, with <see cref="Widget.SyncRoot"/> locked, when a widget of it has come, gone or moved.
        /// </summary>
        /// <remarks>If it runs out of memory, the next update calls it again.</remarks>
        protected virtual void OnArranged()
        {
        }

        private static void SetRoot(Widget widget, Page root)
        {
            widget.Root = root;
            if (widget is not Container container) return;
            foreach (Widget child in container.Children) SetRoot(child, root);
        }

        private void CheckAddable(Widget[] widgets, int index)
        {
            Widget widget = widgets[index] ?? throw new ArgumentNullException(nameof(widgets));
            if (widget is Page) throw new ArgumentException("A page cannot be added; set Screen.Page to show it.");

            bool isAdded = widget.Holder != null;
            for (int earlier = 0; earlier < index; earlier++) isAdded |= widgets[earlier] == widget;
            if (isAdded) throw new ArgumentException("A widget can be added only once.");

            for (Widget holder = this; holder != null; holder = holder.Holder)
            {
                if (holder == widget) throw new ArgumentException("A card cannot be put inside itself.");
            }
        }
    }
}
