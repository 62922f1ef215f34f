// Promotion of fields and methods by depth, with shadowing and ambiguity.
package main

import "fmt"

type Base struct {
	id   int
	name string
}

func (b Base) Who() string      { return "base " + b.name }
func (b Base) Greet() string    { return "I am " + b.Who() }
func (b *Base) Rename(s string) { b.name = s }

type Middle struct {
	pad [3]byte
	Base
	name string
}

func (m Middle) Who() string { return "middle " + m.name }

type Side struct{ id string }

type Top struct {
	Middle
	Side
}

type Left struct{ Base }
type Right struct{ Base }
type Diamond struct {
	Left
	Right
}

type Hidden struct {
	Base
	Who int
}

type Builtin struct {
	int
	string
	error
}

type Whoer interface{ Who() string }
type Renamer interface{ Rename(string) }

func abilities(v any) {
	_, who := v.(Whoer)
	_, rename := v.(Renamer)
	fmt.Printf("%T %v %v\n", v, who, rename)
}

func main() {
	var t Top
	t.name, t.id, t.Base.id = "m", "side", 4
	t.Rename("b")
	fmt.Println(t.Who(), "/", t.Greet(), "/", t.Base.Who())
	fmt.Printf("%+v\n", t)
	Renamer(&t).Rename("again")
	fmt.Println(Whoer(&t).Who(), t.Middle.Base.name)
	var d Diamond
	d.Left.Rename("l")
	d.Right.id = 2
	fmt.Println(d)
	for _, v := range []any{t, &t, d, &d, Hidden{}, &Hidden{}, struct{ Base }{}, &struct{ Left }{}} {
		abilities(v)
	}
	b := Builtin{int: 1, string: "s"}
	b.int++
	fmt.Println(b.int, b.string, b.error == nil)
}
