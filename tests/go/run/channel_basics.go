// Sending, receiving and closing, with and without a buffer.
package main

import (
	"fmt"
)

type Message struct {
	text    string
	numbers [5]int
}

func produce(out chan<- int, n int) {
	defer close(out)
	for i := range n {
		out <- i * i
	}
}
func drain(in <-chan int) (sum int) {
	for v := range in {
		sum += v
	}
	return
}
func try(f func()) { defer func() { fmt.Println(recover()) }(); f() }
func main() {
	for _, size := range []int{0, 1, 3} {
		c := make(chan int, size)
		go produce(c, 10)
		fmt.Print(drain(c), " ")
	}
	buffered := make(chan string, 2)
	buffered <- "a"
	fmt.Println(len(buffered), cap(buffered))
	close(buffered)
	v, ok := <-buffered
	w, more := <-buffered
	fmt.Printf("%q %v %q %v\n", v, ok, w, more)
	messages := make(chan Message)
	go func() { messages <- Message{"hi", [5]int{4: 1}} }()
	fmt.Println(<-messages)
	requests := make(chan chan int)
	go func() { reply := <-requests; reply <- 42 }()
	reply := make(chan int)
	requests <- reply
	fmt.Println(<-reply + 1)
	var none chan int
	var in <-chan int = reply
	fmt.Printf("%v %T %T %T %v %v\n", none, in, requests, make(chan<- func()), in == reply, map[chan int]bool{reply: true}[reply])
	try(func() { buffered <- "b" })
	try(func() { close(buffered) })
	try(func() { close(none) })
	var x any = reply
	_, isChannel := x.(chan int)
	fmt.Println(isChannel, x == any(reply))
}
