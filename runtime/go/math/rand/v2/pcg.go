// Package rand makes pseudo-random numbers, which are not fit for secrets.
//
// This file has the generator: O'Neill's permuted congruential generator, with 128 bits of state and the output
// function DXSM. It is the one that Go names, so a seed gives the sequence that it does there.
package rand

import "math/bits"

// A Source supplies random bits.
type Source interface {
	Uint64() uint64
}

// A PCG is a Source whose sequence depends only on its seed.
type PCG struct{ hi, lo uint64 }

func NewPCG(seed1, seed2 uint64) *PCG { return &PCG{seed1, seed2} }

// Seed restarts the sequence.
func (p *PCG) Seed(seed1, seed2 uint64) { *p = PCG{seed1, seed2} }

func (p *PCG) Uint64() uint64 {
	const (
		multiplierHigh, multiplierLow = 0x2360ED051FC65DA4, 0x4385DF649FCCF645
		incrementHigh, incrementLow   = 0x5851F42D4C957F2D, 0x14057B7EF767814F
		scrambler                     = 0xDA942042E4DD58B5
	)
	// state = state*multiplier + increment, in two halves.
	overflow, product := bits.Mul64(p.lo, multiplierLow)
	low, carry := bits.Add64(product, incrementLow, 0)
	p.hi = p.hi*multiplierLow + p.lo*multiplierHigh + overflow + incrementHigh + carry
	p.lo = low

	x := (p.hi ^ p.hi>>32) * scrambler
	return (x ^ x>>48) * (p.lo | 1)
}
