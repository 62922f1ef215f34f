package runtime

// In min and max, NaN wins over any number, and -0 is less than 0.

func minOfReals(a, b float64) float64 {
	switch {
	case a == b:
		return cast(float64, cast(uint64, a)|cast(uint64, b))
	case a < b || a != a:
		return a
	}
	return b
}

func maxOfReals(a, b float64) float64 { return -minOfReals(-a, -b) }
