// Addresses of locals, parameters, results, fields and elements outlive their frames.
package main

import "fmt"

type Box struct {
	label string
	cells [3]int
}

var kept *int

func ofParameter(n int) *int { return &n }

func ofResult() (n int) {
	kept = &n
	return 5
}

func ofField(label string) (*string, *int) {
	b := Box{label + "!", [3]int{1, 2, 3}}
	return &b.label, &b.cells[2]
}

func ofElement() *Box {
	boxes := make([]Box, 10)
	boxes[9].label = fmt.Sprint("last", len(boxes))
	return &boxes[9]
}

func (b Box) self() *Box { return &b }

func churn() {
	for i := range 30 {
		_ = fmt.Sprint(make([]int, i))
	}
}

func main() {
	a, b := ofParameter(1), ofParameter(1)
	*a += 10
	r := ofResult()
	*kept++
	label, cell := ofField("box")
	last := ofElement()
	tail := fmt.Sprint("prefix-", 12345)[7:]
	churn()
	fmt.Println(*a, *b, a == b, r, *kept, *label, *cell, *last, tail)
	twin := last.self()
	twin.cells[0] = 1
	fmt.Println(last, twin, &*last == last, &last.cells[0] == &(*last).cells[0])
	pp := &a
	*pp = b
	**pp = 42
	fmt.Println(*b, a == b)
	inside := &last.cells[1]
	*last = Box{cells: [3]int{7, 8, 9}}
	fmt.Println(*inside)
	s := []int{1}
	old := &s[0]
	s = append(s, 2)
	*old = 50
	fmt.Println(s, *old, *new(int), *new([2]bool), *new(*[]int) == nil)
}
