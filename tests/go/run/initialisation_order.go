// Package variables start in dependency order, then each init function runs.
package main

import "fmt"

func trace(name string, v int) int {
	fmt.Println("init", name, v)
	return v
}

var (
	total = trace("total", left+right)
	left  = trace("left", viaFunction())
	free  = trace("free", 1)
	right = trace("right", Meter{}.read())
	_     = trace("blank", 0)
	seed  = trace("seed", 3)
	scale = trace("scale", 10)
)

var lazy = func() int { return late }
var early = trace("early", lazy())
var low, high = split()
var x, y = trace("x", y+1), trace("y", 5)
var late = trace("late", 8)
var pointer = &table[1]
var table = [3]int{seed, scale, late}
var mentioned = trace("mentioned", len([]func() int{unused}))
var onlyMentioned = trace("onlyMentioned", 2)
var untouched int

type Meter struct{}

func (Meter) read() int { return scale * 2 }

func viaFunction() int { return countdown(2) }

func countdown(n int) int {
	if n == 0 {
		return seed
	}
	return countdown(n - 1)
}

func unused() int { return onlyMentioned }

func split() (int, int) { return trace("split", late/2), late * 2 }

func init() {
	fmt.Println("first init", total, untouched)
	untouched++
}

func main() {
	fmt.Println("main", untouched, free, early, low, high, x, *pointer, mentioned)
}

func init() {
	defer fmt.Println("second init ends")
	untouched *= 7
}
