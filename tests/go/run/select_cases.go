// select with a default, with nil channels, with a timeout, and in a loop.
package main

import (
	"fmt"
	"slices"
	"time"
)

func merge[T any](a, b <-chan T) <-chan T {
	out := make(chan T)
	go func() {
		defer close(out)
		for a != nil || b != nil {
			select {
			case v, ok := <-a:
				if !ok {
					a = nil
					break
				}
				out <- v
			case v, ok := <-b:
				if !ok {
					b = nil
					continue
				}
				out <- v
			}
		}
	}()
	return out
}
func emit[T any](vs ...T) chan T {
	c := make(chan T)
	go func() {
		for _, v := range vs {
			c <- v
		}
		close(c)
	}()
	return c
}
func first(c chan int) int {
	select {
	case v := <-c:
		return v
	case <-time.After(20 * time.Millisecond):
		return -1
	}
}
func main() {
	var all []int
	for v := range merge(emit(1, 3, 5), emit(2, 4)) {
		all = append(all, v)
	}
	slices.Sort(all)
	fmt.Println(all, first(emit(7)), first(nil))
	c := make(chan int, 1)
	for i := range 3 {
		select {
		case c <- i:
			fmt.Print("sent ")
		default:
			fmt.Print("full ")
		}
	}
	cells := []int{0}
	var ok bool
	select {
	case cells[0], ok = <-c:
	}
	fmt.Println(cells, ok)
	values, quit := make(chan int), make(chan struct{})
	go func() {
		for range 8 {
			fmt.Print(<-values, " ")
		}
		close(quit)
	}()
loop:
	for a, b := 0, 1; ; {
		select {
		case values <- a:
			a, b = b, a+b
		case <-quit:
			break loop
		}
	}
	left, right := make(chan int, 1), make(chan int, 1)
	counts := [2]int{}
	for range 1000 {
		select {
		case left <- 0:
			counts[<-left]++
		case right <- 1:
			counts[<-right]++
		}
	}
	fmt.Println(counts[0] > 300, counts[1] > 300)
}
