// Laying out digits, point and exponent in each of strconv's styles.

package floattext

import "internal/sys"

// AppendShortest is Append in the style 'g' with the precision -1.
func AppendShortest(text []byte, x float64, size int) []byte {
	if x-x != 0 {
		return appendNonFinite(text, x)
	}
	text, x = appendSign(text, x)
	return appendCompact(text, shortest(x, size), 6, 'e')
}

// Append does the work of strconv.AppendFloat.
func Append(text []byte, x float64, style byte, precision, size int) []byte {
	if size == 32 {
		x = float64(float32(x))
	}
	if x-x != 0 {
		return appendNonFinite(text, x)
	}
	signed, x := appendSign(text, x)
	switch style {
	case 'f':
		return appendStyleF(signed, x, precision, size)
	case 'e', 'E':
		return appendStyleE(signed, x, precision, size, style)
	case 'g', 'G':
		return appendStyleG(signed, x, precision, size, style-'g'+'e')
	case 'b':
		return appendStyleB(signed, x, size)
	case 'x', 'X':
		return appendStyleX(signed, x, precision, style)
	}
	return append(text, '%', style)
}

func appendNonFinite(text []byte, x float64) []byte {
	name := "NaN"
	if x > 0 {
		name = "+Inf"
	} else if x < 0 {
		name = "-Inf"
	}
	return append(text, name...)
}

// appendSign also returns x without its sign.
func appendSign(text []byte, x float64) ([]byte, float64) {
	if sys.Float64bits(x)>>63 == 1 {
		return append(text, '-'), -x
	}
	return text, x
}

func appendStyleF(text []byte, x float64, precision, size int) []byte {
	if precision >= 0 {
		return appendPositional(text, roundToPlaces(x, precision), precision)
	}
	d := shortest(x, size)
	return appendPositional(text, d, len(d.digits)-d.point)
}

func appendStyleE(text []byte, x float64, precision, size int, mark byte) []byte {
	if precision >= 0 {
		return appendScientific(text, roundToDigits(x, precision+1), precision, mark)
	}
	d := shortest(x, size)
	return appendScientific(text, d, len(d.digits)-1, mark)
}

func appendStyleG(text []byte, x float64, precision, size int, mark byte) []byte {
	if precision < 0 {
		return appendCompact(text, shortest(x, size), 6, mark)
	}
	if precision == 0 {
		precision = 1
	}
	return appendCompact(text, roundToDigits(x, precision), precision, mark)
}

// appendCompact uses an exponent only for a tiny number, or for one with more
// than mostWholeDigits before the point.
func appendCompact(text []byte, d decimal, mostWholeDigits int, mark byte) []byte {
	if d.point < -3 || d.point > mostWholeDigits {
		return appendScientific(text, d, len(d.digits)-1, mark)
	}
	return appendPositional(text, d, len(d.digits)-d.point)
}

func (d decimal) digitAt(i int) byte {
	if i < 0 || i >= len(d.digits) {
		return '0'
	}
	return d.digits[i]
}

func appendPositional(text []byte, d decimal, places int) []byte {
	if d.point <= 0 {
		text = append(text, '0')
	}
	for i := 0; i < d.point; i++ {
		text = append(text, d.digitAt(i))
	}
	return appendFraction(text, d, d.point, places)
}

func appendScientific(text []byte, d decimal, places int, mark byte) []byte {
	text = appendFraction(append(text, d.digitAt(0)), d, 1, places)
	return appendExponent(text, mark, d.point-1, 2)
}

func appendFraction(text []byte, d decimal, first, places int) []byte {
	if places > 0 {
		text = append(text, '.')
	}
	for i := 0; i < places; i++ {
		text = append(text, d.digitAt(first+i))
	}
	return text
}

func appendExponent(text []byte, mark byte, exponent, leastDigits int) []byte {
	sign := byte('+')
	if exponent < 0 {
		sign, exponent = '-', -exponent
	}
	text = append(text, mark, sign)
	for unit, digitsLeft := 1000, 4; unit > 0; unit, digitsLeft = unit/10, digitsLeft-1 {
		if exponent >= unit || digitsLeft <= leastDigits {
			text = append(text, byte('0'+exponent/unit%10))
		}
	}
	return text
}
