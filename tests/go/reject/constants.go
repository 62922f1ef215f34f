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
	var _ int8 = 128 // refused E0007
	var _ int8 = -129 // refused E0007
	var _ uint8 = 255
	var _ uint8 = 256 // refused E0007
	var _ uint = -1 // refused E0007
	var _ uint64 = 1<<64 - 1
	var _ uint64 = 1 << 64 // refused E0007
	var _ int64 = 1 << 63 // refused E0007
	var _ = huge // refused E0007
	var _ = huge >> 40
	var _ any = huge // refused E0007
	var _ float32 = huge
	var _ float32 = 1e39 // refused E0007
	var _ float32 = 1e-60
	var _ = 1e309 // refused E0007
	var _ int = ratio * 2
	var _ int = ratio // refused E0007
	var _ byte = 'é'
	var _ byte = '€' // refused E0007
	var _ = 'a' << 30 // refused E0007
	var _ uint32 = ^0 // refused E0007
	var _ = ^uint32(0)
}

func arithmetic() {
	_ = typed + 27
	_ = typed + 28 // refused E0007
	_ = typed * 2 / 2 // refused E0007
	_ = typed << 1 // refused E0007
	_ = typed / 200 // refused E0007
	_ = -uint(1) // refused E0007
	_ = -uint(0)
	_ = uint8(1) - 2 // refused E0007
	_ = -int8(-128) // refused E0007
	_ = 1 / 0 // refused E0220
	_ = 1.5 / 0.0 // refused E0220
	_ = n % (2 - 2) // refused E0220
	_ = float64(n) / 0
	_ = 5.0 % 2 // refused E0202
	_ = ratio << 1 // refused E0202
	_ = 2.0 << 1
	_ = 1 << -1 // refused E0229
	_ = n * ratio // refused E0007
	_ = n * 2.0
	_ = "a" + 1 // refused E0201
	_ = true + false // refused E0202
	_ = 1 == "1" // refused E0201
	_ = float32(1e38) * 10 // refused E0007
}

func notConstant() {
	const _ = n // refused E0219
	const _ = len(list) // refused E0219
	const _ = len(array)
	const _ = len(three()) // refused E0219
	const _ = "abc"[0] // refused E0219
	const _ = "abc"[1:] // refused E0219
	const _ = len("abc") + min(1, 2)
	const _ = max(1, n) // refused E0219
	const _ = nil // refused E0219
	const _ []int = nil // refused E0219
	const _ any = 1 // refused E0201
	const _ string = 'a' // refused E0201
	_ = iota // refused E0016
	const (
		_ uint8 = 254 + iota
		_
	_ uint8 = 254 + iota // refused E0007
	)
}

func main() {}
