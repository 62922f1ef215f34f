// Package cmplx has the elementary functions of complex numbers.
package cmplx

import "math"

// Abs returns the distance of x from zero.
func Abs(x complex128) float64 { return math.Hypot(real(x), imag(x)) }

// Phase returns the angle of x, from -Pi to Pi.
func Phase(x complex128) float64 { return math.Atan2(imag(x), real(x)) }

// Polar returns both.
func Polar(x complex128) (r, angle float64) { return Abs(x), Phase(x) }

// Rect is the inverse of Polar.
func Rect(r, angle float64) complex128 {
	sin, cos := math.Sincos(angle)
	return complex(r*cos, r*sin)
}

// Conj negates the imaginary part.
func Conj(x complex128) complex128 { return complex(real(x), -imag(x)) }

// Inf and NaN have that value for both parts.

func Inf() complex128 { return complex(math.Inf(1), math.Inf(1)) }
func NaN() complex128 { return complex(math.NaN(), math.NaN()) }

// IsInf says whether either part is infinite.
func IsInf(x complex128) bool { return math.IsInf(real(x), 0) || math.IsInf(imag(x), 0) }

// IsNaN says whether either part is NaN, and neither is infinite.
func IsNaN(x complex128) bool { return x != x && !IsInf(x) }

// Sqrt returns the root whose real part is not negative.
func Sqrt(x complex128) complex128 {
	re, im := real(x), imag(x)
	switch {
	case math.IsInf(im, 0):
		return complex(math.Inf(1), im)
	case x == 0:
		return complex(0, im)
	}
	// The larger part of the root comes from a sum, in which no digits cancel.
	larger := math.Sqrt(math.Abs(re)/2 + Abs(x)/2)
	smaller := math.Abs(im) / (2 * larger)
	if re == 0 {
		smaller = larger
	}
	if re < 0 {
		return complex(smaller, math.Copysign(larger, im))
	}
	return complex(larger, math.Copysign(smaller, im))
}

// Exp returns e to the power x.
func Exp(x complex128) complex128 {
	if imag(x) == 0 {
		return complex(math.Exp(real(x)), imag(x))
	}
	return Rect(math.Exp(real(x)), imag(x))
}

// Log returns the natural logarithm whose imaginary part is Phase(x).
func Log(x complex128) complex128 { return complex(math.Log(Abs(x)), Phase(x)) }

// Log10 returns the same in base ten.
func Log10(x complex128) complex128 {
	z := Log(x)
	return complex(math.Log10E*real(z), math.Log10E*imag(z))
}

// Pow returns x to the power y.
func Pow(x, y complex128) complex128 {
	if x == 0 {
		switch {
		case IsNaN(y):
			return NaN()
		case real(y) == 0:
			return 1
		case real(y) > 0:
			return 0
		case imag(y) == 0:
			return complex(math.Inf(1), 0)
		}
		return Inf()
	}
	r, angle := Polar(x)
	size, turn := math.Pow(r, real(y)), real(y)*angle
	if imag(y) != 0 {
		size, turn = size*math.Exp(-imag(y)*angle), turn+imag(y)*math.Log(r)
	}
	return Rect(size, turn)
}

// The hyperbolic functions, and from them the circular ones.

func Sinh(x complex128) complex128 {
	return complex(math.Sinh(real(x))*math.Cos(imag(x)), math.Cosh(real(x))*math.Sin(imag(x)))
}

func Cosh(x complex128) complex128 {
	return complex(math.Cosh(real(x))*math.Cos(imag(x)), math.Sinh(real(x))*math.Sin(imag(x)))
}

func Tanh(x complex128) complex128 {
	scale := math.Cosh(2*real(x)) + math.Cos(2*imag(x))
	if math.IsInf(scale, 0) {
		return complex(math.Copysign(1, real(x)), 0)
	}
	return complex(math.Sinh(2*real(x))/scale, math.Sin(2*imag(x))/scale)
}

func timesI(x complex128) complex128 { return complex(-imag(x), real(x)) }
func overI(x complex128) complex128  { return complex(imag(x), -real(x)) }

func Sin(x complex128) complex128 { return overI(Sinh(timesI(x))) }
func Cos(x complex128) complex128 { return Cosh(timesI(x)) }
func Tan(x complex128) complex128 { return overI(Tanh(timesI(x))) }
func Cot(x complex128) complex128 { return 1 / Tan(x) }

// Their inverses.

func Asinh(x complex128) complex128 {
	if math.Signbit(real(x)) {
		// The sum below would cancel.
		return -Asinh(-x)
	}
	return Log(x + Sqrt(x*x+1))
}

func Acosh(x complex128) complex128 { return Log(x + Sqrt(x+1)*Sqrt(x-1)) }
func Atanh(x complex128) complex128 { return (Log(1+x) - Log(1-x)) / 2 }
func Asin(x complex128) complex128  { return overI(Asinh(timesI(x))) }
func Acos(x complex128) complex128  { return complex(math.Pi/2-real(Asin(x)), -imag(Asin(x))) }
func Atan(x complex128) complex128  { return overI(Atanh(timesI(x))) }
