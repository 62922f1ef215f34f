// Package atomic reads and changes variables that goroutines share.
//
// Goroutines switch only where one waits, so plain operations will do. Those that a loop may repeat until another
// goroutine has acted give that one a turn now and then.
package atomic

import "runtime"

type integer interface {
	int32 | int64 | uint32 | uint64 | uintptr
}

func load[T any](addr *T) T {
	runtime.Poll()
	return *addr
}

func swap[T any](addr *T, new T) (old T) {
	old = load(addr)
	*addr = new
	return old
}

func compareAndSwap[T comparable](addr *T, old, new T) bool {
	if load(addr) != old {
		return false
	}
	*addr = new
	return true
}

func add[T integer](addr *T, delta T) T {
	*addr += delta
	return *addr
}

func and[T integer](addr *T, mask T) (old T) {
	old, *addr = *addr, *addr&mask
	return old
}

func or[T integer](addr *T, mask T) (old T) {
	old, *addr = *addr, *addr|mask
	return old
}

// The operations on an int32. Add returns the new value, and the others the old.

func LoadInt32(addr *int32) int32             { return load(addr) }
func StoreInt32(addr *int32, val int32)       { *addr = val }
func SwapInt32(addr *int32, new int32) int32  { return swap(addr, new) }
func AddInt32(addr *int32, delta int32) int32 { return add(addr, delta) }
func AndInt32(addr *int32, mask int32) int32  { return and(addr, mask) }
func OrInt32(addr *int32, mask int32) int32   { return or(addr, mask) }

func CompareAndSwapInt32(addr *int32, old, new int32) bool { return compareAndSwap(addr, old, new) }

// The operations on an int64. Add returns the new value, and the others the old.

func LoadInt64(addr *int64) int64             { return load(addr) }
func StoreInt64(addr *int64, val int64)       { *addr = val }
func SwapInt64(addr *int64, new int64) int64  { return swap(addr, new) }
func AddInt64(addr *int64, delta int64) int64 { return add(addr, delta) }
func AndInt64(addr *int64, mask int64) int64  { return and(addr, mask) }
func OrInt64(addr *int64, mask int64) int64   { return or(addr, mask) }

func CompareAndSwapInt64(addr *int64, old, new int64) bool { return compareAndSwap(addr, old, new) }

// The operations on a uint32. Add returns the new value, and the others the old.

func LoadUint32(addr *uint32) uint32              { return load(addr) }
func StoreUint32(addr *uint32, val uint32)        { *addr = val }
func SwapUint32(addr *uint32, new uint32) uint32  { return swap(addr, new) }
func AddUint32(addr *uint32, delta uint32) uint32 { return add(addr, delta) }
func AndUint32(addr *uint32, mask uint32) uint32  { return and(addr, mask) }
func OrUint32(addr *uint32, mask uint32) uint32   { return or(addr, mask) }

func CompareAndSwapUint32(addr *uint32, old, new uint32) bool { return compareAndSwap(addr, old, new) }

// The operations on a uint64. Add returns the new value, and the others the old.

func LoadUint64(addr *uint64) uint64              { return load(addr) }
func StoreUint64(addr *uint64, val uint64)        { *addr = val }
func SwapUint64(addr *uint64, new uint64) uint64  { return swap(addr, new) }
func AddUint64(addr *uint64, delta uint64) uint64 { return add(addr, delta) }
func AndUint64(addr *uint64, mask uint64) uint64  { return and(addr, mask) }
func OrUint64(addr *uint64, mask uint64) uint64   { return or(addr, mask) }

func CompareAndSwapUint64(addr *uint64, old, new uint64) bool { return compareAndSwap(addr, old, new) }

// The operations on a uintptr. Add returns the new value, and the others the old.

func LoadUintptr(addr *uintptr) uintptr               { return load(addr) }
func StoreUintptr(addr *uintptr, val uintptr)         { *addr = val }
func SwapUintptr(addr *uintptr, new uintptr) uintptr  { return swap(addr, new) }
func AddUintptr(addr *uintptr, delta uintptr) uintptr { return add(addr, delta) }
func AndUintptr(addr *uintptr, mask uintptr) uintptr  { return and(addr, mask) }
func OrUintptr(addr *uintptr, mask uintptr) uintptr   { return or(addr, mask) }

func CompareAndSwapUintptr(addr *uintptr, old, new uintptr) bool {
	return compareAndSwap(addr, old, new)
}
