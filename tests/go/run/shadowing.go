// Predeclared names, packages and outer variables can all be shadowed.
package main

import "fmt"

type float32 = string

func cap(s string) string { return "<" + s + ">" }

const iota = 50

const (
	first = iota
	second
)

var level = "package"

func fields() {
	type T struct{ len, int, nil int }
	t := T{len: 1, int: 2, nil: 3}
	fmt.Println(t, len([]T{t}))
}

func parameter(string string, new int) (error int) {
	return len(string) + new
}

func main() {
	var f float32 = "text"
	fmt.Println(cap(f), first, second, parameter("abc", 1))
	fields()
	{
		true, false := false, true
		nil := 3
		len := func(any) int { return nil }
		fmt.Println(true, false, len("a"), 1 == 1)
	}
	{
		type int int8
		var n int = 127
		n++
		append, panic := n, func(s string) { fmt.Println("no", s) }
		panic("panic")
		fmt.Printf("%T %v\n", append, append)
	}
	level := level + "/function"
	if level := level + "/if"; len(level) == 0 {
	} else if level := level + "/else"; true {
		var level = level + "/block"
		fmt.Println(level)
	}
	for level := range 1 {
		level := level + 5
		fmt.Println(level)
	}
	const second = second + 1
	say := fmt.Println
	{
		fmt := struct{ Println int }{second}
		main := fmt.Println
		say(main, level)
	}
	func() {
		defer func() { say("real", recover()) }()
		defer func() {
			recover := func() any { return "fake" }
			say(recover())
		}()
		panic("thing")
	}()
}
