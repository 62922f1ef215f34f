// Shaping a Source's bits into numbers and orders. Within a range, every
// outcome is equally likely; a range includes 0 and excludes its limit.

package rand

import "math"

// A Rand draws from one Source.
type Rand struct{ source Source }

// New returns a Rand that draws from src.
func New(src Source) *Rand { return &Rand{src} }

// Seed restarts the sequence.
func (r *Rand) Seed(seed int64) { r.source.Seed(seed) }

// Any value of the type that is not negative.

func (r *Rand) Int63() int64   { return r.source.Int63() }
func (r *Rand) Int31() int32   { return int32(r.Int63() >> 32) }
func (r *Rand) Int() int       { return int(r.Int63() & math.MaxInt) }
func (r *Rand) Uint32() uint32 { return uint32(r.Int63() >> 31) }
func (r *Rand) Uint64() uint64 { return uint64(r.Uint32())<<32 | uint64(r.Uint32()) }

// A number below n, which must be positive.

func (r *Rand) Intn(n int) int       { return int(r.below(int64(n), "Intn")) }
func (r *Rand) Int31n(n int32) int32 { return int32(r.below(int64(n), "Int31n")) }
func (r *Rand) Int63n(n int64) int64 { return r.below(n, "Int63n") }

func (r *Rand) below(limit int64, caller string) int64 {
	if limit <= 0 {
		panic("invalid argument to " + caller)
	}
	for {
		// The last, incomplete block of limit numbers would favour small results.
		drawn := r.Int63()
		if result := drawn % limit; drawn-result <= math.MaxInt64-(limit-1) {
			return result
		}
	}
}

// A number below 1.

func (r *Rand) Float64() float64 { return float64(r.Int63()>>10) / (1 << 53) }
func (r *Rand) Float32() float32 { return float32(r.Int63()>>39) / (1 << 24) }

// ExpFloat64 follows the exponential distribution with mean 1.
func (r *Rand) ExpFloat64() float64 { return -math.Log1p(-r.Float64()) }

// NormFloat64 follows the normal distribution with mean 0 and deviation 1, by
// the method of Box and Muller.
func (r *Rand) NormFloat64() float64 {
	return math.Sqrt(2*r.ExpFloat64()) * math.Cos(2*math.Pi*r.Float64())
}

// Shuffle puts n elements in a random order by calling swap.
func (r *Rand) Shuffle(n int, swap func(i, j int)) {
	if n < 0 {
		panic("invalid argument to Shuffle")
	}
	for ; n > 1; n-- {
		swap(n-1, r.Intn(n))
	}
}

// Perm returns the numbers below n in a random order.
func (r *Rand) Perm(n int) []int {
	order := make([]int, n)
	for i := range order {
		order[i] = i
	}
	r.Shuffle(n, func(i, j int) { order[i], order[j] = order[j], order[i] })
	return order
}
