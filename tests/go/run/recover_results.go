// What a function returns after recovering, and which values a panic can carry.
package main

import (
	"errors"
	"fmt"
)

type Problem struct {
	code int
	why  string
}

func named() (n int, s string) {
	defer func() { recover() }()
	n, s = 1, "set"
	n = fail()
	return 3, "never"
}

func unnamed() (int, string, [2]int) {
	defer func() { recover() }()
	return 1, "x", [2]int{fail()}
}

func afterReturn() int {
	defer func() { recover() }()
	defer fail()
	return 7
}

func locals() (out string) {
	count, sum := 0, 0.0
	defer func() { out = fmt.Sprint(recover(), " ", count, sum) }()
	for {
		count++
		sum += 0.5
		if count == 4 {
			fail()
		}
	}
}

func fail() int { panic("failed") }

func carry(v any) {
	defer func() {
		r := recover()
		_, isError := r.(error)
		fmt.Println(r == v, isError, r, recover())
	}()
	panic(v)
}

func unwind(n int) {
	defer fmt.Print(n, " ")
	if n == 0 {
		fail()
	}
	unwind(n - 1)
	fmt.Print("never")
}

func main() {
	fmt.Println(recover())
	fmt.Println(named())
	fmt.Println(unnamed())
	fmt.Println(afterReturn(), locals())
	for _, v := range []any{1, 2.5, "s", Problem{4, "four"}, &Problem{}, errors.New("e")} {
		carry(v)
	}
	func() {
		defer func() {
			_, isError := recover().(error)
			fmt.Println("a nil panic becomes an error:", isError)
		}()
		panic(nil)
	}()
	defer func() { fmt.Println(recover()) }()
	unwind(4)
}
