// What differs between the instances of one function: boxing, switches, local types and closures.
package main

import (
	"errors"
	"fmt"
	"strconv"
)

func Describe[T any](v T) string {
	switch x := any(v).(type) {
	case int:
		return "int"
	case T:
		return fmt.Sprintf("%T", x)
	default:
		return "nil"
	}
}
func As[T any](v any) (T, bool)                  { x, ok := v.(T); return x, ok }
func Wrap[T any](v T) any                        { type box struct{ v T }; return []box{{v}} }
func Counter[T ~int | ~float64](step T) func() T { var n T; return func() T { n += step; return n } }
func Equal[T comparable](a, b T) (same bool) {
	defer func() {
		if recover() != nil {
			fmt.Print("panicked ")
		}
	}()
	return a == b
}
func Memo[K comparable, V any](f func(K) V) func(K) V {
	seen := map[K]V{}
	return func(k K) V {
		if _, ok := seen[k]; !ok {
			seen[k] = f(k)
		}
		return seen[k]
	}
}

type Option[T any] struct {
	value T
	isSet bool
}

func (o Option[T]) Map[U any](f func(T) U) Option[U] {
	if !o.isSet {
		return Option[U]{}
	}
	return Option[U]{f(o.value), true}
}

type Logger struct{ prefix string }

func (l *Logger) Show[T any](v T) { fmt.Println(l.prefix, v) }

var square = Memo(func(n int) [3]int { fmt.Print("once "); return [3]int{n * n} })

func main() {
	fmt.Println(Describe(1), Describe("s"), Describe[error](nil), Describe(errors.New("e")))
	fmt.Println(As[int](1))
	fmt.Println(As[fmt.Stringer](1))
	fmt.Printf("%v %T %v\n", Wrap(1), Wrap("a"), Wrap(1) != nil)
	next := Counter(0.5)
	next()
	fmt.Println(next(), square(3), square(3))
	fmt.Println(Equal(1, 1), Equal[any]([]int{}, []int{}))
	fmt.Println(Option[int]{7, true}.Map(strconv.Itoa).Map(func(s string) bool { return s == "7" }))
	l := Logger{">"}
	l.Show(1)
	show := l.Show[string]
	show("a")
	type local struct{ n int }
	fmt.Println(Option[local]{local{1}, true}, Describe(local{}))
}
