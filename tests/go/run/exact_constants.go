// Untyped constant arithmetic is exact and keeps the right kind.
package main

import "fmt"

const (
	vast   = 1 << 200
	third  = 1.0 / 3
	speck  = 1e-500
	giant  = 1e500
	later  = sooner * 2
	sooner = 21
	word   = "con" + "stant"
	truth  = vast > giant || word < "d"
)

func kinds() {
	fmt.Println(7/2, 7/2.0, 7.0/2, -7/2, -7%3, 7%-3, 7/2*2.0)
	fmt.Printf("%T %T %T %T\n", 'a'+1, 'a'*1.0, 2.0<<1, 'a'<<1)
	fmt.Printf("%T %v\n", 1<<2.0, 1<<2.0)
	var half float64 = 1 / 2
	var five int = 2.5 * 2
	fmt.Println(half, five, 'z'/2)
}

func main() {
	fmt.Println(vast>>197, vast/(vast>>10), vast%1000003, (vast+5)-vast)
	fmt.Println(-vast>>199, (-vast-1)>>300, (vast-1)&0xfff, -vast&(vast+7)>>198)
	fmt.Println(^vast+vast, (vast|9)^vast, (vast+15)&^(vast+5))
	fmt.Println(third*3 == 1, 0.1+0.2 == 0.3, speck*giant, giant/1e499)
	a, b := 0.1, 0.2
	fmt.Println(a+b == 0.3, a+b, 0.1+0.2)
	fmt.Println(float64(vast), float32(vast>>100), 1e30+1-1e30)
	fmt.Println(later, word, len(word), truth, !truth)
	var sized [len(word) * 2]byte
	const twice = len(sized) + cap(sized)
	fmt.Println(twice, ^0, ^uint8(3), ^int8(3), -5>>1, -1&0xff)
	fmt.Println(uint64(1<<64-1), int64(-1<<63), uint32(1<<32-1)/3)
	fmt.Println(123456789012345678901234567890 / 1234567890123456789012)
	kinds()
}
