package runtime

// The arithmetic of complex numbers. Products and quotients are worked out in float64, whatever the parts are.

type part interface{ float32 | float64 }

// pair is how a complex number is laid out.
type pair[Part part] struct{ re, im Part }

func addComplex[Part part](a, b pair[Part]) pair[Part] { return pair[Part]{a.re + b.re, a.im + b.im} }

func subtractComplex[Part part](a, b pair[Part]) pair[Part] {
	return pair[Part]{a.re - b.re, a.im - b.im}
}

func multiplyComplex[Part part](x, y pair[Part]) pair[Part] {
	a, b, c, d := float64(x.re), float64(x.im), float64(y.re), float64(y.im)
	return pair[Part]{Part(a*c - b*d), Part(a*d + b*c)}
}

func divideComplex[Part part](x, y pair[Part]) pair[Part] {
	re, im := quotient(float64(x.re), float64(x.im), float64(y.re), float64(y.im))
	return pair[Part]{Part(re), Part(im)}
}

// quotient is (a + bi) / (c + di) by Smith's method, which scales by the larger part so that nothing overflows early.
func quotient(a, b, c, d float64) (re, im float64) {
	switch {
	case c == 0 && d == 0:
		return a / c, b / c
	case max(c, -c) >= max(d, -d):
		ratio := d / c
		scale := c + ratio*d
		return (a + b*ratio) / scale, (b - a*ratio) / scale
	}
	ratio := c / d
	scale := d + ratio*c
	return (a*ratio + b) / scale, (b*ratio - a) / scale
}
