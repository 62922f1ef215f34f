// The fewest digits that read back as the same float. When several numbers of
// that length would do, the one nearest to the float is chosen.

package floattext

import "internal/sys"

// shortest takes a finite x that is not negative, held in size bits.
func shortest(x float64, size int) decimal {
	if x < 1<<24 && x == float64(int32(x)) {
		return decimalOf(uint64(int32(x)), 0)
	}
	mantissa, exponent := split(x, size)
	places := 17 - powerOfTenBelow(mantissa, exponent)
	if places < 0 || places > mostScaling {
		return shortestByTrial(x, size)
	}
	// With 18 digits before the point, at least one can always be dropped.
	factor, shift := powerOfFive(places), exponent+places
	low, high := rangeThatReadsBack(mantissa, factor, shift)
	unit := uint64(1)
	for (low+9999)/10000 <= high/10000 {
		low, high, unit, places = (low+9999)/10000, high/10000, unit*10000, places-4
	}
	for (low+9)/10 <= high/10 {
		low, high, unit, places = (low+9)/10, high/10, unit*10, places-1
	}
	if low == high {
		return decimalOf(low, -places)
	}
	scaled, exact := scale(mantissa, factor, shift)
	nearest := divideRounding(scaled, exact, unit)
	if nearest < low {
		nearest = low
	}
	return decimalOf(nearest, -places)
}

// rangeThatReadsBack returns the first and last whole numbers that are nearer
// to the float than to its neighbours, once all are scaled by factor × 2^shift.
func rangeThatReadsBack(mantissa, factor uint64, shift int) (low, high uint64) {
	quartersBelow := uint64(2)
	if mantissa&(mantissa-1) == 0 {
		quartersBelow = 1 // floats are twice as dense below a power of two
	}
	low, lowIsExact := scale(4*mantissa-quartersBelow, factor, shift-2)
	high, highIsExact := scale(4*mantissa+2, factor, shift-2)
	winsTies := mantissa&1 == 0
	if !lowIsExact || !winsTies {
		low++
	}
	if highIsExact && !winsTies {
		high--
	}
	return low, high
}

// shortestByTrial tries more and more digits until they read back.
func shortestByTrial(x float64, size int) decimal {
	count := 1
	if size == 64 && x > 1e-307 {
		count = 15 // anything shorter shows up here, followed by zeros
	}
	for ; ; count++ {
		n, exponent := wholeDigits(roundToDigitsInC(x, count), count)
		if readsBack(n, exponent, x, size) {
			return decimalOf(n, exponent)
		}
		// A power of two has more room above it than below.
		if readsBack(n+1, exponent, x, size) {
			return decimalOf(n+1, exponent)
		}
	}
}

// wholeDigits returns d as n × 10^exponent, where n has count digits.
func wholeDigits(d decimal, count int) (n uint64, exponent int) {
	for i := 0; i < count; i++ {
		n = n*10 + uint64(d.digitAt(i)-'0')
	}
	return n, d.point - count
}

func readsBack(n uint64, exponent int, x float64, size int) bool {
	d := decimalOf(n, exponent)
	text := appendScientific(buffer[mostDigits:mostDigits], d, len(d.digits)-1, 'e')
	return sys.ParseFloat(sys.StringOf(text), size) == x
}
