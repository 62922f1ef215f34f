// Arithmetic that keeps what would overflow, for numbers wider than 64 bits.

package bits

// Add64 returns x + y + carry. Both carries are 0 or 1.
func Add64(x, y, carry uint64) (sum, carryOut uint64) {
	sum = x + y + carry
	if sum < x || sum == x && carry != 0 {
		carryOut = 1
	}
	return sum, carryOut
}

// Sub64 returns x - y - borrow. Both borrows are 0 or 1.
func Sub64(x, y, borrow uint64) (diff, borrowOut uint64) {
	if x < y || x == y && borrow != 0 {
		borrowOut = 1
	}
	return x - y - borrow, borrowOut
}

// Mul64 returns the upper and lower halves of x × y.
func Mul64(x, y uint64) (hi, lo uint64) {
	// This is long multiplication with digits of 32 bits.
	xHigh, xLow := x>>32, x&0xFFFFFFFF
	yHigh, yLow := y>>32, y&0xFFFFFFFF
	firstCross := xHigh*yLow + xLow*yLow>>32
	secondCross := xLow*yHigh + firstCross&0xFFFFFFFF
	return xHigh*yHigh + firstCross>>32 + secondCross>>32, x * y
}

// Div64 divides the 128-bit number (hi, lo) by y. It panics unless the
// quotient fits in 64 bits.
func Div64(hi, lo, y uint64) (quo, rem uint64) {
	if hi == 0 || y == 0 {
		return lo / y, lo % y
	}
	if hi >= y {
		panic(quotientTooWide{})
	}
	// Long division needs the divisor's top bit set to guess digits well.
	shift := uint(LeadingZeros64(y))
	hi, lo, y = hi<<shift|lo>>(64-shift), lo<<shift, y<<shift
	upper, rem := divideStep(hi, lo>>32, y)
	lower, rem := divideStep(rem, lo&0xFFFFFFFF, y)
	return upper<<32 | lower, rem >> shift
}

// divideStep brings down one 32-bit digit and finds one digit of the quotient.
func divideStep(carried, digit, y uint64) (quo, rem uint64) {
	hi, lo := carried>>32, carried<<32|digit
	for quo = carried / (y >> 32); ; quo-- { // the guess is never too small
		if productHi, productLo := Mul64(quo, y); productHi < hi || productHi == hi && productLo <= lo {
			return quo, lo - productLo
		}
	}
}

// Rem64 returns the remainder of the 128-bit number (hi, lo) divided by y.
func Rem64(hi, lo, y uint64) uint64 {
	_, rem := Div64(hi%y, lo, y)
	return rem
}

type quotientTooWide struct{}

func (quotientTooWide) Error() string { return "runtime error: integer overflow" }
func (quotientTooWide) RuntimeError() {}
