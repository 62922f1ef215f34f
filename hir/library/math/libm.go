// The functions that the C library computes. Sqrt, rounding and Mod are
// exact; the others may differ from Go's own in the last digit.

package math

import "internal/sys"

// Sqrt returns the square root of x.
func Sqrt(x float64) float64 { return sys.Sqrt(x) }

// Cbrt returns the cube root of x.
func Cbrt(x float64) float64 { return sys.Cbrt(x) }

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

// Sin returns the sine of x radians.
func Sin(x float64) float64 { return sys.Sin(x) }

// Cos returns the cosine of x radians.
func Cos(x float64) float64 { return sys.Cos(x) }

// Tan returns the tangent of x radians.
func Tan(x float64) float64 { return sys.Tan(x) }

// Asin returns the angle, in radians, whose sine is x.
func Asin(x float64) float64 { return sys.Asin(x) }

// Acos returns the angle, in radians, whose cosine is x.
func Acos(x float64) float64 { return sys.Acos(x) }

// Atan returns the angle, in radians, whose tangent is x.
func Atan(x float64) float64 { return sys.Atan(x) }

// Sinh returns the hyperbolic sine of x.
func Sinh(x float64) float64 { return sys.Sinh(x) }

// Cosh returns the hyperbolic cosine of x.
func Cosh(x float64) float64 { return sys.Cosh(x) }

// Tanh returns the hyperbolic tangent of x.
func Tanh(x float64) float64 { return sys.Tanh(x) }

// Exp returns e to the power x.
func Exp(x float64) float64 { return sys.Exp(x) }

// Exp2 returns 2 to the power x.
func Exp2(x float64) float64 { return sys.Exp2(x) }

// Expm1 returns Exp(x) - 1, accurately even when x is tiny.
func Expm1(x float64) float64 { return sys.Expm1(x) }

// Log returns the natural logarithm of x.
func Log(x float64) float64 { return sys.Log(x) }

// Log1p returns Log(1 + x), accurately even when x is tiny.
func Log1p(x float64) float64 { return sys.Log1p(x) }

// Gamma returns the gamma function of x, which is (x-1)! for whole numbers.
func Gamma(x float64) float64 { return sys.Gamma(x) }

// Erf returns the error function of x.
func Erf(x float64) float64 { return sys.Erf(x) }

// Atan2 returns the angle, in radians, from the x axis to the point (x, y).
func Atan2(y, x float64) float64 { return sys.Atan2(y, x) }

// Mod returns the remainder of x / y, with the sign of x.
func Mod(x, y float64) float64 { return sys.Mod(x, y) }

// Sincos returns Sin(x) and Cos(x).
func Sincos(x float64) (sin, cos float64) { return Sin(x), Cos(x) }
