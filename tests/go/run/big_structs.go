// Large structs keep value semantics through calls, maps, closures and interfaces.
package main

import "fmt"

type Record struct {
	tag   byte
	cells [40]int
	name  string
	inner struct {
		weights [5]float64
		next    *Record
	}
}

func build(seed int) Record {
	var r Record
	for i := range r.cells {
		r.cells[i] = seed * i
	}
	r.name = fmt.Sprint("r", seed)
	return r
}

func (r Record) sum() (total int) {
	for i := range r.cells {
		total += r.cells[i]
		r.cells[i] = 0
	}
	return
}

func flip(a, b Record) (Record, Record) { return b, a }

func overwrite(copy Record, original *Record) Record {
	original.cells[1] = -1
	copy.tag++
	return copy
}

func descend(r Record, depth int) int {
	if depth == 0 {
		return 0
	}
	r.cells[0]++
	return descend(r, depth-1) + r.cells[0]
}

func main() {
	a, b := build(1), build(2)
	a, b = flip(a, b)
	fmt.Println(a.name, b.name, a.sum(), a.sum(), build(3).cells[39])
	a = overwrite(a, &a)
	fmt.Println(a.tag, a.cells[1], descend(b, 10), b.cells[0])
	seen := map[Record]Record{b: a}
	got := seen[build(1)]
	got.cells[2] = 0
	fmt.Println(got.name, seen[b].cells[2], seen[a].sum())
	var boxed any = b
	b.inner.weights[4] = 0.5
	fmt.Println(boxed == b, boxed == build(1), boxed.(Record).inner.weights)
	list := []Record{a, b}
	for _, r := range list {
		r.name = "lost"
	}
	list[0], list[1] = list[1], list[0]
	fmt.Println(list[0].name, list[1].name)
	get := func() Record { return a }
	before := get()
	a = Record{name: a.name + "!", tag: byte(len(a.name))}
	fmt.Println(before.name, get().name, a.tag, a.sum())
}
