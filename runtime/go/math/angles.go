// The trigonometric functions and their inverses. Programs print these in
// full, so they use the same approximations as Go, those of Stephen Moshier's
// Cephes library, and round the same way. The order of operations matters.

package math

import "internal/sys"

// largestReduced is where three parts of Pi stop being enough. The C library
// takes over from there, and also deals with infinities and NaN.
const largestReduced = 1 << 29

// reduce writes x, which is not negative, as some right angles and a rest of
// at most half a right angle either way.
func reduce(x float64) (rightAngles int, rest float64) {
	// Pi/4 in three parts, so that the first two products are exact.
	const high, middle, low = 7.85398125648498535156e-1, 3.77489470793079817668e-8, 2.69515142907905952645e-15
	rightAngles = (int(x*(4/Pi)) + 1) / 2
	eighths := float64(2 * rightAngles)
	return rightAngles, x - eighths*high - eighths*middle - eighths*low
}

// sineAfter returns the sine of some right angles plus a small rest.
func sineAfter(rightAngles int, rest float64) float64 {
	square := rest * rest
	var sine float64
	if rightAngles%2 == 0 {
		sum := 1.58962301576546568060e-10*square - 2.50507477628578072866e-8
		sum = sum*square + 2.75573136213857245213e-6
		sum = sum*square - 1.98412698295895385996e-4
		sum = sum*square + 8.33333333332211858878e-3
		sum = sum*square - 1.66666666666666307295e-1
		sine = rest + rest*square*sum
	} else {
		sum := -1.13585365213876817300e-11*square + 2.08757008419747316778e-9
		sum = sum*square - 2.75573141792967388112e-7
		sum = sum*square + 2.48015872888517045348e-5
		sum = sum*square - 1.38888888888730564116e-3
		sum = sum*square + 4.16666666666665929218e-2
		sine = 1 - 0.5*square + square*square*sum
	}
	if rightAngles%4 >= 2 {
		return -sine
	}
	return sine
}

// oddly returns f(x), given f(Abs(x)), for a function where f(-x) is -f(x).
func oddly(ofAbs, x float64) float64 {
	if Signbit(x) {
		return -ofAbs
	}
	return ofAbs
}

// Sin returns the sine of x radians.
func Sin(x float64) float64 {
	if !(Abs(x) < largestReduced) {
		return sys.Sin(x)
	}
	return oddly(sineAfter(reduce(Abs(x))), x)
}

// Cos returns the cosine of x radians.
func Cos(x float64) float64 {
	if !(Abs(x) < largestReduced) {
		return sys.Cos(x)
	}
	rightAngles, rest := reduce(Abs(x))
	return sineAfter(rightAngles+1, rest)
}

// Sincos returns Sin(x) and Cos(x).
func Sincos(x float64) (sin, cos float64) { return Sin(x), Cos(x) }

// Tan returns the tangent of x radians.
func Tan(x float64) float64 {
	if !(Abs(x) < largestReduced) {
		return sys.Tan(x)
	}
	rightAngles, tangent := reduce(Abs(x))
	if square := tangent * tangent; square > 1e-14 {
		above := (-1.30936939181383777646e4*square+1.15351664838587416140e6)*square - 1.79565251976484877988e7
		below := (square+1.36812963470692954678e4)*square - 1.32089234440210967447e6
		below = (below*square+2.50083801823357915839e7)*square - 5.38695755929454629881e7
		tangent += tangent * (square * above / below)
	}
	if rightAngles%2 == 1 {
		tangent = -1 / tangent
	}
	return oddly(tangent, x)
}

// smallAtan is Atan for an x of at most 0.66 either way.
func smallAtan(x float64) float64 {
	square := x * x
	above := -8.750608600031904122785e-1*square - 1.615753718733365076637e1
	above = above*square - 7.500855792314704667340e1
	above = above*square - 1.228866684490136173410e2
	above = above*square - 6.485021904942025371773e1
	below := (square+2.485846490142306297962e1)*square + 1.650270098316988542046e2
	below = below*square + 4.328810604912902668951e2
	below = below*square + 4.853903996359136964868e2
	below = below*square + 1.945506571482613964425e2
	return x*(square*above/below) + x
}

// Atan returns the angle, in radians, whose tangent is x.
func Atan(x float64) float64 {
	// What Pi/2 loses by being a float64.
	const lost = 6.123233995736765886130e-17
	switch size := Abs(x); {
	case size <= 0.66:
		return oddly(smallAtan(size), x)
	case size > 1+Sqrt2:
		return oddly(Pi/2-smallAtan(1/size)+lost, x)
	default:
		return oddly(Pi/4+smallAtan((size-1)/(size+1))+lost/2, x)
	}
}

// Atan2 returns the angle, in radians, from the x axis to the point (x, y).
func Atan2(y, x float64) float64 {
	if isZeroOrNotFinite(x) || isZeroOrNotFinite(y) {
		return sys.Atan2(y, x)
	}
	switch angle := Atan(y / x); {
	case x > 0:
		return angle
	case angle <= 0:
		return angle + Pi
	default:
		return angle - Pi
	}
}

// Asin returns the angle, in radians, whose sine is x.
func Asin(x float64) float64 {
	sine, cosine := Abs(x), Sqrt(1-x*x)
	if sine > 0.7 {
		return oddly(Pi/2-Atan(cosine/sine), x)
	}
	return Atan(x / cosine)
}

// Acos returns the angle, in radians, whose cosine is x.
func Acos(x float64) float64 { return Pi/2 - Asin(x) }
