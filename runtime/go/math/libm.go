// The functions that the C library computes. Expm1, Log1p, Erf, Erfc and
// Lgamma may differ from Go's own in the last digit. The others are exact.

package math

import "internal/sys"

// Sqrt returns the square root of x.
func Sqrt(x float64) float64 { return sys.Sqrt(x) }

// Abs returns x without its sign.
func Abs(x float64) float64 { return sys.Abs(x) }

// Floor returns the greatest whole number that is at most x.
func Floor(x float64) float64 { return sys.Floor(x) }

// Ceil returns the least whole number that is at least x.
func Ceil(x float64) float64 { return sys.Ceil(x) }

// Trunc returns x without its fraction.
func Trunc(x float64) float64 { return sys.Trunc(x) }

// Round returns the nearest whole number, taking halves away from zero.
func Round(x float64) float64 { return sys.Round(x) }

// RoundToEven returns the nearest whole number, taking halves to the even one.
func RoundToEven(x float64) float64 { return sys.RoundToEven(x) }

// Expm1 returns Exp(x) - 1, accurately even when x is tiny.
func Expm1(x float64) float64 { return sys.Expm1(x) }

// Log1p returns Log(1 + x), accurately even when x is tiny.
func Log1p(x float64) float64 { return sys.Log1p(x) }

// Erf returns the error function of x.
func Erf(x float64) float64 { return sys.Erf(x) }

// Mod returns the remainder of x / y, with the sign of x.
func Mod(x, y float64) float64 { return sys.Mod(x, y) }

// Erfc returns 1 - Erf(x), accurately even when x is large.
func Erfc(x float64) float64 { return sys.Erfc(x) }

// Lgamma returns the logarithm of the size of Gamma(x), and its sign.
func Lgamma(x float64) (lgamma float64, sign int) {
	if x < -MaxFloat64 {
		return x, 1
	}
	if x < 0 && x != Floor(x) && Mod(Floor(x), 2) != 0 {
		return sys.Lgamma(x), -1
	}
	return sys.Lgamma(x), 1
}

// FMA returns x*y + z, rounded only once.
func FMA(x, y, z float64) float64 { return sys.FMA(x, y, z) }
