// The two styles whose exponent is a power of two: 4503599627370496p-52 and
// 0x1.8p+01. Both take a finite number that is not negative.

package floattext

import "math/bits"

func appendStyleB(text []byte, x float64, size int) []byte {
	mantissa, exponent := split(x, size)
	text = appendPositional(text, decimalOf(mantissa, 0), 0)
	return appendExponent(text, 'p', exponent, 1)
}

// fractionBits is a multiple of four, so the fraction is whole hex digits.
const fractionBits = 52

func appendStyleX(text []byte, x float64, precision int, style byte) []byte {
	digits := "0123456789abcdef"
	if style == 'X' {
		digits = "0123456789ABCDEF"
	}
	mantissa, exponent := roundToHexPlaces(x, precision)
	text = append(text, '0', style, digits[mantissa>>fractionBits])
	fraction := mantissa << (64 - fractionBits)
	for place := 0; place < precision || fraction != 0; place++ {
		if place == 0 {
			text = append(text, '.')
		}
		text = append(text, digits[fraction>>60])
		fraction <<= 4
	}
	return appendExponent(text, style-'x'+'p', exponent, 2)
}

// roundToHexPlaces returns x as 1.fraction × 2^exponent, or as two zeros.
func roundToHexPlaces(x float64, places int) (mantissa uint64, exponent int) {
	if x == 0 {
		return 0, 0
	}
	mantissa, exponent = split(x, 64)
	shift := fractionBits + 1 - bits.Len64(mantissa)
	mantissa, exponent = mantissa<<uint(shift), exponent-shift+fractionBits
	if 0 <= places && places < fractionBits/4 {
		unit := uint64(1) << uint(fractionBits-4*places)
		mantissa = divideRounding(mantissa, true, unit) * unit
	}
	if mantissa>>fractionBits == 2 {
		return mantissa / 2, exponent + 1
	}
	return mantissa, exponent
}
