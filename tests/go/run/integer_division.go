// Quotients and remainders for each sign and width, and the most negative dividend.
package main

import "fmt"

func try(name string, f func()) {
	defer func() { fmt.Println(name+":", recover()) }()
	f()
}

func main() {
	for _, a := range []int{17, -17, 0} {
		for _, b := range []int{5, -5, 1, -1} {
			fmt.Print(a/b, ",", a%b, " ")
		}
		fmt.Println(a/4, a%4, a>>2, a&3, a/-8, a%-8)
	}
	var a, m8 int8 = -128, -1
	var b, m16 int16 = -32768, -1
	var c, m32 int32 = -1 << 31, -1
	var d, m64 int64 = -1 << 63, -1
	fmt.Println(a/m8, a%m8, b/m16, b%m16, c/m32, c%m32, d/m64, d%m64)
	fmt.Println(a/-1, b/-1, c/-1, d/-1, d%-1, d/d, 5/d, 5%d, int(a/m8))
	var u uint64 = 1<<64 - 3
	var w uint32 = 1<<32 - 3
	var x uint8 = 253
	fmt.Println(u/10, u%10, u/(u+2), u%(u+2), w/7, w%7, x/255, x%255)
	d /= m64
	c %= m32
	fmt.Println(d, c)
	fmt.Println(b/3, b%3, a/2, a%7, u/(1<<63), u%(1<<63))
	zero := 0
	try("quotient", func() { fmt.Println(1 / zero) })
	try("remainder", func() { fmt.Println(x % uint8(zero)) })
	try("discarded", func() { _ = u / uint64(zero) })
	try("zero by zero", func() { fmt.Println(0 / zero) })
	try("assigning", func() { b /= int16(zero) })
	try("float", func() { fmt.Println(1 / float64(zero)) })
	fmt.Println(b)
}
