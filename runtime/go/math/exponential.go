// Exponentials and logarithms, computed so that they round as Go's do on
// x86-64. The approximations for Exp2 and Log are those of Sun's fdlibm.

package math

import "internal/sys"

// Ln2 in two parts. A small whole number times the first is exact.
const ln2High, ln2Low = 6.93147180369123816490e-1, 1.90821492927058770002e-10

// Exp returns e to the power x.
func Exp(x float64) float64 {
	if !(Abs(x) < 1000) {
		return outOfRange(x)
	}
	// Shibata's method: take out the powers of two, sum Taylor's series for a
	// sixteenth of the rest, and square that four times.
	const high, low = 0.69314718055966295651160180568695068359375, 0.28235290563031577122588448175e-12
	twos := RoundToEven(x * Log2E)
	if twos > 1023 {
		return Inf(1)
	}
	small := FMA(-twos, low, FMA(-twos, high, x)) / 16
	sum := 1.0 / 40320
	for _, coefficient := range [...]float64{1.0 / 5040, 1.0 / 720, 1.0 / 120, 1.0 / 24, 1.0 / 6, 1.0 / 2, 1} {
		sum = FMA(sum, small, coefficient)
	}
	// The 1 is left out until the end, since it would swamp the last digits.
	excess := small * sum
	for range 3 {
		excess *= excess + 2
	}
	return Ldexp(FMA(excess, excess+2, 1), int(twos))
}

// outOfRange is any exponential of an x that is huge, either way, or NaN.
func outOfRange(x float64) float64 {
	if x < 0 {
		return 0
	}
	return x * Inf(1)
}

// Exp2 returns 2 to the power x.
func Exp2(x float64) float64 {
	if !(-1074 <= x && x < 1024) {
		return outOfRange(x)
	}
	twos := Trunc(x + Copysign(0.5, x))
	high, low := (x-twos)*ln2High, (twos-x)*ln2Low
	rest := high - low
	square := rest * rest
	sum := 4.13813679705723846039e-8*square - 1.65339022054652515390e-6
	sum = sum*square + 6.61375632143793436117e-5
	sum = sum*square - 2.77777777770155933842e-3
	sum = sum*square + 1.66666666666666657415e-1
	corrected := rest - square*sum
	return Ldexp(1-(low-rest*corrected/(2-corrected)-high), int(twos))
}

// Log returns the natural logarithm of x.
func Log(x float64) float64 {
	if x < 0 || isZeroOrNotFinite(x) {
		return sys.Log(x)
	}
	fraction, exponent := Frexp(x)
	if fraction < Sqrt2/2 {
		fraction, exponent = 2*fraction, exponent-1
	}
	// Log(1+excess) is twice Atanh(ratio), whose series is summed in two halves.
	excess, twos := fraction-1, float64(exponent)
	ratio, halfSquare := excess/(2+excess), 0.5*excess*excess
	square := ratio * ratio
	fourth := square * square
	odd := (1.479819860511658591e-1*fourth+1.818357216161805012e-1)*fourth + 2.857142874366239149e-1
	odd = odd*fourth + 6.666666666666735130e-1
	even := (1.531383769920937332e-1*fourth+2.222219843214978396e-1)*fourth + 3.999999999940941908e-1
	series := square*odd + fourth*even
	return twos*ln2High - (halfSquare - (ratio*(halfSquare+series) + twos*ln2Low) - excess)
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

// Logb returns the whole part of the logarithm of the size of x in base 2.
func Logb(x float64) float64 {
	if isZeroOrNotFinite(x) {
		return Log(Abs(x))
	}
	return float64(Ilogb(x))
}

// Ilogb is Logb as an integer. It is MinInt32 for 0, and MaxInt32 for NaN and the infinities.
func Ilogb(x float64) int {
	switch {
	case x == 0:
		return MinInt32
	case isZeroOrNotFinite(x):
		return MaxInt32
	}
	_, exponent := Frexp(x)
	return exponent - 1
}
