// Panics raised, replaced and recovered while another is in flight.
package main

import "fmt"

func try(name string, f func()) {
	defer func() { fmt.Println(name+":", recover()) }()
	f()
}

func contained() {
	defer func() { fmt.Println("contained", recover()) }()
	panic("inner")
}

func again(n int) {
	defer func() { panic(fmt.Sprint(recover(), "<", n)) }()
	if n == 0 {
		panic("origin")
	}
	again(n - 1)
}

func main() {
	try("replaced", func() {
		defer fmt.Println("still runs")
		defer func() { panic("third") }()
		defer func() { panic("second") }()
		panic("first")
	})
	try("rethrown", func() { again(3) })
	try("outer survives", func() {
		defer contained()
		panic("outer")
	})
	try("both recovered", func() {
		defer func() {
			contained()
			fmt.Println("then", recover())
			contained()
			fmt.Println("then", recover())
		}()
		panic("outer")
	})
	try("replacement recovered", func() {
		defer func() { fmt.Println("last sees", recover()) }()
		defer func() { fmt.Println("middle sees", recover()) }()
		defer func() { panic("new") }()
		panic("old")
	})
	try("recovered in the deferred call", func() {
		defer func() {
			defer func() { fmt.Println("nested sees", recover(), recover()) }()
			panic("new")
		}()
		panic("old")
	})
	try("after recovery", func() {
		defer func() {
			var m map[int]int
			m[0] = 1
		}()
		defer func() { recover() }()
		panic("gone")
	})
	caught := 0
	for i := range 100 {
		func() {
			defer func() { caught += recover().(int) }()
			panic(i)
		}()
	}
	fmt.Println(caught)
}
