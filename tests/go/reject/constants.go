// Constants that overflow, are truncated, or are not constant.
package main

type Small int8

const (
	huge        = 1 << 100
	typed Small = 100
	ratio       = 2.5
)

var n int
var list []int
var array [3]int

func three() [3]int { return array }

func ranges() {
	var _ int8 = -128
	var _ int8 = 128 // refused
	var _ int8 = -129 // refused
	var _ uint8 = 255
	var _ uint8 = 256 // refused
	var _ uint = -1 // refused
	var _ uint64 = 1<<64 - 1
	var _ uint64 = 1 << 64 // refused
	var _ int64 = 1 << 63 // refused
	var _ = huge // refused
	var _ = huge >> 40
	var _ any = huge // refused
	var _ float32 = huge
	var _ float32 = 1e39 // refused
	var _ float32 = 1e-60
	var _ = 1e309 // refused
	var _ int = ratio * 2
	var _ int = ratio // refused
	var _ byte = 'é'
	var _ byte = '€' // refused
	var _ = 'a' << 30 // refused
	var _ uint32 = ^0 // refused
	var _ = ^uint32(0)
}

func arithmetic() {
	_ = typed + 27
	_ = typed + 28 // refused
	_ = typed * 2 / 2 // refused
	_ = typed << 1 // refused
	_ = typed / 200 // refused
	_ = -uint(1) // refused
	_ = -uint(0)
	_ = uint8(1) - 2 // refused
	_ = -int8(-128) // refused
	_ = 1 / 0 // refused
	_ = 1.5 / 0.0 // refused
	_ = n % (2 - 2) // refused
	_ = float64(n) / 0
	_ = 5.0 % 2 // refused
	_ = ratio << 1 // refused
	_ = 2.0 << 1
	_ = 1 << -1 // refused
	_ = n * ratio // refused
	_ = n * 2.0
	_ = "a" + 1 // refused
	_ = true + false // refused
	_ = 1 == "1" // refused
	_ = float32(1e38) * 10 // refused
}

func notConstant() {
	const _ = n // refused
	const _ = len(list) // refused
	const _ = len(array)
	const _ = len(three()) // refused
	const _ = "abc"[0] // refused
	const _ = "abc"[1:] // refused
	const _ = len("abc") + min(1, 2)
	const _ = max(1, n) // refused
	const _ = nil // refused
	const _ []int = nil // refused
	const _ any = 1 // refused
	const _ string = 'a' // refused
	_ = iota // refused
	const (
		_ uint8 = 254 + iota
		_
	_ uint8 = 254 + iota // refused
	)
}

func main() {}
