// Reader, which offers a string as a stream without copying it.

package strings

import (
	"errors"
	"io"
	"unicode/utf8"
)

// A Reader reads from a string.
type Reader struct {
	text         string
	position     int
	lastRuneSize int // 0 unless the last operation was ReadRune
}

// NewReader returns a reader at the start of s.
func NewReader(s string) *Reader { return &Reader{text: s} }

// Reset starts again, reading from s.
func (r *Reader) Reset(s string) { *r = Reader{text: s} }

// Len returns the number of bytes not yet read.
func (r *Reader) Len() int { return max(len(r.text)-r.position, 0) }

// Size returns the length of the whole string.
func (r *Reader) Size() int64 { return int64(len(r.text)) }

// Read fills as much of b as it can.
func (r *Reader) Read(b []byte) (n int, err error) {
	if r.Len() == 0 {
		return 0, io.EOF
	}
	n = copy(b, r.text[r.position:])
	r.position, r.lastRuneSize = r.position+n, 0
	return n, nil
}

// ReadAt fills b from offset off, and leaves the position as it is.
func (r *Reader) ReadAt(b []byte, off int64) (n int, err error) {
	switch {
	case off < 0:
		return 0, errors.New("strings.Reader.ReadAt: negative offset")
	case off >= r.Size():
		return 0, io.EOF
	}
	if n = copy(b, r.text[off:]); n < len(b) {
		return n, io.EOF
	}
	return n, nil
}

// Seek sets the position, which may be past the end, and returns it.
func (r *Reader) Seek(offset int64, whence int) (int64, error) {
	r.lastRuneSize = 0
	switch whence {
	case io.SeekStart:
	case io.SeekCurrent:
		offset += int64(r.position)
	case io.SeekEnd:
		offset += r.Size()
	default:
		return 0, errors.New("strings.Reader.Seek: invalid whence")
	}
	if offset < 0 {
		return 0, errors.New("strings.Reader.Seek: negative position")
	}
	r.position = int(offset)
	return offset, nil
}

// ReadByte returns the next byte.
func (r *Reader) ReadByte() (byte, error) {
	r.lastRuneSize = 0
	if r.Len() == 0 {
		return 0, io.EOF
	}
	r.position++
	return r.text[r.position-1], nil
}

// UnreadByte steps back one byte.
func (r *Reader) UnreadByte() error {
	if r.position == 0 {
		return errors.New("strings.Reader.UnreadByte: at beginning of string")
	}
	r.position, r.lastRuneSize = r.position-1, 0
	return nil
}

// ReadRune returns the next character and its size in bytes.
func (r *Reader) ReadRune() (ch rune, size int, err error) {
	ch, size = utf8.DecodeRuneInString(r.text[len(r.text)-r.Len():])
	r.position, r.lastRuneSize = r.position+size, size
	if size == 0 {
		return 0, 0, io.EOF
	}
	return ch, size, nil
}

// UnreadRune undoes a ReadRune that has just happened.
func (r *Reader) UnreadRune() error {
	if r.position == 0 {
		return errors.New("strings.Reader.UnreadRune: at beginning of string")
	}
	if r.lastRuneSize == 0 {
		return errors.New("strings.Reader.UnreadRune: previous operation was not ReadRune")
	}
	r.position, r.lastRuneSize = r.position-r.lastRuneSize, 0
	return nil
}

// WriteTo writes the rest of the string to w.
func (r *Reader) WriteTo(w io.Writer) (n int64, err error) {
	r.lastRuneSize = 0
	if r.Len() == 0 {
		return 0, nil
	}
	written, err := io.WriteString(w, r.text[r.position:])
	if r.position += written; err == nil && r.Len() > 0 {
		err = io.ErrShortWrite
	}
	return int64(written), err
}
