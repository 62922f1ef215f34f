// The gamma function, with the approximations of Cephes, so that it rounds as
// Go's does.

package math

import "internal/sys"

// Gamma returns the gamma function of x, which is (x-1)! for whole numbers.
func Gamma(x float64) float64 {
	switch {
	case !(Abs(x) < 200) || x <= 0 && x == Floor(x):
		return sys.Gamma(x)
	case x > 33:
		first, second := stirling(x)
		return first * second
	case x < -33:
		return reflected(-x)
	}
	// Gamma(x+1) is x*Gamma(x), which leads to an x between 2 and 3.
	factor := 1.0
	for x >= 3 {
		x--
		factor *= x
	}
	for ; x < 2; x++ {
		if Abs(x) < 1e-9 {
			const euler = 0.57721566490153286060651209008240243
			return factor / ((1 + euler*x) * x)
		}
		factor /= x
	}
	if x == 2 {
		return factor
	}
	above := polynomial(x-2, 1.60119522476751861407e-4, 1.19135147006586384913e-3, 1.04213797561761569935e-2,
		4.76367800457137231464e-2, 2.07448227648435975150e-1, 4.94214826801497100753e-1, 1)
	below := polynomial(x-2, -2.31581873324120129819e-5, 5.39605580493303397842e-4, -4.45641913851797240494e-3,
		1.18139785222060435552e-2, 3.58236398605498653373e-2, -2.34591795718243348568e-1, 7.14304917030273074085e-2, 1)
	return factor * above / below
}

// stirling returns Gamma of a large x as two factors, since it may overflow.
func stirling(x float64) (first, second float64) {
	const rootOfTwoPi = 2.506628274631000502417
	series := polynomial(1/x, 7.87311395793093628397e-4, -2.29549961613378126380e-4,
		-2.68132617805781232825e-3, 3.47222221605458667310e-3, 8.33333333333482257126e-2, 1)
	if x <= 143.01608 {
		return Pow(x, x-0.5) / Exp(x), rootOfTwoPi * series
	}
	half := Pow(x, 0.5*x-0.25)
	return half, rootOfTwoPi * series * (half / Exp(x))
}

// reflected returns Gamma(-x) for a large x that is not whole.
func reflected(x float64) float64 {
	first, second := stirling(x)
	sine := x * Sin(Pi*Abs(x-Round(x)))
	size := Pi / (sine * first * second)
	if size == 0 {
		size = Pi / sine / first / second
	}
	if Mod(Floor(x), 2) == 0 {
		return -size
	}
	return size
}

// polynomial takes the coefficient of the highest power first.
func polynomial(x float64, coefficients ...float64) (sum float64) {
	for _, coefficient := range coefficients {
		sum = sum*x + coefficient
	}
	return sum
}
