// Printf and its relatives: reading a format and pairing its directives with
// operands. A mistake never panics; it shows in the output after "%!".

package fmt

import (
	"internal/value"
	"io"
	"strconv"
	"unicode/utf8"
)

// Printf writes format to standard output, with each % directive replaced by
// the next operand.
func Printf(format string, a ...any) (n int, err error) {
	return takePrinter().expand(format, a).finishToStdout()
}

// Fprintf is Printf, writing to w.
func Fprintf(w io.Writer, format string, a ...any) (n int, err error) {
	return takePrinter().expand(format, a).finishToWriter(w)
}

// Sprintf returns what Printf would write.
func Sprintf(format string, a ...any) string {
	return takePrinter().expand(format, a).finishToString()
}

// Appendf adds what Printf would write to b.
func Appendf(b []byte, format string, a ...any) []byte {
	return takePrinter().expand(format, a).finishToBytes(b)
}

func (p *printer) expand(format string, operands []any) *printer {
	p.writeWhole = writeWholeFormatted
	c := &p.cursor
	*c = formatCursor{rest: format}
	for p.copyLiteralText() {
		if c.rest != "" && c.next < len(operands) && p.writeCommonCase(c.rest[0], operands[c.next]) {
			c.rest = c.rest[1:]
			c.next++
		} else if p.readDirective(operands) {
			p.applyDirective(operands)
		} else {
			p.write("%!(NOVERB)")
		}
	}
	if !c.usedIndex && c.next < len(operands) {
		p.writeExtra(operands[c.next:])
	}
	return p
}

// copyLiteralText moves past the next %, and reports whether there was one.
func (p *printer) copyLiteralText() bool {
	rest := p.cursor.rest
	end := 0
	for end < len(rest) && rest[end] != '%' {
		end++
	}
	if end > 0 {
		p.write(rest[:end])
	}
	if end == len(rest) {
		return false
	}
	p.cursor.rest = rest[end+1:]
	return true
}

// writeCommonCase is a short cut for a bare %d, %s or %v.
func (p *printer) writeCommonCase(verb byte, operand any) bool {
	switch x := operand.(type) {
	case int:
		if verb == 'd' || verb == 'v' {
			p.text = strconv.AppendInt(p.text, int64(x), 10)
			return true
		}
	case string:
		if verb == 's' || verb == 'v' {
			p.write(x)
			return true
		}
	}
	return false
}

// readDirective reads what follows a %, and reports whether it has a verb.
func (p *printer) readDirective(operands []any) bool {
	c := &p.cursor
	p.directive = directive{}
	c.badIndex = false
	p.readFlags()
	p.readWidth(operands)
	if len(c.rest) > 1 && c.skip('.') {
		p.readPrecision(operands)
	}
	if !c.afterIndex {
		c.readIndex(len(operands))
	}
	verb, size := utf8.DecodeRuneInString(c.rest)
	p.verb, c.rest = verb, c.rest[size:]
	return size > 0
}

func (p *printer) readFlags() {
	for c := &p.cursor; c.rest != ""; c.rest = c.rest[1:] {
		switch c.rest[0] {
		case '-':
			p.leftAlign = true
		case '+':
			p.showPlus = true
		case ' ':
			p.spaced = true
		case '#':
			p.alternate = true
		case '0':
			p.zeroFill = true
		default:
			return
		}
	}
}

func (p *printer) readWidth(operands []any) {
	c := &p.cursor
	c.readIndex(len(operands))
	if !c.skip('*') {
		width, found := c.readNumber()
		p.width, p.hasWidth = width, found
		c.badIndex = c.badIndex || found && c.afterIndex
		return
	}
	width, ok := c.takeNumberOperand(operands)
	if !ok {
		p.write("%!(BADWIDTH)")
	}
	if width < 0 {
		width, p.leftAlign = -width, true
	}
	p.width, p.hasWidth = width, ok
}

func (p *printer) readPrecision(operands []any) {
	c := &p.cursor
	c.badIndex = c.badIndex || c.afterIndex
	c.readIndex(len(operands))
	if !c.skip('*') {
		p.precision, _ = c.readNumber()
		p.hasPrecision = true
	} else if precision, ok := c.takeNumberOperand(operands); ok && precision >= 0 {
		p.precision, p.hasPrecision = precision, true
	} else {
		p.write("%!(BADPREC)")
	}
}

func (p *printer) applyDirective(operands []any) {
	c := &p.cursor
	switch {
	case p.verb == '%':
		p.writeByte('%')
	case c.badIndex:
		p.startComplaint()
		p.write("BADINDEX)")
	case c.next >= len(operands):
		p.startComplaint()
		p.write("MISSING)")
	default:
		if p.verb == 'w' && p.canWrap {
			p.wrapped = append(p.wrapped, c.next)
		}
		if p.verb == 'v' || p.verb == 'w' {
			// With these verbs, # and + choose a layout instead.
			p.goSyntax, p.alternate = p.alternate, false
			p.fieldNames, p.showPlus = p.showPlus, false
		}
		p.writeFormatted(operands[c.next])
		c.next++
	}
}

func (p *printer) writeExtra(operands []any) {
	p.directive = directive{verb: 'v'}
	p.write("%!(EXTRA ")
	for i, operand := range operands {
		if i > 0 {
			p.write(", ")
		}
		if operand != nil {
			p.write(value.Of(operand).TypeName())
			p.writeByte('=')
		}
		p.writeFormatted(operand)
	}
	p.writeByte(')')
}
