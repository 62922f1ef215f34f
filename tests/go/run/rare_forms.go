// Promoted and blank fields in literals, embedded aliases, extreme constants, and the texts of rare panics.
package main

import "fmt"

type Named struct{ name, nick string }
type Animal struct {
	Named
	legs [2]int
}
type Dog struct {
	Animal
	age int
}
type Padded struct {
	a, _ int
	_    string
}
type Count = int
type Pet = Named
type Cat struct{}
type Kitten struct{ Cat }

func (Cat) Speak() {}

func say(word string) string { fmt.Print(word, " "); return word }

func try(f func()) {
	defer func() { fmt.Println(recover()) }()
	f()
}

var speakers = []interface{ Speak() }{(*Cat)(nil), (*Kitten)(nil)}
var kennel = []*Dog{{name: "Rex", age: 1}, {Named: Named{nick: "B"}, legs: [2]int{2, 2}}}

func main() {
	fmt.Println(Dog{nick: say("a"), age: len(say("bb")), name: say("c"), legs: [2]int{1: 4}}, *kennel[0], *kennel[1])
	fmt.Printf("%+v %v\n", Padded{1, 2, say("blank")}, [...]Padded{{1, 2, "x"}, {3, 4, "y"}})

	kinds := map[any]int{}
	for i, value := range []any{struct{ int }{}, struct{ Count }{}, struct{ Count int }{}, struct{ *Pet }{},
		struct{ *Named }{}, struct{ byte }{}, struct{ uint8 }{}, struct{ any }{}, struct{ error }{}} {
		kinds[value] = i
		fmt.Printf("%T %+v\n", value, value)
	}
	fmt.Println(len(kinds))

	const two float64 = 2
	fmt.Println(1<<two, 64>>two, 1.0<<two)

	const tiny, huge = 1e-100000, 1e20000
	fmt.Println(tiny, float32(-tiny), huge/1e19998, tiny*1e100001, tiny > 0, huge > 9e19999, huge+1 == huge)
	fmt.Println(0x1p-100000*0x1p100003, (huge+huge)/huge, 1e-999999999, 0e999999999, int(huge/1e19999), 0x1p-1074)

	try(func() { speakers[0].Speak() })
	try(func() { speakers[1].Speak() })
	try(func() { (*Cat).Speak(nil) })
	try(func() { speak := (*Cat).Speak; speak(nil) })
	try(func() { speak := speakers[0].Speak; fmt.Print("bound "); speak() })
	try(func() { var cat *Cat; cat.Speak() })
	try(func() { var s interface{ Speak() } = (*Cat)(nil); s.Speak() })
	try(func() { var s interface{ Speak() }; s = Cat{}; s = (*Cat)(nil); s.Speak() })

	var none map[any]int
	empty, full := map[any]int{}, map[any]int{1: 1}
	for _, m := range []map[any]int{none, empty, full} {
		try(func() { _ = m[[]int{}] })
		try(func() { _, _ = m[struct{ a any }{func() {}}] })
		try(func() { delete(m, [1]any{none}) })
		try(func() { m[[]int{}] = 1 })
	}
}
