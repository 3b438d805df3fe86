using System;

namespace NfLcm
{
    // Glyphs that are ready to draw, as pixels or as runs, in heap that nothing else wants.
    // Only a weak reference leads to them, so any garbage collection frees them all.
    // One precedes every OutOfMemoryException, so no glyph that is left half drawn is found again.
    // The glyph that is being drawn cannot be freed, so one is made only if that leaves headroom for drawing it.
    internal sealed class GlyphCache
    {
        private const int MostBytes = 32768, LargestGlyph = 4096, Slots = 31;

        // What the runtime adds for an entry and its array.
        private const int EntryBytes = 100;

        // The glyphs to pass over when the heap is full, as each failure costs a collection and a compaction.
        private const int Pause = 500;

        private readonly WeakReference _shelf = new WeakReference(null);
        private int _bytes, _pause;

        // The glyph whose cell is at data[at], as it was kept with a key, or null.
        internal byte[] Find(byte[] data, int at, long key)
        {
            var shelf = (Entry[])_shelf.Target;
            if (shelf == null)
            {
                _bytes = 0;
                return null;
            }

            for (Entry entry = shelf[at % Slots]; entry != null; entry = entry.Next)
            {
                if (entry.At == at && entry.Key == key && entry.Data == data) return entry.Glyph;
            }

            return null;
        }

        // Returns an array that is kept for a glyph and is yet to be filled in, or null if there is no room.
        internal byte[] Add(byte[] data, int at, long key, int length)
        {
            if (_pause > 0) _pause--;
            if (_pause > 0 || length > LargestGlyph || _bytes + length > MostBytes) return null;
            _bytes += length + EntryBytes;
            try
            {
                var entry = new Entry { Data = data, At = at, Key = key, Glyph = new byte[length] };
                Headroom.Ensure();
                var shelf = (Entry[])_shelf.Target ?? new Entry[Slots];
                _shelf.Target = shelf;
                entry.Next = shelf[at % Slots];
                shelf[at % Slots] = entry;
                return entry.Glyph;
            }
            catch (OutOfMemoryException)
            {
                _pause = Pause;
                return null;
            }
        }

        private sealed class Entry
        {
            internal byte[] Data, Glyph;
            internal int At;
            internal long Key;
            internal Entry Next;
        }
    }
}
