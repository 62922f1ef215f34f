package sys

// The C library's mathematics.

func c_sqrt(x float64) float64
func c_fabs(x float64) float64
func c_floor(x float64) float64
func c_ceil(x float64) float64
func c_trunc(x float64) float64
func c_round(x float64) float64
func c_rint(x float64) float64
func c_sin(x float64) float64
func c_cos(x float64) float64
func c_tan(x float64) float64
func c_expm1(x float64) float64
func c_log(x float64) float64
func c_log1p(x float64) float64
func c_tgamma(x float64) float64
func c_erf(x float64) float64
func c_erfc(x float64) float64
func c_lgamma(x float64) float64
func c_fma(x, y, z float64) float64
func c_pow(x, y float64) float64
func c_atan2(x, y float64) float64
func c_hypot(x, y float64) float64
func c_fmod(x, y float64) float64

func Sqrt(x float64) float64        { return c_sqrt(x) }
func Abs(x float64) float64         { return c_fabs(x) }
func Floor(x float64) float64       { return c_floor(x) }
func Ceil(x float64) float64        { return c_ceil(x) }
func Trunc(x float64) float64       { return c_trunc(x) }
func Round(x float64) float64       { return c_round(x) }
func RoundToEven(x float64) float64 { return c_rint(x) }
func Sin(x float64) float64         { return c_sin(x) }
func Cos(x float64) float64         { return c_cos(x) }
func Tan(x float64) float64         { return c_tan(x) }
func Expm1(x float64) float64       { return c_expm1(x) }
func Log(x float64) float64         { return c_log(x) }
func Log1p(x float64) float64       { return c_log1p(x) }
func Gamma(x float64) float64       { return c_tgamma(x) }
func Erf(x float64) float64         { return c_erf(x) }
func Erfc(x float64) float64        { return c_erfc(x) }
func Lgamma(x float64) float64      { return c_lgamma(x) }
func FMA(x, y, z float64) float64   { return c_fma(x, y, z) }
func Pow(x, y float64) float64      { return c_pow(x, y) }
func Atan2(x, y float64) float64    { return c_atan2(x, y) }
func Hypot(x, y float64) float64    { return c_hypot(x, y) }
func Mod(x, y float64) float64      { return c_fmod(x, y) }
