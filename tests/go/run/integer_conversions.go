// Truncation and sign extension between all integer types.
package main

import "fmt"

type Level int8
type Port uint16

func fromSigned(v int64) {
	fmt.Println(int8(v), int16(v), int32(v), uint8(v), uint16(v), uint32(v), uint64(v))
}

func fromByte(v int8) {
	fmt.Println(uint16(v), uint16(uint8(v)), uint32(v), uint(v), int64(uint32(v)), float32(v))
}

func main() {
	for _, v := range []int64{0, -1, 128, -129, 65535, 1 << 31, -1 << 63, 0x123456789abcdef0} {
		fromSigned(v)
	}
	fromByte(-1)
	fromByte(-128)
	fromByte(127)
	var u uint32 = 0xfedcba98
	fmt.Println(int32(u), int64(u), int64(int32(u)), int16(u>>8), float64(u), uintptr(u))
	level := Level(-2)
	port := Port(level)
	fmt.Printf("%T %v %T %v\n", port, port, Level(port), Level(port))
	var b byte = 200
	var r rune = -5
	var same uint8 = b
	var also int32 = r
	fmt.Printf("%T %T %v %v\n", b, r, same, also)
	fmt.Println(int(b)+int(b), int(b+b), int8(b) < 0, uint32(r) > 5)
	packed := uint64(uint32(r))<<32 | uint64(b)
	fmt.Println(packed, int32(packed>>32), byte(packed))
	table := [256]int{200: 1, 251: 2}
	fmt.Println(table[b], table[byte(r)], table[uint64(b)], table[Port(b)])
	fmt.Printf("%x %x %b\n", r, uint32(r), level)
}
