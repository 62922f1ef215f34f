// Powers, roots and distances. Programs often print these in full, so
// they are computed in ways that round as Go's results do, even where the C
// library would be nearer to the truth.

package math

import "internal/sys"

// Pow returns x to the power y.
func Pow(x, y float64) float64 {
	whole, fraction := Modf(Abs(y))
	switch {
	case isZeroOrNotFinite(x) || !(whole < 1<<63) || x < 0 && fraction != 0:
		return sys.Pow(x, y)
	case y == 0.5:
		return Sqrt(x)
	case y == -0.5:
		return 1 / Sqrt(x)
	case fraction > 0.5:
		whole, fraction = whole+1, fraction-1
	}
	start := 1.0
	if fraction != 0 {
		start = Exp(fraction * Log(x))
	}
	power, twos := timesPower(start, x, int64(whole)), 0
	// Near the limits, a step on the way could overflow or lose digits.
	if !(1e-150 < Abs(power) && Abs(power) < 1e150) {
		power, twos = timesVastPower(start, x, int64(whole))
	}
	if y < 0 {
		power, twos = 1/power, -twos
	}
	return Ldexp(power, twos)
}

// timesPower returns product times x to the power n, by repeated squaring.
func timesPower(product, x float64, n int64) float64 {
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			product *= x
		}
		x *= x
	}
	return product
}

// timesVastPower is timesPower with the powers of two kept apart.
func timesVastPower(product, x float64, n int64) (fraction float64, twos int) {
	const beyondAnyFloat = 1 << 14
	x, twosOfX := Frexp(x)
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			product, twos = product*x, twos+twosOfX
		}
		square, more := Frexp(x * x)
		x, twosOfX = square, max(-beyondAnyFloat, min(2*twosOfX+more, beyondAnyFloat))
	}
	return product, twos
}

// Pow10 returns 10 to the power n.
func Pow10(n int) float64 {
	units := [32]float64{
		1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
		1e17, 1e18, 1e19, 1e20, 1e21, 1e22, 1e23, 1e24, 1e25, 1e26, 1e27, 1e28, 1e29, 1e30, 1e31,
	}
	switch {
	case n > 308:
		return Inf(1)
	case n >= 0:
		return [...]float64{1, 1e32, 1e64, 1e96, 1e128, 1e160, 1e192, 1e224, 1e256, 1e288}[n/32] * units[n%32]
	case n >= -323:
		steps := [...]float64{1, 1e-32, 1e-64, 1e-96, 1e-128, 1e-160, 1e-192, 1e-224, 1e-256, 1e-288, 1e-320}
		return steps[-n/32] / units[-n%32]
	}
	return 0
}

// Cbrt returns the cube root of x, exactly if x is a perfect cube. The method
// is Kahan's, as in Sun's fdlibm.
func Cbrt(x float64) float64 {
	size := Abs(x)
	switch {
	case isZeroOrNotFinite(x):
		return x
	case size < 0x1p-1022:
		return Cbrt(x*0x1p54) * 0x1p-18
	}
	// A third of the encoding has a third of the exponent: five good bits.
	const bias = 715094163 << 32
	root := Float64frombits(Float64bits(size)/3 + bias)
	// A rational step makes them 23.
	shifted := 19.0/35 + root*root/size*root
	root *= 5.0/14 + 45.0/28/(shifted+99.0/70-864.0/1225/shifted)
	// Rounded up to few digits, the root has an exact square for Halley's step.
	const lastKept = 1 << 30
	root = Float64frombits(Float64bits(root)&^(lastKept-1) + lastKept)
	quotient := size / (root * root)
	return oddly(root+root*((quotient-root)/(2*root+quotient)), x)
}

// Hypot returns Sqrt(p*p + q*q), without overflowing on the way.
func Hypot(p, q float64) float64 {
	long, short := Abs(p), Abs(q)
	if long < short {
		long, short = short, long
	}
	if !(0 < short && long <= MaxFloat64) {
		return sys.Hypot(p, q)
	}
	ratio := short / long
	return long * Sqrt(1+float64(ratio*ratio))
}
