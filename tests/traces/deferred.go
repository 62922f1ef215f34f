package main

import "fmt"

type grid struct{ cells []int }

func (g *grid) at(i int) int { return g.cells[i] }

func attempt() {
	defer func() { recover() }()
	panic("this one is recovered")
}

func sum(g *grid) (total int) {
	defer attempt()
	for i := 0; ; i++ {
		total += g.at(i)
	}
}

func main() {
	defer fmt.Println("done")
	fmt.Println(sum(&grid{make([]int, 9)}))
}
