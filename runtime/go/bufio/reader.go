// Package bufio reads and writes through a buffer, so that many small
// operations cost only a few large ones.
//
// This file has the Reader's buffer and its reads of bytes and characters. An
// error from the source is reported only after the bytes that came before it.
package bufio

import (
	"errors"
	"io"
	"unicode/utf8"
)

const (
	usualBufferSize    = 4096
	smallestBufferSize = 16
	// mostEmptyReads stops a broken source from hanging the program.
	mostEmptyReads = 100
)

var (
	ErrInvalidUnreadByte = errors.New("bufio: invalid use of UnreadByte")
	ErrInvalidUnreadRune = errors.New("bufio: invalid use of UnreadRune")
	ErrBufferFull        = errors.New("bufio: buffer full")
	ErrNegativeCount     = errors.New("bufio: negative count")
)

// A Reader adds a buffer to an io.Reader.
type Reader struct {
	source     io.Reader
	buffer     []byte
	start, end int   // the part of the buffer not yet read
	pending    error // what the source said last, if not yet reported

	// What may be unread.
	hasLastByte  bool
	lastByte     byte
	lastRuneSize int
}

// NewReader returns a Reader with a buffer of the usual size.
func NewReader(rd io.Reader) *Reader { return NewReaderSize(rd, usualBufferSize) }

// NewReaderSize returns a Reader with a buffer of at least size bytes, which
// is rd itself if that is already one.
func NewReaderSize(rd io.Reader, size int) *Reader {
	if buffered, ok := rd.(*Reader); ok && buffered.Size() >= size {
		return buffered
	}
	if size < smallestBufferSize {
		size = smallestBufferSize
	}
	return &Reader{source: rd, buffer: make([]byte, size)}
}

// Reset drops whatever is buffered and starts reading from r.
func (b *Reader) Reset(r io.Reader) {
	if same, ok := r.(*Reader); ok && same == b {
		return
	}
	if b.buffer == nil {
		b.buffer = make([]byte, usualBufferSize)
	}
	*b = Reader{source: r, buffer: b.buffer}
}

// Size returns the size of the buffer.
func (b *Reader) Size() int { return len(b.buffer) }

// Buffered returns how many bytes can be read without asking the source.
func (b *Reader) Buffered() int { return b.end - b.start }

// readMore reports false if there is no room or the source has failed.
func (b *Reader) readMore() bool {
	if b.pending != nil || b.Buffered() == b.Size() {
		return false
	}
	b.start, b.end = 0, copy(b.buffer, b.buffer[b.start:b.end])
	n, err := readSome(b.source, b.buffer[b.end:])
	b.end, b.pending = b.end+n, err
	return true
}

// readSome returns at least one byte, or an error.
func readSome(source io.Reader, space []byte) (int, error) {
	for tries := 0; tries < mostEmptyReads; tries++ {
		if n, err := source.Read(space); n > 0 || err != nil {
			return n, err
		}
	}
	return 0, io.ErrNoProgress
}

// whyStopped explains why readMore reported false.
func (b *Reader) whyStopped() error {
	err := b.pending
	if err == nil {
		return ErrBufferFull
	}
	b.pending = nil
	return err
}

// consume returns the next n buffered bytes.
func (b *Reader) consume(n int) []byte {
	if n > 0 {
		b.start += n
		b.hasLastByte, b.lastByte, b.lastRuneSize = true, b.buffer[b.start-1], 0
	}
	return b.buffer[b.start-n : b.start]
}

// Read fills some of p, asking the source for bytes at most once.
func (b *Reader) Read(p []byte) (n int, err error) {
	if b.Buffered() == 0 && len(p) > 0 && b.pending == nil {
		if len(p) >= b.Size() {
			return b.readPastBuffer(p)
		}
		b.start, b.end = 0, 0
		b.end, b.pending = b.source.Read(b.buffer)
	}
	if b.Buffered() == 0 && b.pending != nil {
		return 0, b.whyStopped()
	}
	return len(b.consume(copy(p, b.buffer[b.start:b.end]))), nil
}

