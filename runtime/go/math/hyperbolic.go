// The hyperbolic functions and their inverses, computed so that they round as
// Go's do. The approximations are those of Hart and Cheney for Sinh, and of
// Cephes for Tanh.

package math

// Past oneSided, Exp(-x) is too small to change Exp(x).
const oneSided = 21

// Sinh returns the hyperbolic sine of x.
func Sinh(x float64) float64 {
	switch size := Abs(x); {
	case size > oneSided:
		return oddly(Exp(size)/2, x)
	case size > 0.5:
		grown := Exp(size)
		return oddly((grown-1/grown)/2, x)
	}
	square := x * x
	above := -0.2630563213397497062819489e2*square - 0.2894211355989563807284660366e4
	above = (above*square-0.8991272022039509355398013511e5)*square - 0.6307673640497716991184787251e6
	below := (square-0.173678953558233699533450911e3)*square + 0.1521517378790019070696485176e5
	below = below*square - 0.6307673640497716991212077277e6
	return above * x / below
}

// Cosh returns the hyperbolic cosine of x.
func Cosh(x float64) float64 {
	grown := Exp(Abs(x))
	if Abs(x) > oneSided {
		return grown / 2
	}
	return (grown + 1/grown) / 2
}

// Tanh returns the hyperbolic tangent of x.
func Tanh(x float64) float64 {
	size, square := Abs(x), x*x
	if size >= 0.625 {
		return oddly(1-2/(Exp(2*size)+1), x)
	}
	above := (-9.64399179425052238628e-1*square-9.92877231001918586564e1)*square - 1.61468768441708447952e3
	below := ((square+1.12811678491632931402e2)*square+2.23548839060100448583e3)*square + 4.84406305325125486048e3
	return oddly(size+size*square*above/below, x)
}

// Past vast, 1 is lost beside the square of a number. Below 1/vast, the square is lost beside 1.
const vast = 1 << 28

// Asinh returns the number whose hyperbolic sine is x.
func Asinh(x float64) float64 {
	switch size := Abs(x); {
	case size > vast:
		return oddly(Log(size)+Ln2, x)
	case size > 2:
		return oddly(Log(2*size+1/(Sqrt(x*x+1)+size)), x)
	case size < 1.0/vast:
		return x
	default:
		return oddly(Log1p(size+x*x/(1+Sqrt(1+x*x))), x)
	}
}

// Acosh returns the number, not negative, whose hyperbolic cosine is x.
func Acosh(x float64) float64 {
	switch {
	case x < 1:
		return NaN()
	case x >= vast:
		return Log(x) + Ln2
	case x > 2:
		return Log(2*x - 1/(x+Sqrt(x*x-1)))
	}
	excess := x - 1
	return Log1p(excess + Sqrt(2*excess+excess*excess))
}

// Atanh returns the number whose hyperbolic tangent is x.
func Atanh(x float64) float64 {
	switch size := Abs(x); {
	case size < 1.0/vast:
		return x
	case size < 0.5:
		return oddly(Log1p(2*size+2*size*size/(1-size))/2, x)
	case size > 1:
		return NaN()
	default:
		return oddly(Log1p(2*size/(1-size))/2, x)
	}
}
