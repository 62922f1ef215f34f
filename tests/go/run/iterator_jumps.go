// Every way out of a range over a function.
package main

import (
	"fmt"
	"iter"
	"slices"
)

func Count(n int) iter.Seq[int] {
	return func(yield func(int) bool) {
		defer fmt.Print("end ")
		for i := range n {
			if !yield(i) {
				return
			}
		}
	}
}
func Twice(yield func() bool) { _ = yield() && yield() }
func find(want int) (int, string) {
	for a := range Count(4) {
		for b := range Count(4) {
			if a*b == want {
				return a, fmt.Sprint(b)
			}
		}
	}
	return -1, ""
}
func named() (n int) {
	defer func() { n *= 2 }()
	for i := range Count(3) {
		defer fmt.Print("deferred", i, " ")
		if i == 1 {
			return 21
		}
	}
	return 0
}
func stubborn(yield func(int) bool) { yield(1); yield(2) }
func main() {
outer:
	for a := range Count(4) {
		for b := range Count(4) {
			switch {
			case b == 1:
				continue
			case b == 2 && a == 0:
				continue outer
			case a == 2:
				break outer
			case b == 3:
				break
			}
			fmt.Print(a, b, " ")
		}
	}
	fmt.Println(find(6))
	fmt.Println(find(7))
	fmt.Println(named())
	for range Twice {
		fmt.Print("x")
	}
	var last int
	for last = range Count(9) {
		if last == 4 {
			goto done
		}
	}
done:
	var later []func() int
	for i, s := range slices.Backward([]string{"a", "bc"}) {
		later = append(later, func() int { return i + len(s) })
	}
	fmt.Println(last, later[0](), later[1]())
	next, stop := iter.Pull(Count(3))
	fmt.Println(next())
	fmt.Println(next())
	stop()
	fmt.Println(next())
	defer func() { fmt.Println(recover()) }()
	for range stubborn {
		break
	}
}
