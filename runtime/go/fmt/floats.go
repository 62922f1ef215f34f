// The verbs for floating-point numbers. The digits are those of strconv; this
// file adds signs, padding and the # flag.

package fmt

import (
	"internal/sys"
	"strconv"
)

// formatFloat reports whether the verb suits a float, and writes nothing if
// it does not.
func (p *printer) formatFloat(x float64, bits int) bool {
	style, precision := byte(p.verb), -1
	switch p.verb {
	case 'v':
		style = 'g'
	case 'b', 'g', 'G', 'x', 'X':
	case 'e', 'E', 'f':
		precision = 6
	case 'F':
		style, precision = 'f', 6
	default:
		return false
	}
	if p.hasPrecision {
		precision = p.precision
	}
	if x-x == 0 {
		p.writeFinite(x, style, precision, bits)
	} else {
		p.writeNonFinite(x)
	}
	return true
}

// formatComplex applies the directive to each part. The second always has a sign.
func (p *printer) formatComplex(re, im float64, bits int) bool {
	start := len(p.text)
	if p.writeByte('('); !p.formatFloat(re, bits) {
		p.text = p.text[:start]
		return false
	}
	showPlus := p.showPlus
	p.showPlus = true
	p.formatFloat(im, bits)
	p.showPlus = showPlus
	p.write("i)")
	return true
}

func (p *printer) writeFinite(x float64, style byte, precision, bits int) {
	start := len(p.text)
	negative := sys.Float64bits(x)>>63 == 1
	if negative {
		x = -x
	}
	p.writeSign(negative)
	firstDigit := len(p.text)
	p.text = strconv.AppendFloat(p.text, x, style, precision, bits)
	if p.alternate && style != 'b' {
		p.keepPointAndZeros(firstDigit, style, precision)
	}
	if p.fillsWithZeros() {
		p.insert(firstDigit, '0', p.shortfall(start))
	} else {
		p.padWithSpacesFrom(start)
	}
}

func (p *printer) writeNonFinite(x float64) {
	start := len(p.text)
	p.writeSign(x < 0)
	switch {
	case x != x:
		p.write("NaN")
	case len(p.text) == start:
		p.write("+Inf")
	default:
		p.write("Inf")
	}
	p.padWithSpacesFrom(start)
}

// keepPointAndZeros applies the # flag to the number written since start: it
// always has a point, and %g keeps its trailing zeros.
func (p *printer) keepPointAndZeros(start int, style byte, precision int) {
	end, hasPoint, significant := start, false, 0
	for ; end < len(p.text) && !startsExponent(p.text[end], style); end++ {
		if p.text[end] == '.' {
			hasPoint = true
		} else if significant > 0 || p.text[end] != '0' {
			significant++
		}
	}
	if !hasPoint {
		if significant == 0 {
			significant = 1 // a lone zero counts
		}
		p.insert(end, '.', 1)
		end++
	}
	if style == 'g' || style == 'G' || style == 'x' {
		if precision < 0 {
			precision = 6
		}
		p.insert(end, '0', precision-significant)
	}
}

func startsExponent(c, style byte) bool {
	if style == 'x' || style == 'X' {
		return c == 'p' || c == 'P'
	}
	return c == 'e' || c == 'E'
}
