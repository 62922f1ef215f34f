// The package's own Rand, which is seeded from the clock and so differs on
// every run. Each function does what the method of the same name does.

package rand

import "internal/sys"

var sharedRand *Rand

func shared() *Rand {
	if sharedRand == nil {
		sharedRand = New(NewSource(sys.Now()))
	}
	return sharedRand
}

// Seed does nothing, as in Go since 1.24. For a sequence that repeats, use
// New(NewSource(seed)).
func Seed(seed int64) {}

func Int63() int64         { return shared().Int63() }
func Int31() int32         { return shared().Int31() }
func Int() int             { return shared().Int() }
func Uint32() uint32       { return shared().Uint32() }
func Uint64() uint64       { return shared().Uint64() }
func Intn(n int) int       { return shared().Intn(n) }
func Int31n(n int32) int32 { return shared().Int31n(n) }
func Int63n(n int64) int64 { return shared().Int63n(n) }
func Float64() float64     { return shared().Float64() }
func Float32() float32     { return shared().Float32() }
func ExpFloat64() float64  { return shared().ExpFloat64() }
func NormFloat64() float64 { return shared().NormFloat64() }
func Perm(n int) []int     { return shared().Perm(n) }

func Shuffle(n int, swap func(i, j int)) { shared().Shuffle(n, swap) }
