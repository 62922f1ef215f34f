// Writer. Nothing reaches the destination until the buffer fills or Flush is
// called, and after one error every later write returns that error.

package bufio

import (
	"internal/sys"
	"io"
	"unicode/utf8"
)

// A Writer adds a buffer to an io.Writer.
type Writer struct {
	destination io.Writer
	waiting     []byte // its capacity is the size of the buffer
	err         error
}

// NewWriter returns a Writer with a buffer of the usual size.
func NewWriter(w io.Writer) *Writer { return NewWriterSize(w, usualBufferSize) }

// NewWriterSize returns a Writer with a buffer of at least size bytes, which
// is w itself if that is already one.
func NewWriterSize(w io.Writer, size int) *Writer {
	if buffered, ok := w.(*Writer); ok && buffered.Size() >= size {
		return buffered
	}
	if size <= 0 {
		size = usualBufferSize
	}
	return &Writer{destination: w, waiting: make([]byte, 0, size)}
}

// Reset drops whatever is buffered and starts writing to w.
func (b *Writer) Reset(w io.Writer) {
	if same, ok := w.(*Writer); ok && same == b {
		return
	}
	if b.waiting == nil {
		b.waiting = make([]byte, 0, usualBufferSize)
	}
	*b = Writer{destination: w, waiting: b.waiting[:0]}
}

// Size returns the size of the buffer.
func (b *Writer) Size() int { return cap(b.waiting) }

// Buffered returns how many bytes are waiting to be flushed.
func (b *Writer) Buffered() int { return len(b.waiting) }

// Available returns how many more bytes fit in the buffer.
func (b *Writer) Available() int { return cap(b.waiting) - len(b.waiting) }

// AvailableBuffer returns that room as an empty slice, to append to and then Write.
func (b *Writer) AvailableBuffer() []byte { return b.waiting[len(b.waiting):] }

// Flush sends everything that is waiting to the destination.
func (b *Writer) Flush() error {
	if b.err == nil && len(b.waiting) > 0 {
		sent := b.send(b.waiting)
		b.waiting = append(b.waiting[:0], b.waiting[sent:]...)
	}
	return b.err
}

func (b *Writer) send(p []byte) (sent int) {
	if sent, b.err = b.destination.Write(p); b.err == nil && sent < len(p) {
		b.err = io.ErrShortWrite
	}
	return sent
}

// Write adds the bytes of p.
func (b *Writer) Write(p []byte) (nn int, err error) { return b.WriteString(sys.StringOf(p)) }

// WriteString adds s.
func (b *Writer) WriteString(s string) (int, error) {
	taken := 0
	for b.err == nil {
		rest, room := s[taken:], b.Available()
		switch {
		case len(rest) <= room:
			b.waiting = append(b.waiting, rest...)
			return len(s), nil
		case len(b.waiting) == 0: // too long for the buffer to help
			taken += b.send([]byte(rest))
		default:
			b.waiting = append(b.waiting, rest[:room]...)
			taken += room
			b.Flush()
		}
	}
	return taken, b.err
}

// WriteByte adds c.
func (b *Writer) WriteByte(c byte) error {
	if b.Available() == 0 {
		b.Flush()
	}
	if b.err == nil {
		b.waiting = append(b.waiting, c)
	}
	return b.err
}

// WriteRune adds r and returns its size in bytes.
func (b *Writer) WriteRune(r rune) (size int, err error) {
	if b.err != nil || b.Available() < utf8.UTFMax {
		return b.WriteString(string(r))
	}
	before := len(b.waiting)
	b.waiting = utf8.AppendRune(b.waiting, r)
	return len(b.waiting) - before, nil
}

// ReadFrom adds everything that r has left.
func (b *Writer) ReadFrom(r io.Reader) (n int64, err error) {
	if direct, ok := b.destination.(io.ReaderFrom); ok && b.err == nil && len(b.waiting) == 0 {
		n, b.err = direct.ReadFrom(r)
		return n, b.err
	}
	if b.Available() == 0 {
		b.Flush()
	}
	for err == nil && b.err == nil {
		var count int
		count, err = readSome(r, b.waiting[len(b.waiting):cap(b.waiting)])
		b.waiting, n = b.waiting[:len(b.waiting)+count], n+int64(count)
		if b.Available() == 0 {
			b.Flush()
		}
	}
	if err == nil || err == io.EOF {
		return n, b.err
	}
	return n, err
}

// A ReadWriter is a Reader and a Writer in one.
type ReadWriter struct {
	*Reader
	*Writer
}

// NewReadWriter returns a ReadWriter that uses r and w.
func NewReadWriter(r *Reader, w *Writer) *ReadWriter { return &ReadWriter{r, w} }
