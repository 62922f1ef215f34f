// Buffer, a queue of bytes. Writes always succeed, and the space of bytes
// that have been read is used again, so a busy queue does not grow for ever.

package bytes

import (
	"errors"
	"internal/sys"
	"io"
	"unicode/utf8"
)

// MinRead is the least space that ReadFrom offers to its reader.
const MinRead = 512

// A Buffer is written at its end and read from its start. Its zero value is
// empty and ready to use.
type Buffer struct {
	content      []byte
	start        int // the bytes before this have been read
	canUnread    bool
	lastRuneSize int // 0 unless the last operation was ReadRune
}

// NewBuffer returns a Buffer that takes over buf as its content.
func NewBuffer(buf []byte) *Buffer { return &Buffer{content: buf} }

// NewBufferString returns a Buffer that holds s.
func NewBufferString(s string) *Buffer { return NewBuffer([]byte(s)) }

// Bytes returns the unread bytes, which are valid until the buffer changes.
func (b *Buffer) Bytes() []byte { return b.content[b.start:] }

// String returns a copy of the unread bytes.
func (b *Buffer) String() string {
	if b == nil {
		return "<nil>"
	}
	return string(b.Bytes())
}

// Len returns the number of unread bytes.
func (b *Buffer) Len() int { return len(b.content) - b.start }

// Available returns how many more bytes fit before the buffer must grow.
func (b *Buffer) Available() int { return cap(b.content) - len(b.content) }

// AvailableBuffer returns that room as an empty slice, to append to and then Write.
func (b *Buffer) AvailableBuffer() []byte { return b.content[len(b.content):] }

// Peek returns the next n bytes without using them up, or fewer and io.EOF.
func (b *Buffer) Peek(n int) ([]byte, error) {
	if n > b.Len() {
		return b.Bytes(), io.EOF
	}
	return b.Bytes()[:n], nil
}

// Cap returns how much memory the buffer holds.
func (b *Buffer) Cap() int { return cap(b.content) }

// Reset empties the buffer but keeps its memory.
func (b *Buffer) Reset() { *b = Buffer{content: b.content[:0]} }

// Truncate keeps only the first n unread bytes.
func (b *Buffer) Truncate(n int) {
	b.forgetLastRead()
	if n < 0 || n > b.Len() {
		panic("bytes.Buffer: truncation out of range")
	}
	b.content = b.content[:b.start+n]
}

func (b *Buffer) forgetLastRead() { b.canUnread, b.lastRuneSize = false, 0 }

// Grow makes room for n more bytes.
func (b *Buffer) Grow(n int) {
	if n < 0 {
		panic("bytes.Buffer.Grow: negative count")
	}
	b.prepareToWrite(n)
}

func (b *Buffer) prepareToWrite(n int) {
	b.forgetLastRead()
	if n > cap(b.content)-len(b.content) {
		b.makeRoom(n)
	}
}

func (b *Buffer) makeRoom(n int) {
	space := b.content[:0]
	// Sliding the bytes down pays only if it frees at least half the space.
	if needed := b.Len() + n; needed > cap(space)/2 {
		space = make([]byte, 0, 2*cap(space)+n+64)
	}
	b.content, b.start = append(space, b.Bytes()...), 0
}

// Write adds the bytes of p.
func (b *Buffer) Write(p []byte) (n int, err error) { return b.WriteString(sys.StringOf(p)) }

// WriteString adds s.
func (b *Buffer) WriteString(s string) (n int, err error) {
	b.prepareToWrite(len(s))
	b.content = append(b.content, s...)
	return len(s), nil
}

// WriteByte adds c.
func (b *Buffer) WriteByte(c byte) error {
	b.prepareToWrite(1)
	b.content = append(b.content, c)
	return nil
}

// WriteRune adds r and returns its size in bytes.
func (b *Buffer) WriteRune(r rune) (n int, err error) {
	b.prepareToWrite(utf8.UTFMax)
	before := len(b.content)
	b.content = utf8.AppendRune(b.content, r)
	return len(b.content) - before, nil
}

// ReadFrom adds everything that r has left.
func (b *Buffer) ReadFrom(r io.Reader) (n int64, err error) {
	for err == nil {
		b.prepareToWrite(MinRead)
		var count int
		count, err = r.Read(b.content[len(b.content):cap(b.content)])
		b.content, n = b.content[:len(b.content)+count], n+int64(count)
	}
	if err == io.EOF {
		return n, nil
	}
	return n, err
}

// WriteTo empties the buffer into w.
func (b *Buffer) WriteTo(w io.Writer) (n int64, err error) {
	b.forgetLastRead()
	if b.Len() == 0 {
		return 0, nil
	}
	written, err := w.Write(b.Bytes())
	if b.start += written; err == nil && b.Len() > 0 {
		err = io.ErrShortWrite
	}
	return int64(written), err
}

// Next reads up to n bytes, which are valid until the buffer changes.
func (b *Buffer) Next(n int) []byte {
	if n > b.Len() {
		n = b.Len()
	}
	taken := b.Bytes()[:n]
	b.start, b.canUnread, b.lastRuneSize = b.start+n, n > 0, 0
	return taken
}

// Read fills as much of p as it can.
func (b *Buffer) Read(p []byte) (n int, err error) {
	if n = copy(p, b.Next(len(p))); n == 0 && len(p) > 0 {
		return 0, io.EOF
	}
	return n, nil
}

// ReadByte returns the next byte.
func (b *Buffer) ReadByte() (byte, error) {
	if taken := b.Next(1); len(taken) == 1 {
		return taken[0], nil
	}
	return 0, io.EOF
}

// ReadRune returns the next character and its size in bytes.
func (b *Buffer) ReadRune() (r rune, size int, err error) {
	r, size = utf8.DecodeRune(b.Bytes())
	b.Next(size)
	if b.lastRuneSize = size; size == 0 {
		return 0, 0, io.EOF
	}
	return r, size, nil
}

// UnreadByte puts back the last byte of a read that has just happened.
func (b *Buffer) UnreadByte() error {
	if !b.canUnread {
		return errors.New("bytes.Buffer: UnreadByte: previous operation was not a successful read")
	}
	b.start--
	b.forgetLastRead()
	return nil
}

// UnreadRune undoes a ReadRune that has just happened.
func (b *Buffer) UnreadRune() error {
	if b.lastRuneSize == 0 {
		return errors.New("bytes.Buffer: UnreadRune: previous operation was not a successful ReadRune")
	}
	b.start -= b.lastRuneSize
	b.forgetLastRead()
	return nil
}

// ReadBytes reads up to and including delim, or to the end with io.EOF.
func (b *Buffer) ReadBytes(delim byte) (line []byte, err error) {
	end := IndexByte(b.Bytes(), delim) + 1
	if end == 0 {
		end, err = b.Len(), io.EOF
	}
	return append(line, b.Next(end)...), err
}

// ReadString is like ReadBytes, but returns a string.
func (b *Buffer) ReadString(delim byte) (line string, err error) {
	content, err := b.ReadBytes(delim)
	return sys.StringOf(content), err
}
