// The parts and special values of a float64. Everything here is exact, and
// treats infinities, NaN and the two zeros as Go does.

package math

import "internal/sys"

const (
	signBit        = 1 << 63
	fractionBits   = 52
	exponentMask   = 0x7FF << fractionBits
	exponentOfHalf = 1022 // as stored
)

// Float64bits returns the IEEE 754 encoding of f.
func Float64bits(f float64) uint64 { return sys.Float64bits(f) }

// Float64frombits returns the number whose IEEE 754 encoding is b.
func Float64frombits(b uint64) float64 { return sys.Float64frombits(b) }

// Float32bits returns the IEEE 754 encoding of f.
func Float32bits(f float32) uint32 { return sys.Float32bits(f) }

// Float32frombits returns the number whose IEEE 754 encoding is b.
func Float32frombits(b uint32) float32 { return sys.Float32frombits(b) }

// Inf returns negative infinity if sign is negative, else positive infinity.
func Inf(sign int) float64 {
	// An infinity that the optimiser knew would let it make NaNs, with another sign than the processor's.
	zero := 0.0
	if sign < 0 {
		return -1 / zero
	}
	return 1 / zero
}

// NaN returns "not a number".
func NaN() float64 { return Float64frombits(0x7FF8000000000001) }

// IsNaN reports whether f is "not a number", the one value unequal to itself.
func IsNaN(f float64) bool { return f != f }

// IsInf reports whether f is the infinity of that sign, or either if sign is 0.
func IsInf(f float64, sign int) bool {
	return f > MaxFloat64 && sign >= 0 || f < -MaxFloat64 && sign <= 0
}

func isZeroOrNotFinite(x float64) bool { return x == 0 || x-x != 0 }

// Signbit reports whether x is negative or is negative zero.
func Signbit(x float64) bool { return Float64bits(x) >= signBit }

// Copysign returns f with the sign of sign.
func Copysign(f, sign float64) float64 {
	if Signbit(sign) {
		return -Abs(f)
	}
	return Abs(f)
}

// Max returns the larger of x and y. A NaN wins over anything but +Inf.
func Max(x, y float64) float64 {
	switch {
	case x > y || x > MaxFloat64:
		return x
	case y > x || y > MaxFloat64:
		return y
	case x != y:
		return NaN()
	case Signbit(x): // 0 beats -0
		return y
	}
	return x
}

// Min returns the smaller of x and y. A NaN wins over anything but -Inf.
func Min(x, y float64) float64 { return -Max(-x, -y) }

// Dim returns x - y, or 0 if that is negative.
func Dim(x, y float64) float64 { return Max(x-y, 0) }

// Modf returns the whole part and the fraction of f, both with its sign.
func Modf(f float64) (whole float64, frac float64) {
	whole = Trunc(f)
	return whole, Copysign(f-whole, f)
}

// Remainder returns x minus the nearest multiple of y, the even one if two
// are equally near.
func Remainder(x, y float64) float64 {
	y = Abs(y)
	rest := Mod(Abs(x), 2*y) // taking off even multiples keeps ties right
	if 2*rest > y {
		if rest -= y; 2*rest >= y {
			rest -= y
		}
	}
	if Signbit(x) {
		return -rest
	}
	return rest
}

// Frexp returns f as frac × 2^exp, where the size of frac is in [0.5, 1).
func Frexp(f float64) (frac float64, exp int) {
	if isZeroOrNotFinite(f) {
		return f, 0
	}
	if Float64bits(f)&exponentMask == 0 { // too small to have a leading one
		f, exp = f*0x1p64, -64
	}
	encoding := Float64bits(f)
	exp += int(encoding&exponentMask>>fractionBits) - exponentOfHalf
	return Float64frombits(encoding&^exponentMask | exponentOfHalf<<fractionBits), exp
}

// Ldexp returns frac × 2^exp.
func Ldexp(frac float64, exp int) float64 {
	switch {
	case -1022 <= exp && exp <= 1023:
		return frac * powerOfTwo(exp)
	case isZeroOrNotFinite(frac):
		return frac
	case exp < -4000:
		return frac * 0
	case exp > 4000:
		return frac * Inf(1)
	}
	frac, ownExponent := Frexp(frac)
	exp = max(-2000, min(exp+ownExponent, 2000))
	// In two halves, each factor is in range and only the last step rounds.
	return frac * powerOfTwo(exp/2) * powerOfTwo(exp-exp/2)
}

// powerOfTwo takes an exp from -1022 to 1023.
func powerOfTwo(exp int) float64 {
	return Float64frombits(uint64(exp+exponentOfHalf+1) << fractionBits)
}

// Nextafter returns the float64 next to x in the direction of y.
func Nextafter(x, y float64) float64 {
	switch {
	case IsNaN(x) || IsNaN(y):
		return NaN()
	case x == y:
		return x
	case x == 0:
		return Copysign(SmallestNonzeroFloat64, y)
	case (x < y) == (x < 0):
		return Float64frombits(Float64bits(x) - 1)
	}
	return Float64frombits(Float64bits(x) + 1)
}

// Nextafter32 returns the float32 next to x in the direction of y.
func Nextafter32(x, y float32) float32 {
	switch {
	case x != x || y != y:
		return float32(NaN())
	case x == y:
		return x
	case x == 0:
		return float32(Copysign(SmallestNonzeroFloat32, float64(y)))
	case (x < y) == (x < 0):
		return Float32frombits(Float32bits(x) - 1)
	}
	return Float32frombits(Float32bits(x) + 1)
}
