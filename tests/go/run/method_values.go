// Method values bind their receiver at once; method expressions take it as an argument.
package main

import "fmt"

type Tank struct{ level int }

func (t Tank) Level() int { return t.level }

func (t *Tank) Fill(amounts ...int) {
	for _, a := range amounts {
		t.level += a
	}
}

type Gauge interface{ Level() int }
type Truck struct {
	name string
	Tank
}
type Trailer struct{ *Tank }

func try(name string, f func()) {
	defer func() { fmt.Println(name+":", recover()) }()
	f()
}

func main() {
	t := Tank{1}
	p := &t
	level, viaPointer, fill := t.Level, p.Level, t.Fill
	fill(2, 3)
	p = &Tank{50}
	fmt.Println(level(), viaPointer(), t.level)
	var g Gauge = &t
	bound := g.Level
	g = p
	fill([]int{10}...)
	fmt.Println(bound(), g.Level())
	(*Tank).Fill(&t, 4)
	fmt.Println(Tank.Level(t), (*Tank).Level(p), Gauge.Level(t), interface{ Level() int }.Level(p))
	fmt.Printf("%T|%T|%T|%T\n", Tank.Level, (*Tank).Fill, Gauge.Level, fill)
	truck := Truck{"t", Tank{7}}
	early := truck.Level
	(*Truck).Fill(&truck, 1)
	Trailer.Fill(Trailer{&truck.Tank}, 1)
	fmt.Println(early(), Truck.Level(truck), (*Trailer).Level(&Trailer{p}))
	fmt.Println(struct{ Gauge }.Level(struct{ Gauge }{truck}))
	var none *Tank
	var empty Gauge
	try("bind value method", func() { _ = none.Level })
	try("bind pointer method", func() { _ = none.Fill })
	try("bind nil interface", func() { _ = empty.Level })
	try("call expression", func() { Gauge.Level(empty) })
}
