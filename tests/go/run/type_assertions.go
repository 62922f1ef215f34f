// Assertions to concrete and interface types, and the messages of failed ones.
package main

import "fmt"

type Walker interface{ Walk() string }
type Swimmer interface{ Swim() string }
type Cat struct{ lives int }
type Duck struct{ name string }

func (Cat) Walk() string     { return "pads" }
func (*Duck) Walk() string   { return "waddles" }
func (d *Duck) Swim() string { return d.name + " paddles" }

var source any = 12
var number, isNumber = source.(int)

func try(name string, f func()) {
	defer func() { fmt.Println(name+":", recover()) }()
	f()
}

func main() {
	fmt.Println(number, isNumber)
	var w Walker = Cat{9}
	cat, ok := w.(Cat)
	cat.lives--
	fmt.Println(cat, ok, w)
	duck, ok := w.(*Duck)
	swimmer, swims := w.(Swimmer)
	fmt.Println(duck == nil, ok, swimmer == nil, swims)
	w = &Duck{"Dot"}
	cat, ok = w.(Cat)
	fmt.Println(cat, ok)
	w.(*Duck).name += "ty"
	fmt.Println(w.(Swimmer).Swim(), w.(any).(Swimmer).(Walker).Walk())
	results := map[string]any{}
	results["value"], results["ok"] = source.(string)
	fmt.Printf("%q %v\n", results["value"], results["ok"])
	var nested any = []any{map[string]any{"f": func() int { return 3 }}}
	fmt.Println(nested.([]any)[0].(map[string]any)["f"].(func() int)())
	try("basic", func() { _ = source.(string) })
	try("named interface", func() { _ = w.(Cat) })
	try("missing method", func() { _ = source.(Walker) })
	try("pointer method", func() { _ = any(Duck{}).(Swimmer) })
	try("nil to concrete", func() { _ = any(nil).(int) })
	try("nil to interface", func() { _ = Walker(nil).(Swimmer) })
	try("composite", func() { _ = nested.([]int) })
}
