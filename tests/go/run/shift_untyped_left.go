// An untyped constant shifted by a variable takes its type from the context.
package main

import "fmt"

type Mask uint16

func takeByte(b byte) byte { return b }

func top(n uint) int8 { return 1 << n }

func main() {
	var n uint = 7
	var a int8 = 1 << n
	var b uint8 = 3 << n
	var c = 1 << n
	var d int64 = 1.0 << n
	var m Mask = 0xffff << n
	fmt.Println(a, b, c, d, m, top(n), top(n+1), takeByte(255<<n))
	fmt.Println(uint8(2<<n), int16(512<<n), uint64(1<<(n*9)), int64(1<<(n*9)))
	fmt.Println(a == 1<<n, 1<<n == 128, b+1<<n, 2<<n+b)
	var e uint8 = 4 << n >> n
	var f uint8 = (1<<n + 1<<n) / 2
	var g int8 = -(1 << n) / 2
	var h uint8 = ^(1 << n)
	fmt.Println(e, f, g, h)
	var boxed any = 1 << n
	fmt.Printf("%T %v %T %v\n", boxed, boxed, 'a'<<n, 'a'<<(n*4))
	table := make([]int, 1.0<<n)
	table[1.0<<(n-1)] = 9
	fmt.Println(len(table), table[64], len(table[1<<(n-2):]))
	keyed := map[uint8]string{0: "wrapped", 128: "top"}
	fmt.Println(keyed[1<<n], keyed[2<<n])
	fmt.Println([]int8{1 << n, 1 << (n - 1)}, struct{ m Mask }{1024 << n})
	var count uint8 = 200
	fmt.Printf("%T %v\n", 1<<count, 1<<count)
	fmt.Println(1<<(1<<(n-5)), float64(int(1)<<n), min(b, 2<<n))
	m &^= 1 << (n + 8)
	fmt.Println(m, append([]byte{1}, 3<<n))
}