// readPastBuffer reads into a p that is so large that the buffer cannot help.
func (b *Reader) readPastBuffer(p []byte) (n int, err error) {
	if n, err = b.source.Read(p); n > 0 {
		b.hasLastByte, b.lastByte, b.lastRuneSize = true, p[n-1], 0
	}
	return n, err
}

// ReadByte returns the next byte.
func (b *Reader) ReadByte() (byte, error) {
	b.lastRuneSize = 0
	for b.start == b.end {
		if !b.readMore() {
			return 0, b.whyStopped()
		}
	}
	b.hasLastByte, b.lastByte = true, b.buffer[b.start]
	b.start++
	return b.lastByte, nil
}

// UnreadByte puts back the last byte that was read.
func (b *Reader) UnreadByte() error {
	if !b.hasLastByte || b.start == 0 && b.end > 0 {
		return ErrInvalidUnreadByte
	}
	if b.start == 0 {
		b.start, b.end = 1, 1
	}
	b.start--
	b.buffer[b.start] = b.lastByte
	b.forgetLastRead()
	return nil
}

// ReadRune returns the next character and its size in bytes.
func (b *Reader) ReadRune() (r rune, size int, err error) {
	if b.start < b.end && b.buffer[b.start] < utf8.RuneSelf {
		b.hasLastByte, b.lastByte, b.lastRuneSize = true, b.buffer[b.start], 1
		b.start++
		return rune(b.lastByte), 1, nil
	}
	for !utf8.FullRune(b.buffer[b.start:b.end]) && b.readMore() {
	}
	r, size = utf8.DecodeRune(b.buffer[b.start:b.end])
	b.consume(size)
	if b.lastRuneSize = size; size == 0 {
		return 0, 0, b.whyStopped()
	}
	return r, size, nil
}

// UnreadRune undoes a ReadRune that has just happened.
func (b *Reader) UnreadRune() error {
	if b.lastRuneSize == 0 || b.lastRuneSize > b.start {
		return ErrInvalidUnreadRune
	}
	b.start -= b.lastRuneSize
	b.forgetLastRead()
	return nil
}

func (b *Reader) forgetLastRead() { b.hasLastByte, b.lastRuneSize = false, 0 }

// Peek returns the next n bytes without using them up. They are valid only
// until the next read.
func (b *Reader) Peek(n int) ([]byte, error) {
	if n < 0 {
		return nil, ErrNegativeCount
	}
	b.forgetLastRead()
	for b.Buffered() < n && b.readMore() {
	}
	switch {
	case n > b.Size():
		return b.buffer[b.start:b.end], ErrBufferFull
	case n > b.Buffered():
		return b.buffer[b.start:b.end], b.whyStopped()
	}
	return b.buffer[b.start : b.start+n], nil
}

// Discard skips the next n bytes.
func (b *Reader) Discard(n int) (discarded int, err error) {
	if n < 0 {
		return 0, ErrNegativeCount
	}
	if n > 0 {
		b.forgetLastRead()
	}
	for n-discarded > b.Buffered() {
		discarded, b.start = discarded+b.Buffered(), b.end
		if !b.readMore() {
			return discarded, b.whyStopped()
		}
	}
	b.start += n - discarded
	return n, nil
}

// WriteTo writes everything that is left to w.
func (b *Reader) WriteTo(w io.Writer) (n int64, err error) {
	b.forgetLastRead()
	for b.Buffered() > 0 || b.readMore() {
		if b.Buffered() == 0 {
			continue
		}
		written, err := w.Write(b.buffer[b.start:b.end])
		b.start, n = b.start+written, n+int64(written)
		if err != nil {
			return n, err
		}
	}
	if err = b.whyStopped(); err == io.EOF {
		return n, nil
	}
	return n, err
}
