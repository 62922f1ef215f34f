// Package fmt formats values as text and reads them back.
//
// This file holds the printer, which collects the text of one call. Printers
// are reused, so printing allocates nothing once the buffer has grown, and a
// String method that itself prints gets a printer of its own.
package fmt

import "internal/value"

// A Stringer decides how it looks under Print, %v and %s.
type Stringer interface {
	String() string
}

// A GoStringer decides how it looks under %#v.
type GoStringer interface {
	GoString() string
}

// A directive is one % sequence of a format, such as %-8.2f.
type directive struct {
	verb         rune
	width        int
	precision    int
	hasWidth     bool
	hasPrecision bool
	leftAlign    bool // the - flag
	showPlus     bool // the + flag
	spaced       bool // the space flag
	alternate    bool // the # flag
	zeroFill     bool // the 0 flag
	fieldNames   bool // %+v
	goSyntax     bool // %#v
}

type printer struct {
	text []byte
	directive
	cursor formatCursor

	// writeWhole writes a value that is not simply a list of its parts, and
	// reports whether it was one. Print and Printf each supply their own, so
	// a program that only uses Print is built without the code for verbs.
	writeWhole func(p *printer, v value.Value, nested bool) bool

	inBadVerb bool  // describing a mistake, so methods are not called
	inPanic   bool  // describing a panic, so a second one is not caught
	canWrap   bool  // working for Errorf, so %w is allowed
	wrapped   []int // the operands that %w has used
	nextIdle  *printer
}

// largestKeptBuffer stops one huge message from holding its memory for good.
const largestKeptBuffer = 64 << 10

var idlePrinters *printer

func takePrinter() *printer {
	p := idlePrinters
	if p == nil {
		return new(printer)
	}
	idlePrinters = p.nextIdle
	return p
}

func (p *printer) release() {
	if cap(p.text) > largestKeptBuffer {
		p.text = nil
	}
	p.text = p.text[:0]
	p.nextIdle = idlePrinters
	idlePrinters = p
}

func (p *printer) write(s string) {
	p.text = append(p.text, s...)
}

func (p *printer) writeByte(c byte) {
	p.text = append(p.text, c)
}
