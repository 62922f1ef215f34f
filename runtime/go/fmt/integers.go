// The verbs for integers. Each format method reports whether the verb suits
// an integer, and writes nothing if it does not.

package fmt

import (
	"strconv"
	"unicode/utf8"
)

func (p *printer) formatSigned(n int64) bool {
	if n < 0 {
		return p.formatInteger(-uint64(n), true)
	}
	return p.formatInteger(uint64(n), false)
}

func (p *printer) formatUnsigned(n uint64) bool {
	if p.goSyntax && p.verb == 'v' {
		p.writeHexNumber(n, true)
		return true
	}
	return p.formatInteger(n, false)
}

func (p *printer) formatInteger(magnitude uint64, negative bool) bool {
	switch p.verb {
	case 'd', 'v':
		p.writeInteger(magnitude, negative, 10, "")
	case 'b':
		p.writeInteger(magnitude, negative, 2, p.ifAlternate("0b"))
	case 'o':
		p.writeInteger(magnitude, negative, 8, "")
	case 'O':
		p.writeInteger(magnitude, negative, 8, "0o")
	case 'x', 'X':
		start := len(p.text)
		p.writeInteger(magnitude, negative, 16, p.ifAlternate("0x"))
		if p.verb == 'X' {
			p.upperCaseFrom(start)
		}
	case 'c', 'q', 'U':
		if negative {
			magnitude = -magnitude
		}
		p.writeCharacter(magnitude)
	default:
		return false
	}
	return true
}

func (p *printer) ifAlternate(prefix string) string {
	if p.alternate {
		return prefix
	}
	return ""
}

func (p *printer) writeHexNumber(n uint64, prefixed bool) {
	if prefixed {
		p.writeInteger(n, false, 16, "0x")
	} else {
		p.writeInteger(n, false, 16, "")
	}
}

func (p *printer) writeInteger(magnitude uint64, negative bool, base int, prefix string) {
	start := len(p.text)
	if magnitude == 0 && p.hasPrecision && p.precision == 0 {
		p.padWithSpacesFrom(start)
		return
	}
	p.writeSign(negative)
	leastDigits := p.precision
	if !p.hasPrecision && p.fillsWithZeros() {
		leastDigits = p.width - (len(p.text) - start)
	}
	p.write(prefix)
	firstDigit := len(p.text)
	p.writeDigits(magnitude, base, leastDigits)
	if base == 8 && p.alternate && p.text[firstDigit] != '0' {
		p.insert(firstDigit, '0', 1)
	}
	p.padWithSpacesFrom(start)
}

func (p *printer) writeSign(negative bool) {
	switch {
	case negative:
		p.writeByte('-')
	case p.showPlus:
		p.writeByte('+')
	case p.spaced:
		p.writeByte(' ')
	}
}

func (p *printer) writeDigits(n uint64, base, leastDigits int) {
	start := len(p.text)
	p.text = strconv.AppendUint(p.text, n, base)
	p.insert(start, '0', leastDigits-(len(p.text)-start))
}

func (p *printer) upperCaseFrom(start int) {
	for i := start; i < len(p.text); i++ {
		if c := p.text[i]; 'a' <= c && c <= 'z' {
			p.text[i] = c - 'a' + 'A'
		}
	}
}

func (p *printer) writeCharacter(code uint64) {
	start := len(p.text)
	character := utf8.RuneError
	if code <= utf8.MaxRune {
		character = rune(code)
	}
	switch {
	case p.verb == 'U':
		p.writeCodePoint(code)
		p.padWithSpacesFrom(start)
		return
	case p.verb == 'c':
		p.text = utf8.AppendRune(p.text, character)
	case p.showPlus:
		p.text = strconv.AppendQuoteRuneToASCII(p.text, character)
	default:
		p.text = strconv.AppendQuoteRune(p.text, character)
	}
	p.padFrom(start)
}

// writeCodePoint writes U+0041, or U+0041 'A' under the # flag.
func (p *printer) writeCodePoint(code uint64) {
	start, leastDigits := len(p.text), 4
	if p.precision > leastDigits {
		leastDigits = p.precision
	}
	p.write("U+")
	p.writeDigits(code, 16, leastDigits)
	p.upperCaseFrom(start)
	if p.alternate && code <= utf8.MaxRune && strconv.IsPrint(rune(code)) {
		p.write(" '")
		p.text = utf8.AppendRune(p.text, rune(code))
		p.writeByte('\'')
	}
}
