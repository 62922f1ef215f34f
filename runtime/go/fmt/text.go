// The verbs for strings and byte slices. Each format method reports whether
// it dealt with the verb, and writes nothing if it did not.

package fmt

import (
	"internal/sys"
	"internal/value"
	"strconv"
)

// isTextVerb reports whether verb treats a list of bytes as one piece of text.
func isTextVerb(verb rune) bool {
	return verb == 's' || verb == 'q' || verb == 'x' || verb == 'X'
}

func (p *printer) formatString(s string) bool {
	start := len(p.text)
	switch {
	case p.verb == 'q' || p.verb == 'v' && p.goSyntax:
		p.writeQuoted(p.truncate(s))
	case p.verb == 's' || p.verb == 'v':
		p.write(p.truncate(s))
	case p.verb == 'x' || p.verb == 'X':
		p.writeHexBytes(s)
	default:
		return false
	}
	p.padFrom(start)
	return true
}

func (p *printer) formatBytes(b []byte) bool {
	if isTextVerb(p.verb) {
		return p.formatString(sys.StringOf(b))
	}
	if !p.goSyntax || p.verb != 'v' {
		return false
	}
	// Only as a whole operand is this type called []byte rather than []uint8.
	p.write("[]byte")
	p.writeGoContent(value.Of(b))
	return true
}

// truncate keeps as many characters of s as the precision allows.
func (p *printer) truncate(s string) string {
	if !p.hasPrecision {
		return s
	}
	kept := 0
	for offset := range s {
		if kept == p.precision {
			return s[:offset]
		}
		kept++
	}
	return s
}

func (p *printer) writeQuoted(s string) {
	switch {
	case p.alternate && strconv.CanBackquote(s):
		p.writeByte('`')
		p.write(s)
		p.writeByte('`')
	case p.showPlus:
		p.text = strconv.AppendQuoteToASCII(p.text, s)
	default:
		p.text = strconv.AppendQuote(p.text, s)
	}
}

func (p *printer) writeHexBytes(s string) {
	const digits = "0123456789abcdef"
	if p.hasPrecision && p.precision < len(s) {
		s = s[:p.precision]
	}
	start := len(p.text)
	for i := 0; i < len(s); i++ {
		if p.spaced && i > 0 {
			p.writeByte(' ')
		}
		if p.alternate && (p.spaced || i == 0) {
			p.write("0x")
		}
		p.writeByte(digits[s[i]>>4])
		p.writeByte(digits[s[i]&15])
	}
	if p.verb == 'X' {
		p.upperCaseFrom(start)
	}
}
