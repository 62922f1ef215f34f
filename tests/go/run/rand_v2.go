// math/rand/v2: its name, the sequence of a seeded PCG, and the ranges of the shared generator.
package main

import (
	"fmt"
	"math/rand/v2"
)

func main() {
	r := rand.New(rand.NewPCG(2031, 7))
	fmt.Printf("%T %T\n", r, rand.PCG{})
	fmt.Println(r.Uint64(), r.Uint32(), r.Uint(), r.Int64(), r.Int32(), r.Int())
	fmt.Println(r.IntN(6), r.IntN(64), r.Int32N(1000), r.Int64N(1e15), r.Uint64N(3<<62), r.Uint32N(9), r.UintN(1))
	fmt.Println(r.Float64(), r.Float32(), r.Perm(8))

	seen := map[int]bool{}
	for range 300 {
		seen[rand.IntN(3)] = true
	}
	fmt.Println(seen, rand.Float64() < 1, rand.ExpFloat64() >= 0)
	defer func() { fmt.Println(recover()) }()
	rand.IntN(-1)
}
