package sys

// The C library's mathematics.

func c_sqrt(x float64) float64
func c_cbrt(x float64) float64
func c_fabs(x float64) float64
func c_floor(x float64) float64
func c_ceil(x float64) float64
func c_trunc(x float64) float64
func c_round(x float64) float64
func c_rint(x float64) float64
func c_sin(x float64) float64
func c_cos(x float64) float64
func c_tan(x float64) float64
func c_asin(x float64) float64
func c_acos(x float64) float64
func c_atan(x float64) float64
func c_sinh(x float64) float64
func c_cosh(x float64) float64
func c_tanh(x float64) float64
func c_exp(x float64) float64
func c_exp2(x float64) float64
func c_expm1(x float64) float64
func c_log(x float64) float64
func c_log1p(x float64) float64
func c_tgamma(x float64) float64
func c_erf(x float64) float64
func c_pow(x, y float64) float64
func c_atan2(x, y float64) float64
func c_hypot(x, y float64) float64
func c_fmod(x, y float64) float64

func Sqrt(x float64) float64        { return c_sqrt(x) }
func Cbrt(x float64) float64        { return c_cbrt(x) }
func Abs(x float64) float64         { return c_fabs(x) }
func Floor(x float64) float64       { return c_floor(x) }
func Ceil(x float64) float64        { return c_ceil(x) }
func Trunc(x float64) float64       { return c_trunc(x) }
func Round(x float64) float64       { return c_round(x) }
func RoundToEven(x float64) float64 { return c_rint(x) }
func Sin(x float64) float64         { return c_sin(x) }
func Cos(x float64) float64         { return c_cos(x) }
func Tan(x float64) float64         { return c_tan(x) }
func Asin(x float64) float64        { return c_asin(x) }
func Acos(x float64) float64        { return c_acos(x) }
func Atan(x float64) float64        { return c_atan(x) }
func Sinh(x float64) float64        { return c_sinh(x) }
func Cosh(x float64) float64        { return c_cosh(x) }
func Tanh(x float64) float64        { return c_tanh(x) }
func Exp(x float64) float64         { return c_exp(x) }
func Exp2(x float64) float64        { return c_exp2(x) }
func Expm1(x float64) float64       { return c_expm1(x) }
func Log(x float64) float64         { return c_log(x) }
func Log1p(x float64) float64       { return c_log1p(x) }
func Gamma(x float64) float64       { return c_tgamma(x) }
func Erf(x float64) float64         { return c_erf(x) }
func Pow(x, y float64) float64      { return c_pow(x, y) }
func Atan2(x, y float64) float64    { return c_atan2(x, y) }
func Hypot(x, y float64) float64    { return c_hypot(x, y) }
func Mod(x, y float64) float64      { return c_fmod(x, y) }
