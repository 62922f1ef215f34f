// The package's own Rand, which is seeded from the clocks and so differs on every run.
// Each function does what the method of the same name does.

package rand

import "internal/sys"

var shared = New(NewPCG(uint64(sys.MonotonicNow()), uint64(sys.Now())))

func Uint64() uint64          { return shared.Uint64() }
func Uint64N(n uint64) uint64 { return shared.Uint64N(n) }
func Uint32() uint32          { return shared.Uint32() }
func Uint32N(n uint32) uint32 { return shared.Uint32N(n) }
func Uint() uint              { return shared.Uint() }
func UintN(n uint) uint       { return shared.UintN(n) }
func Int64() int64            { return shared.Int64() }
func Int64N(n int64) int64    { return shared.Int64N(n) }
func Int32() int32            { return shared.Int32() }
func Int32N(n int32) int32    { return shared.Int32N(n) }
func Int() int                { return shared.Int() }
func IntN(n int) int          { return shared.IntN(n) }
func Float64() float64        { return shared.Float64() }
func ExpFloat64() float64     { return shared.ExpFloat64() }
func NormFloat64() float64    { return shared.NormFloat64() }
func Float32() float32        { return shared.Float32() }
func Perm(n int) []int        { return shared.Perm(n) }

func Shuffle(n int, swap func(i, j int)) { shared.Shuffle(n, swap) }

type integer interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr
}

// N returns a number from 0 up to n, which must be positive, in any integer type, such as time.Duration.
func N[Int integer](n Int) Int {
	if n <= 0 {
		panic("invalid argument to N")
	}
	return Int(Uint64N(uint64(n)))
}
