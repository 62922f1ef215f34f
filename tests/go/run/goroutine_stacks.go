// Goroutines keep their frames, their deferred calls and their objects while many others run.
package main

import (
	"fmt"
	"runtime"
)

type Node struct {
	left, right *Node
	value       int
}

func build(depth, value int) *Node {
	if depth == 0 {
		return nil
	}
	return &Node{build(depth-1, 2*value), build(depth-1, 2*value+1), value}
}
func walk(n *Node, out chan<- int) {
	if n != nil {
		walk(n.left, out)
		out <- n.value
		walk(n.right, out)
	}
}
func deep(n int, c chan int) int {
	var local [4]int
	local[n%4] = n
	if n == 0 {
		return <-c
	}
	return deep(n-1, c) + local[n%4] - n + 1
}
func main() {
	var trees []chan int
	for i := range 20 {
		c := make(chan int)
		trees = append(trees, c)
		go func() { defer close(c); walk(build(6, i+1), c) }()
	}
	sum := 0
	for range 63 {
		for _, c := range trees {
			sum += <-c
		}
		runtime.GC()
	}
	fmt.Println(sum)
	first := make(chan int)
	last := first
	for range 300 {
		in, out := last, make(chan int)
		last = out
		go func() { out <- <-in + 1 }()
	}
	first <- 0
	fmt.Println(<-last)
	start, result := make(chan int), make(chan any)
	go func() { result <- deep(50000, start) }()
	start <- 1
	fmt.Println(<-result)
	for i := range 12 {
		go func() { defer func() { result <- recover() }(); defer runtime.Gosched(); var cells []int; _ = cells[i] }()
	}
	count := 0
	for range 12 {
		if _, ok := (<-result).(runtime.Error); ok {
			count++
		}
	}
	go func() { defer func() { result <- recover() }(); runtime.Goexit(); result <- "not reached" }()
	fmt.Println(count, <-result)
}
