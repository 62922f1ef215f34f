// Deferred calls run last first, with early arguments, and may change named results.
package main

import "fmt"

func doubled() (n int) {
	defer func() { n *= 2 }()
	defer func() { n++ }()
	return 10
}

func unnamed() [2]int {
	a := [2]int{1, 2}
	defer func() { a[0] = 100 }()
	return a
}

func arguments() {
	x, a, s := 1, [1]int{1}, []int{1}
	defer fmt.Println("early", x, a, s)
	defer func() { fmt.Println("late", x, a, s) }()
	x, a[0], s[0] = 2, 2, 2
}

func loops(n int) {
	defer fmt.Println()
	for i := range n {
		if i%2 == 0 {
			defer func() { fmt.Print("c", i, " ") }()
		} else {
			defer fmt.Print("a", i, " ")
		}
	}
	fmt.Print("body ")
}

func enter(name string) func() (int, string) {
	fmt.Println("enter", name)
	return func() (int, string) {
		fmt.Println("leave", name)
		return 0, "dropped"
	}
}

func pair() (string, int) { return "pair", 2 }

func nested() {
	defer enter("outer")()
	defer fmt.Println(pair())
	f := func() { fmt.Println("first f") }
	defer f()
	f = func() { fmt.Println("second f") }
	defer func() {
		defer enter("inner")()
		f()
	}()
}

func depth(n int) (s string) {
	if n == 0 {
		return "."
	}
	defer func() { s = fmt.Sprint("(", n, s, ")") }()
	return depth(n - 1)
}

func main() {
	defer fmt.Println("main is done")
	fmt.Println(doubled(), unnamed(), depth(3))
	arguments()
	loops(5)
	loops(0)
	nested()
}
