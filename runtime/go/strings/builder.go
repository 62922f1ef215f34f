// Builder. Bytes are only ever added, so String can share the buffer and the
// strings that it has returned never change.

package strings

import (
	"internal/sys"
	"unicode/utf8"
)

// A Builder collects a string piece by piece. Its zero value is ready to use,
// and its methods never return an error.
type Builder struct {
	owner *Builder // where the builder was when first written to
	text  []byte
}

// claim stops a copy of a builder from overwriting the original's text.
func (b *Builder) claim() {
	if b.owner == b {
		return
	}
	if b.owner != nil {
		panic("strings: illegal use of non-zero Builder copied by value")
	}
	b.owner = b
}

// String returns the text so far.
func (b *Builder) String() string { return sys.StringOf(b.text) }

// Len returns the number of bytes so far.
func (b *Builder) Len() int { return len(b.text) }

// Cap returns the number of bytes that fit before the buffer must grow.
func (b *Builder) Cap() int { return cap(b.text) }

// Reset empties the builder.
func (b *Builder) Reset() { *b = Builder{} }

// Grow makes room for n more bytes.
func (b *Builder) Grow(n int) {
	b.claim()
	if n < 0 {
		panic("strings.Builder.Grow: negative count")
	}
	if n > cap(b.text)-len(b.text) {
		b.text = append(make([]byte, 0, 2*cap(b.text)+n), b.text...)
	}
}

// Write adds the bytes of p.
func (b *Builder) Write(p []byte) (int, error) { return b.WriteString(sys.StringOf(p)) }

// WriteString adds s.
func (b *Builder) WriteString(s string) (int, error) {
	b.claim()
	b.text = append(b.text, s...)
	return len(s), nil
}

// WriteByte adds c.
func (b *Builder) WriteByte(c byte) error {
	b.claim()
	b.text = append(b.text, c)
	return nil
}

// WriteRune adds r and returns its size in bytes.
func (b *Builder) WriteRune(r rune) (int, error) {
	b.claim()
	before := len(b.text)
	b.text = utf8.AppendRune(b.text, r)
	return len(b.text) - before, nil
}
