// Package io describes streams of bytes.
//
// This file names what streams can do, and the errors that they share.
package io

import "errors"

var (
	// EOF is how a reader says that its input has ended normally.
	EOF = errors.New("EOF")
	// ErrUnexpectedEOF means that input ended in the middle of something.
	ErrUnexpectedEOF = errors.New("unexpected EOF")
	// ErrShortWrite means that a writer took only some bytes without saying why.
	ErrShortWrite = errors.New("short write")
	// ErrClosedPipe means that an end of a pipe was used after it was closed.
	ErrClosedPipe = errors.New("io: read/write on closed pipe")
	// ErrShortBuffer means that a buffer cannot hold what was asked for.
	ErrShortBuffer = errors.New("short buffer")
	// ErrNoProgress means that a reader keeps returning nothing.
	ErrNoProgress = errors.New("multiple Read calls return no data or error")
)

// A Reader fills the start of p and says how much it filled. It may return
// both bytes and an error.
type Reader interface {
	Read(p []byte) (n int, err error)
}

// A Writer takes all of p, or returns an error. It must not keep p.
type Writer interface {
	Write(p []byte) (n int, err error)
}

// A Closer can be told that it is no longer needed.
type Closer interface {
	Close() error
}

// Combinations of Reader, Writer and Closer.
type (
	ReadWriter interface {
		Reader
		Writer
	}
	ReadCloser interface {
		Reader
		Closer
	}
	WriteCloser interface {
		Writer
		Closer
	}
	ReadWriteCloser interface {
		Reader
		Writer
		Closer
	}
)

// Streams that work in other units than slices of bytes. A scanner can also
// put back the last thing that it read.
type (
	ByteReader  interface{ ReadByte() (byte, error) }
	ByteWriter  interface{ WriteByte(c byte) error }
	ByteScanner interface {
		ByteReader
		UnreadByte() error
	}
	RuneReader interface {
		ReadRune() (r rune, size int, err error)
	}
	RuneScanner interface {
		RuneReader
		UnreadRune() error
	}
	StringWriter interface {
		WriteString(s string) (n int, err error)
	}
)

// Streams that can do the whole of a Copy themselves.
type (
	WriterTo interface {
		WriteTo(w Writer) (n int64, err error)
	}
	ReaderFrom interface {
		ReadFrom(r Reader) (n int64, err error)
	}
)

// Where the offset of a Seek is counted from.
const (
	SeekStart = iota
	SeekCurrent
	SeekEnd
)

// Streams that need not be taken in order.
type (
	Seeker interface {
		Seek(offset int64, whence int) (int64, error)
	}
	ReaderAt interface {
		ReadAt(p []byte, off int64) (n int, err error)
	}
	WriterAt interface {
		WriteAt(p []byte, off int64) (n int, err error)
	}
	ReadSeeker interface {
		Reader
		Seeker
	}
	WriteSeeker interface {
		Writer
		Seeker
	}
	ReadWriteSeeker interface {
		ReadWriter
		Seeker
	}
	ReadSeekCloser interface {
		ReadSeeker
		Closer
	}
)
