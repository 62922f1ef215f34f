// Complex constants, arithmetic, conversions and printing.
package main

import (
	"fmt"
)

type Signal complex64

const rotation = 1i * 1i * (2 + 3i) / 2

var calls int

func index() int                                      { calls++; return 0 }
func Square[T ~complex64 | ~complex128 | ~int](x T) T { return x * x }
func main() {
	var near, far complex64
	fmt.Println(fmt.Sscan("(3+4.5i) -1e2-2i", &near, &far))
	fmt.Println(fmt.Sscan("(7+8i", &near))
	fmt.Println(fmt.Sscan("7", &near))
	fmt.Println(near, far)
	z := complex(3, 4)
	var w complex64 = 1 - 0.1i
	var zero complex128
	fmt.Println(z, w, zero, rotation, real(rotation), -z, z*z, z/(1+2i), z == 3+4i, imag(w), 17i, 0x10i)
	fmt.Printf("%T %T %.2f %8.1f %e %v %d %#v\n", z, real(w), z, w, z, Signal(z), w, z)
	z += 1
	z++
	cells := []complex128{1i}
	cells[index()] *= z
	m := map[complex128]complex128{}
	m[1i] -= 2
	m[1i] *= 2
	fmt.Println(z, cells, calls, m, complex128(w) == 1-0.1i, any(z) == any(5+4i), 1/zero, Square(w), Square(2i))
	var n int = 2 + 0i
	fmt.Println(n, complex(float64(n), 0.5), struct{ c complex64 }{w})
}
