// Deferring builtins, methods, interface methods and nil functions.
package main

import "fmt"

type Door struct{ name string }

func (d Door) Show()  { fmt.Println("value", d.name) }
func (d *Door) Shut() { fmt.Println("pointer", d.name) }

type Shower interface{ Show() }

func try(name string, f func()) {
	defer func() { fmt.Println(name+":", recover()) }()
	f()
}

func builtins(m map[string]int, s, t []int) {
	key := "a"
	defer delete(m, key)
	defer copy(s, t)
	defer clear(t[:1])
	key = "b"
	t[1] = 50
	fmt.Println("inside", m, s, t)
}

func methods() {
	d := Door{"front"}
	var s Shower = d
	defer d.Show()
	defer d.Shut()
	defer s.Show()
	defer Door.Show(d)
	bound := d.Shut
	defer bound()
	d.name = "back"
	s = d
}

func main() {
	m, s, t := map[string]int{"a": 1, "b": 2}, []int{1, 2, 3}, []int{8, 9}
	builtins(m, s, t)
	fmt.Println("after", m, s, t)
	methods()
	try("deferred panic", func() {
		defer panic("later")
		fmt.Println("body runs")
	})
	try("nil function", func() {
		var f func()
		defer f()
		fmt.Println("reached")
	})
	try("nil interface", func() {
		var s Shower
		defer s.Show()
		fmt.Println("not reached")
	})
	try("argument panics", func() {
		defer fmt.Println("registered")
		defer fmt.Println(s[len(m)+5])
	})
	try("spread", func() {
		parts := []any{"x", "y"}
		defer fmt.Println(parts...)
		parts[0] = "changed"
	})
}
