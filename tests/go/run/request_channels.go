// Channels that carry channels, and a nil channel that turns a case off.
package main

import (
	"cmp"
	"fmt"
)

type request struct {
	operands []int
	combine  func(int, int) int
	answer   chan int
}

func serve(requests <-chan *request, quit chan chan string) {
	served := 0
	for {
		select {
		case r, ok := <-requests:
			if !ok {
				requests = nil
				continue
			}
			result := r.operands[0]
			for _, x := range r.operands[1:] {
				result = r.combine(result, x)
			}
			served++
			r.answer <- result
		case reply := <-quit:
			reply <- fmt.Sprint("served ", served)
			return
		}
	}
}

func larger[T cmp.Ordered](a, b T) T { return max(a, b) }
func sum[T int | float64](a, b T) T  { return a + b }

func main() {
	requests, quit := make(chan *request), make(chan chan string)
	go serve(requests, quit)
	for _, combine := range []func(int, int) int{larger, sum[int]} {
		r := &request{[]int{4, 11, 6}, combine, make(chan int)}
		requests <- r
		fmt.Println(<-r.answer)
	}
	close(requests)
	reply := make(chan string)
	quit <- reply
	fmt.Println(<-reply)
}
