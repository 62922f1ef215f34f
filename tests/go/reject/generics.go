// Type parameters, constraints and instances that are wrong.
package main

import "cmp"

type Number interface{ int | float64 }
type Stringer interface{ String() string }
type Age int
type Box[T any] struct{ v T }
type Table[K comparable, V any] map[K]V

func Sum[T Number](a, b T) T          { return a + b }
func Zero[T any]() (zero T)           { return }
func First[T any](xs []T) T           { return xs[0] }
func Show[T Stringer](v T) string     { return v.String() }
func Least[T cmp.Ordered](a, b T) T   { return min(a, b) }

func add[T any](a, b T) T             { return a + b } // refused E0202
func same[T any](a, b T) bool         { return a == b } // refused E0226
func rest[T Number](a, b T) T         { return a % b } // refused E0202
func half[T Number](a T) T            { return a * 0.5 } // refused E0007
func large[T int8 | int](a T) T       { return 300 } // refused E0007
func name[T any](a T) string          { return a.String() } // refused E0207
func field[T Box[int]](a T) int       { return a.v } // refused E0207
func none[T any]() T                  { return nil } // refused E0201
func plain[T ~int](a T) int           { return a } // refused E0201
func text[T Number](a T) string       { return string(a) } // refused E0224
func assert[T any](a T) int           { return a.(int) } // refused E0202
func size[T any](a T) int             { return len(a) } // refused E0202
func index[T []int | []byte](a T) int { return int(a[0]) } // refused E0206
func wider[T any](a T) T              { return Sum(a, a) } // refused E0232
func byZero[T int | uint](a T) T      { return a / 0 } // refused E0220
func constant[T int](a T)             { const _ T = 1 } // refused E0219

func keys[K any](m map[K]int) {} // refused E0226

type Bare[T any] T                          // refused E0234
type Embeds[T any] struct{ T }              // refused E0202
type Tilde interface{ ~Age }                // refused E0234
type Mixed interface{ int | Stringer }      // refused E0234
type Overlap interface{ ~int | Age }        // refused E0234
type Nested[T any] struct{ inner Nested[T] } // refused E0231

func (b Box) Get() {}        // refused E0204
func (b Box[T, U]) Put() {}  // refused E0204

func main() {
	var _ Number             // refused E0234
	var _ []comparable       // refused E0234
	var _ Box                // refused E0204
	var _ Box[int, int]      // refused E0204
	var _ Age[int]           // refused E0204
	var _ Table[[]int, int]  // refused E0232
	_ = Box{1}               // refused E0204
	_ = Sum("a", "b")        // refused E0232
	_ = Sum(Age(1), 2)       // refused E0232
	_ = Sum(int(1), float64(2)) // refused E0201
	_ = Sum[int, int](1, 2)  // refused E0204
	_ = Zero()               // refused E0233
	_ = Zero                 // refused E0233
	_ = First(1)             // refused E0201
	_ = First(nil)           // refused E0233
	_ = First()              // refused E0203
	_ = Show(1)              // refused E0225
	_ = Least(true, false)   // refused E0232
	var _ Box[int] = Box[int8]{} // refused E0201
}

type Shelf[T any] []T
type Numbers = Shelf[int]

func (s Shelf[[]int]) Flat() {} // refused E0121
func (n Numbers) Total()     {} // refused E0121

func dropKey[M map[string]int | map[int]int](m M) { delete(m, "a") } // refused E0202

func localGenerics() {
	type keyed[K comparable] map[K]int
	type loose[K any] map[K]int // refused E0226
	type boxed[T any] struct{ inner keyed[T] } // refused E0232
	type endless[T any] struct{ inner endless[int] } // refused E0231
	var _ keyed[[]int] // refused E0232
	var _ keyed // refused E0204
	var _ keyed[int, int] // refused E0204
	var _ keyed[int] = keyed[string]{} // refused E0201
}
