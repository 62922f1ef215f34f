// The types whose methods are the functions of this package. Their fields are those of Go's, since printing shows them.

package atomic

import "runtime"

type noCopy struct{}
type align64 struct{}

// An Int32 is a shared int32.
type Int32 struct {
	_ noCopy
	v int32
}

func (x *Int32) Load() int32                        { return load(&x.v) }
func (x *Int32) Store(val int32)                    { x.v = val }
func (x *Int32) Swap(new int32) int32               { return swap(&x.v, new) }
func (x *Int32) Add(delta int32) int32              { return add(&x.v, delta) }
func (x *Int32) And(mask int32) int32               { return and(&x.v, mask) }
func (x *Int32) Or(mask int32) int32                { return or(&x.v, mask) }
func (x *Int32) CompareAndSwap(old, new int32) bool { return compareAndSwap(&x.v, old, new) }

// An Int64 is a shared int64.
type Int64 struct {
	_ noCopy
	_ align64
	v int64
}

func (x *Int64) Load() int64                        { return load(&x.v) }
func (x *Int64) Store(val int64)                    { x.v = val }
func (x *Int64) Swap(new int64) int64               { return swap(&x.v, new) }
func (x *Int64) Add(delta int64) int64              { return add(&x.v, delta) }
func (x *Int64) And(mask int64) int64               { return and(&x.v, mask) }
func (x *Int64) Or(mask int64) int64                { return or(&x.v, mask) }
func (x *Int64) CompareAndSwap(old, new int64) bool { return compareAndSwap(&x.v, old, new) }

// A Uint32 is a shared uint32.
type Uint32 struct {
	_ noCopy
	v uint32
}

func (x *Uint32) Load() uint32                        { return load(&x.v) }
func (x *Uint32) Store(val uint32)                    { x.v = val }
func (x *Uint32) Swap(new uint32) uint32              { return swap(&x.v, new) }
func (x *Uint32) Add(delta uint32) uint32             { return add(&x.v, delta) }
func (x *Uint32) And(mask uint32) uint32              { return and(&x.v, mask) }
func (x *Uint32) Or(mask uint32) uint32               { return or(&x.v, mask) }
func (x *Uint32) CompareAndSwap(old, new uint32) bool { return compareAndSwap(&x.v, old, new) }

// A Uint64 is a shared uint64.
type Uint64 struct {
	_ noCopy
	_ align64
	v uint64
}

func (x *Uint64) Load() uint64                        { return load(&x.v) }
func (x *Uint64) Store(val uint64)                    { x.v = val }
func (x *Uint64) Swap(new uint64) uint64              { return swap(&x.v, new) }
func (x *Uint64) Add(delta uint64) uint64             { return add(&x.v, delta) }
func (x *Uint64) And(mask uint64) uint64              { return and(&x.v, mask) }
func (x *Uint64) Or(mask uint64) uint64               { return or(&x.v, mask) }
func (x *Uint64) CompareAndSwap(old, new uint64) bool { return compareAndSwap(&x.v, old, new) }

// A Uintptr is a shared uintptr.
type Uintptr struct {
	_ noCopy
	v uintptr
}

func (x *Uintptr) Load() uintptr                        { return load(&x.v) }
func (x *Uintptr) Store(val uintptr)                    { x.v = val }
func (x *Uintptr) Swap(new uintptr) uintptr             { return swap(&x.v, new) }
func (x *Uintptr) Add(delta uintptr) uintptr            { return add(&x.v, delta) }
func (x *Uintptr) And(mask uintptr) uintptr             { return and(&x.v, mask) }
func (x *Uintptr) Or(mask uintptr) uintptr              { return or(&x.v, mask) }
func (x *Uintptr) CompareAndSwap(old, new uintptr) bool { return compareAndSwap(&x.v, old, new) }

// A Bool is a shared bool.
type Bool struct {
	_ noCopy
	v uint32
}

func bit(value bool) uint32 {
	if value {
		return 1
	}
	return 0
}

func (x *Bool) Load() bool                        { return load(&x.v) != 0 }
func (x *Bool) Store(val bool)                    { x.v = bit(val) }
func (x *Bool) Swap(new bool) bool                { return swap(&x.v, bit(new)) != 0 }
func (x *Bool) CompareAndSwap(old, new bool) bool { return compareAndSwap(&x.v, bit(old), bit(new)) }

// A Pointer is a shared *T.
type Pointer[T any] struct {
	_ [0]*T
	_ noCopy
	v *T
}

func (x *Pointer[T]) Load() *T                        { return load(&x.v) }
func (x *Pointer[T]) Store(val *T)                    { x.v = val }
func (x *Pointer[T]) Swap(new *T) *T                  { return swap(&x.v, new) }
func (x *Pointer[T]) CompareAndSwap(old, new *T) bool { return compareAndSwap(&x.v, old, new) }

// A Value is a shared value of any one type, which the first that is stored decides.
type Value struct{ v any }

func (v *Value) Load() any { return load(&v.v) }

func (v *Value) Store(val any) {
	v.require(val, "store")
	v.v = val
}

func (v *Value) Swap(new any) any {
	v.require(new, "swap")
	return swap(&v.v, new)
}

func (v *Value) CompareAndSwap(old, new any) bool {
	v.require(new, "compare and swap")
	return compareAndSwap(&v.v, old, new)
}

func (v *Value) require(val any, operation string) {
	if val == nil {
		panic("sync/atomic: " + operation + " of nil value into Value")
	}
	if v.v != nil && cast(runtime.Boxed, v.v).Type() != cast(runtime.Boxed, val).Type() {
		panic("sync/atomic: " + operation + " of inconsistently typed value into Value")
	}
}
