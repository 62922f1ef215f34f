// Arithmetic wraps at the width of each sized integer, also inside expressions.
package main

import "fmt"

func signed() {
	var a int8 = 127
	var b int16 = 32767
	var c int32 = 2147483647
	var d int64 = 9223372036854775807
	fmt.Println(a+1, b+1, c+1, d+1)
	fmt.Println(a*a, b*3, c*c, d*5)
	fmt.Println(a+1 > a, b+1 > b, c+1 > c, d+1 > d)
	fmt.Println((a+a)/2, (b+b)/2, (c+c)/2, (d+d)/2)
	a++
	b++
	c++
	d++
	fmt.Println(-a, -b, -c, -d, a-1, b-1, c-1, d-1)
}

func unsigned() {
	var a uint8
	var b uint16
	var c uint32
	var d uint64
	var p uintptr
	fmt.Println(a-1, b-1, c-1, d-1, p-1, ^a, ^b, ^c, ^d)
	a--
	b--
	c--
	d--
	fmt.Println(a*a, b*b, c*c, d*d, -a, -b, -c, -d)
	fmt.Println((a+3)>>1, (b+3)>>1, (c+3)>>1, (d+3)>>1)
	fmt.Println(int(a+1), int(b*2), int64(c+c), d > 1, d/2 < d)
}

func main() {
	signed()
	unsigned()
	steps := 0
	for i := uint8(250); i != 4; i++ {
		steps++
	}
	hash := uint32(7)
	wide := 7
	for _, c := range []byte("wrap around and around") {
		hash = hash*2654435761 + uint32(c)
		wide = wide*1000003 ^ int(c)
	}
	fmt.Println(steps, hash, wide)
}
