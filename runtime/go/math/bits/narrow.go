// The same arithmetic as in wide.go, for words of 32 bits and for uint.

package bits

// Add32 returns x + y + carry. Both carries are 0 or 1.
func Add32(x, y, carry uint32) (sum, carryOut uint32) {
	whole := uint64(x) + uint64(y) + uint64(carry)
	return uint32(whole), uint32(whole >> 32)
}

// Sub32 returns x - y - borrow. Both borrows are 0 or 1.
func Sub32(x, y, borrow uint32) (diff, borrowOut uint32) {
	whole := uint64(x) - uint64(y) - uint64(borrow)
	return uint32(whole), uint32(whole >> 63)
}

// Mul32 returns the upper and lower halves of x × y.
func Mul32(x, y uint32) (hi, lo uint32) {
	whole := uint64(x) * uint64(y)
	return uint32(whole >> 32), uint32(whole)
}

// Div32 divides the 64-bit number (hi, lo) by y. It panics unless the
// quotient fits in 32 bits.
func Div32(hi, lo, y uint32) (quo, rem uint32) {
	if y != 0 && hi >= y {
		panic(quotientTooWide{})
	}
	return uint32((uint64(hi)<<32 | uint64(lo)) / uint64(y)), Rem32(hi, lo, y)
}

// Rem32 returns the remainder of the 64-bit number (hi, lo) divided by y.
func Rem32(hi, lo, y uint32) uint32 { return uint32((uint64(hi)<<32 | uint64(lo)) % uint64(y)) }

// atOwnWidth applies whichever of two operations has the width of uint.
func atOwnWidth(narrow func(a, b, c uint32) (uint32, uint32), wide func(a, b, c uint64) (uint64, uint64), a, b, c uint) (uint, uint) {
	if UintSize == 32 {
		first, second := narrow(uint32(a), uint32(b), uint32(c))
		return uint(first), uint(second)
	}
	first, second := wide(uint64(a), uint64(b), uint64(c))
	return uint(first), uint(second)
}

func Add(x, y, carry uint) (sum, carryOut uint) { return atOwnWidth(Add32, Add64, x, y, carry) }

func Sub(x, y, borrow uint) (diff, borrowOut uint) { return atOwnWidth(Sub32, Sub64, x, y, borrow) }

func Div(hi, lo, y uint) (quo, rem uint) { return atOwnWidth(Div32, Div64, hi, lo, y) }

func Mul(x, y uint) (hi, lo uint) {
	if UintSize == 32 {
		return uint(uint64(x) * uint64(y) >> 32), x * y
	}
	upper, _ := Mul64(uint64(x), uint64(y))
	return uint(upper), x * y
}

func Rem(hi, lo, y uint) uint {
	_, rem := Div(hi%y, lo, y)
	return rem
}
