// Shaping a Source's bits into numbers and orders. A range includes 0 and excludes its limit.

package rand

import (
	"math"
	"math/bits"
)

// A Rand draws from one Source.
type Rand struct{ src Source }

func New(src Source) *Rand { return &Rand{src} }

// Any value of the type that is not negative.

func (r *Rand) Uint64() uint64 { return r.src.Uint64() }
func (r *Rand) Uint32() uint32 { return uint32(r.Uint64() >> 32) }
func (r *Rand) Uint() uint     { return uint(r.Uint64()) }
func (r *Rand) Int64() int64   { return int64(r.Uint64() & math.MaxInt64) }
func (r *Rand) Int32() int32   { return int32(r.Uint32() >> 1) }
func (r *Rand) Int() int       { return int(r.Uint64() & math.MaxInt) }

// A number below n, which must be positive.

func (r *Rand) Uint64N(n uint64) uint64 { return r.below(n, "Uint64N") }
func (r *Rand) Uint32N(n uint32) uint32 { return uint32(r.below(uint64(n), "Uint32N")) }
func (r *Rand) UintN(n uint) uint       { return uint(r.below(uint64(n), "UintN")) }
func (r *Rand) Int64N(n int64) int64    { return int64(r.below(uint64(max(n, 0)), "Int64N")) }
func (r *Rand) Int32N(n int32) int32    { return int32(r.below(uint64(max(n, 0)), "Int32N")) }
func (r *Rand) IntN(n int) int          { return int(r.below(uint64(max(n, 0)), "IntN")) }

// below uses Lemire's method: the high half of a random number times the limit.
func (r *Rand) below(limit uint64, caller string) uint64 {
	if limit == 0 {
		panic("invalid argument to " + caller)
	}
	if bits.OnesCount64(limit) == 1 {
		return r.Uint64() % limit
	}
	for {
		// Rejecting 2^64 mod limit of the products leaves equally many for each result.
		if result, fraction := bits.Mul64(r.Uint64(), limit); fraction >= limit || fraction >= -limit%limit {
			return result
		}
	}
}

// A number below 1.

func (r *Rand) Float64() float64 { return float64(r.Uint64()%(1<<53)) / (1 << 53) }
func (r *Rand) Float32() float32 { return float32(r.Uint32()%(1<<24)) / (1 << 24) }

// ExpFloat64 follows the exponential distribution with mean 1.
func (r *Rand) ExpFloat64() float64 { return -math.Log1p(-r.Float64()) }

// NormFloat64 follows the normal distribution with mean 0 and deviation 1, by the method of Box and Muller.
func (r *Rand) NormFloat64() float64 {
	return math.Sqrt(2*r.ExpFloat64()) * math.Cos(2*math.Pi*r.Float64())
}

// Shuffle puts n elements in a random order by calling swap.
func (r *Rand) Shuffle(n int, swap func(i, j int)) {
	if n < 0 {
		panic("invalid argument to Shuffle")
	}
	for ; n > 1; n-- {
		swap(n-1, r.IntN(n))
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
