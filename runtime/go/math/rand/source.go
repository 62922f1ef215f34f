// Package rand makes pseudo-random numbers, which are not fit for secrets.
//
// This file has the generator, SplitMix64 by Steele, Lea and Flood. A seed
// always gives the same sequence, though not the one that Go itself gives.
package rand

// A Source supplies random numbers that are not negative.
type Source interface {
	Int63() int64
	Seed(seed int64)
}

// NewSource returns a Source whose sequence depends only on seed.
func NewSource(seed int64) Source { return &splitMix{uint64(seed)} }

type splitMix struct{ counter uint64 }

func (s *splitMix) Seed(seed int64) { s.counter = uint64(seed) }

func (s *splitMix) Int63() int64 {
	s.counter += 0x9E3779B97F4A7C15
	x := s.counter
	x = (x ^ x>>30) * 0xBF58476D1CE4E5B9
	x = (x ^ x>>27) * 0x94D049BB133111EB
	return int64((x ^ x>>31) >> 1)
}
