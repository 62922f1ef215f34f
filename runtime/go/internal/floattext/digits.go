// Package floattext turns floating-point numbers into text for strconv and
// fmt. It is separate from strconv so that Println can reach the shortest
// form alone.
//
// This file finds decimal digits, always correctly rounded. Numbers of
// everyday size need only integer arithmetic; the C library does the rest.
package floattext

import (
	"internal/sys"
	"math/bits"
)

// A decimal is the number 0.digits × 10^point. Zero has no digits. The digits
// live in the shared buffer, so they last until the next conversion.
type decimal struct {
	digits []byte
	point  int
}

// mostDigits is enough to write any float64 exactly.
const mostDigits = 800

// The buffer also has room for the 309 digits that can precede a point.
var buffer [2 * mostDigits]byte

// mostScaling is the largest n for which 5^n fits in 64 bits.
const mostScaling = 27

// split returns x, without its sign, as mantissa × 2^exponent.
func split(x float64, size int) (mantissa uint64, exponent int) {
	stored, width, least := sys.Float64bits(x)<<1>>1, uint(52), -1074
	if size == 32 {
		stored, width, least = uint64(sys.Float32bits(float32(x))<<1>>1), 23, -149
	}
	if stored>>width == 0 {
		return stored, least
	}
	return stored&(1<<width-1) | 1<<width, least + int(stored>>width) - 1
}

// powerOfTenBelow returns p such that 10^p <= mantissa × 2^exponent < 20 × 10^p.
func powerOfTenBelow(mantissa uint64, exponent int) int {
	const log10Of2 = 78913 // in units of 2^-18
	return (bits.Len64(mantissa) - 1 + exponent) * log10Of2 >> 18
}

func powerOfFive(n int) uint64 {
	power := uint64(1)
	for square := uint64(5); n > 0; n >>= 1 {
		if n&1 == 1 {
			power *= square
		}
		square *= square
	}
	return power
}

// scale returns the whole part of a × b × 2^shift, which must fit in 64 bits,
// and whether nothing was dropped.
func scale(a, b uint64, shift int) (whole uint64, exact bool) {
	high, low := bits.Mul64(a, b)
	if shift >= 0 {
		return low << uint(shift), true
	}
	drop := uint(-shift)
	if drop < 64 {
		return high<<(64-drop) | low>>drop, low<<(64-drop) == 0
	}
	whole = high >> (drop - 64)
	return whole, low == 0 && whole<<(drop-64) == high
}

// divideRounding rounds to the nearest, and a tie to even. The unit is even;
// if n is not exact, the true value is a little above it.
func divideRounding(n uint64, exact bool, unit uint64) uint64 {
	quotient, remainder := n/unit, n%unit
	if remainder > unit/2 || remainder == unit/2 && (!exact || quotient&1 == 1) {
		quotient++
	}
	return quotient
}

// decimalOf returns n × 10^exponent.
func decimalOf(n uint64, exponent int) decimal {
	const end = 20
	start := end
	for ; n > 0; n /= 10 {
		start--
		buffer[start] = byte('0' + n%10)
	}
	return trimmed(buffer[start:end], end-start+exponent)
}

func trimmed(digits []byte, point int) decimal {
	for len(digits) > 0 && digits[len(digits)-1] == '0' {
		digits = digits[:len(digits)-1]
	}
	if len(digits) == 0 {
		point = 1 // so that zero has the exponent 0
	}
	return decimal{digits, point}
}

// roundToPlaces rounds x, which is not negative, to that many decimal places.
func roundToPlaces(x float64, places int) decimal {
	mantissa, exponent := split(x, 64)
	if places <= mostScaling && powerOfTenBelow(mantissa, exponent)+places <= 17 {
		doubled, exact := scale(mantissa, powerOfFive(places), exponent+places+1)
		return decimalOf(divideRounding(doubled, exact, 2), -places)
	}
	if places > 1074 {
		places = 1074 // every later digit is zero
	}
	digits := buffer[:sys.FormatFloat(buffer[:], 'f', places, x)]
	point := len(digits)
	if places > 0 {
		point -= places + 1
		digits = append(digits[:point], digits[point+1:]...)
	}
	return trimmed(digits, point)
}

// roundToDigits rounds x, which is not negative, to count significant digits.
func roundToDigits(x float64, count int) decimal {
	mantissa, exponent := split(x, 64)
	places := 17 - powerOfTenBelow(mantissa, exponent)
	if count > 17 || places < 0 || places > mostScaling {
		return roundToDigitsInC(x, count)
	}
	scaled, exact := scale(mantissa, powerOfFive(places), exponent+places)
	surplus := 18 - count
	if scaled >= 1e18 {
		surplus++
	}
	unit := powerOfFive(surplus) << uint(surplus)
	return decimalOf(divideRounding(scaled, exact, unit), surplus-places)
}

func roundToDigitsInC(x float64, count int) decimal {
	if count > mostDigits {
		count = mostDigits
	}
	text := buffer[:sys.FormatFloat(buffer[:], 'e', count-1, x)]
	if count > 1 {
		text[1] = text[0] // the first digit takes the place of the point
		text = text[1:]
	}
	exponent := 0
	for _, digit := range text[count+len("e+"):] {
		exponent = exponent*10 + int(digit-'0')
	}
	if text[count+1] == '-' {
		exponent = -exponent
	}
	return trimmed(text[:count], exponent+1)
}
