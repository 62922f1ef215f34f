// Reader, which offers a slice as a stream without copying or changing it.

package bytes

import (
	"io"
	"strings"
)

// textReader gives the embedded field a name that programs cannot use.
type textReader = strings.Reader

// A Reader reads from a slice, with the methods of a strings.Reader.
type Reader struct{ textReader }

// NewReader returns a reader at the start of b.
func NewReader(b []byte) *Reader {
	r := new(Reader)
	r.Reset(b)
	return r
}

// Reset starts again, reading from b.
func (r *Reader) Reset(b []byte) { r.textReader.Reset(view(b)) }

// WriteTo writes the rest of the slice to w. It copies the bytes first,
// because w may keep a string that it is given, and the slice may change.
func (r *Reader) WriteTo(w io.Writer) (n int64, err error) {
	rest := make([]byte, r.Len())
	r.Read(rest)
	return NewBuffer(rest).WriteTo(w)
}
