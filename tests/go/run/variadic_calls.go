// Variadic parameters: nil when empty, shared when spread, and fed by multiple results.
package main

import "fmt"

type Ints []int
type Joiner interface {
	Join(string, ...string) string
}
type Plain struct{}

func (Plain) Join(sep string, parts ...string) (s string) {
	for i, p := range parts {
		if i > 0 {
			s += sep
		}
		s += p
	}
	return
}

func inspect(xs ...int) {
	fmt.Println(xs, len(xs), xs == nil)
	if len(xs) > 0 {
		xs[0] = -1
	}
}

func count(xs ...any) int { return len(xs) }

func keep(xs ...int) []int { return xs }

func three() (string, string, string) { return "-", "a", "b" }

func one() string { return "+" }

func main() {
	inspect()
	inspect(nil...)
	inspect([]int{}...)
	s := Ints{1, 2}
	inspect(s[0], s[1])
	fmt.Println(s)
	inspect(s...)
	fmt.Println(s)
	mixed := []any{1, "b", nil}
	fmt.Println(count(), count(nil), count(nil...), count(mixed), count(mixed...), count(s), count(three()))
	var j Joiner = Plain{}
	join := j.Join
	fmt.Printf("%q %q %q\n", j.Join(three()), join(one()), Joiner.Join(j, "/", "x", "y"))
	var kept [][]int
	for i := range 3 {
		kept = append(kept, keep(i, i*i))
	}
	fmt.Println(kept)
	fmt.Println(mixed...)
	fmt.Println(three())
	fmt.Println(func(rows ...[]int) int { return len(rows) }(s, nil))
	fmt.Println(func(_ int, fs ...float64) []float64 { return fs }(1, 2, 'a', 0.5))
}
