// Shifts by large, negative and differently typed counts.
package main

import "fmt"

func try(name string, f func()) {
	defer func() { fmt.Println(name+":", recover()) }()
	f()
}

func main() {
	var i8 int8 = -101
	var u8 uint8 = 201
	var i32 int32 = -123456789
	var u32 uint32 = 0xdeadbeef
	var i64 int64 = -3
	var u64 uint64 = 1<<63 | 5
	for _, n := range []uint{0, 1, 7, 8, 31, 32, 33, 63, 64, 65, 256, 1 << 32} {
		fmt.Println(n, i8<<n, i8>>n, u8<<n, u8>>n, i32<<n, i32>>n)
		fmt.Println(" ", u32<<n, u32>>n, i64<<n, i64>>n, u64<<n, u64>>n)
	}
	fmt.Println(i8>>100, u8<<9, i64<<64, u64>>64, i32>>1000)
	var tiny int8 = 40
	var huge uint64 = 1<<64 - 1
	fmt.Println(i64<<tiny, u8>>tiny, i64>>huge, u32<<huge)
	fmt.Println(u8<<4>>4, i8<<1>>1, u32<<8>>24, int(u8<<1))
	u8 <<= 3
	i8 >>= tiny
	u32 >>= 4.0
	u64 <<= u8
	fmt.Println(u8, i8, u32, u64)
	lanes := [2]uint16{0x8001, 0x8001}
	lanes[0] <<= 15
	lanes[1] >>= tiny - 25
	fmt.Println(lanes, int16(lanes[0])>>15, lanes[0]>>16)
	minus := -1
	try("left", func() { fmt.Println(1 << minus) })
	try("right", func() { fmt.Println(u32 >> i8) })
	try("assign", func() { i64 <<= minus })
	try("unused", func() { _ = 0 >> minus })
	fmt.Println(i64)
}
