// Generic decorators of functions, recursive ones among them.
package main

import (
	"fmt"
	"strconv"
	"strings"
)

func Memoise[K comparable, V any](f func(self func(K) V, key K) V) (func(K) V, *int) {
	known, calls := map[K]V{}, 0
	var self func(K) V
	self = func(key K) V {
		if _, ok := known[key]; !ok {
			calls++
			known[key] = f(self, key)
		}
		return known[key]
	}
	return self, &calls
}

func Compose[A, B, C any](f func(A) B, g func(B) C) func(A) C { return func(a A) C { return g(f(a)) } }

func Bind[A, B, C any](f func(A, B) C, b B) func(A) C { return func(a A) C { return f(a, b) } }

func Retry[T any](times int, attempt func(int) (T, error)) (result T, err error) {
	for i := range times {
		if result, err = attempt(i); err == nil {
			break
		}
	}
	return
}

func main() {
	type cell = [2]int
	paths, calls := Memoise(func(paths func(cell) uint64, c cell) uint64 {
		if c[0] == 0 || c[1] == 0 {
			return 1
		}
		return paths(cell{c[0] - 1, c[1]}) + paths(cell{c[0], c[1] - 1})
	})
	fmt.Println(paths(cell{8, 8}))
	fmt.Println(*calls)
	chant := Compose(Compose(strconv.Itoa, Bind(strings.Repeat, 3)), Bind(strings.Split, "2"))
	fmt.Printf("%q %T\n", chant(123), chant)
	fmt.Println(Retry(3, func(i int) (float64, error) { return strconv.ParseFloat("xy7.5"[i:], 64) }))
}
