// Generic functions, with their type arguments inferred or written out.
package main

import (
	"cmp"
	"fmt"
	"strconv"
)

type Number interface {
	~int | ~int64 | ~uint8 | ~float64
}
type Celsius float64

func (c Celsius) String() string { return fmt.Sprintf("%.1f°", float64(c)) }
func Sum[T Number](xs ...T) (total T) {
	for _, x := range xs {
		total += x
	}
	return
}
func Mean[T Number](xs []T) float64 { return float64(Sum(xs...)) / float64(len(xs)) }
func Map[T, U any](xs []T, f func(T) U) []U {
	out := make([]U, 0, len(xs))
	for _, x := range xs {
		out = append(out, f(x))
	}
	return out
}
func Fold[T, A any](xs []T, a A, f func(A, T) A) A {
	for _, x := range xs {
		a = f(a, x)
	}
	return a
}
func Zero[T any]() (zero T) { return }
func Larger[T cmp.Ordered](a, b T) T {
	if a > b {
		return a
	}
	return b
}
func MinusOne[T Number]() T { return -T(1) }
func Pointer[T any](v T) *T { return &v }
func Identity[T any](v T) T { return v }
func main() {
	fmt.Println(Sum(1, 2, 3), Sum(1, 2.5), Sum[uint8](200, 100), Sum(Celsius(1), 2), Mean([]int{1, 2}))
	fmt.Println(Map([]int{1, 2}, strconv.Itoa), Map([]string{"a"}, Identity), Fold([]int{1, 2}, "", func(s string, n int) string { return s + fmt.Sprint(n) }))
	fmt.Printf("%v %q %v %v %T\n", Zero[int](), Zero[string](), Zero[*int](), Zero[error](), Zero[[]map[string]int]())
	fmt.Println(Larger("a", "b"), Larger(2, 'a'), MinusOne[uint8](), MinusOne[float64](), *Pointer(4))
	var larger func(int, int) int = Larger
	twice := Larger[float64]
	fmt.Println(larger(1, 2), twice(1, 0.5), Fold([]int{3, 9, 4}, 0, Larger))
}
