// Powers, logarithms and distances. Programs often print these in full, so
// they are computed in ways that round as Go's results do, even where the C
// library would be nearer to the truth.

package math

import "internal/sys"

// Pow returns x to the power y.
func Pow(x, y float64) float64 {
	if y == 0.5 && x > 0 {
		return Sqrt(x)
	}
	if Abs(y) < 1<<30 && y == Trunc(y) {
		// Near the limits, a step on the way could overflow or lose digits.
		if power := wholePower(x, int(Abs(y))); 1e-300 < Abs(power) && Abs(power) < 1e300 {
			if y < 0 {
				return 1 / power
			}
			return power
		}
	}
	return sys.Pow(x, y)
}

func wholePower(x float64, n int) float64 {
	power := 1.0
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			power *= x
		}
		x *= x
	}
	return power
}

// Pow10 returns 10 to the power n.
func Pow10(n int) float64 {
	if 0 <= n && n <= 22 {
		return wholePower(10, n) // exact
	}
	return sys.Pow(10, float64(n))
}

// Log10 returns the logarithm of x in base 10.
func Log10(x float64) float64 { return Log(x) * Log10E }

// Log2 returns the logarithm of x in base 2, exactly for a power of two.
func Log2(x float64) float64 {
	fraction, exponent := Frexp(x)
	if fraction == 0.5 {
		return float64(exponent - 1)
	}
	return float64(exponent) + float64(Log(fraction)*Log2E)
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
