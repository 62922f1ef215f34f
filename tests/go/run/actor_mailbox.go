// A goroutine that owns its state, and go with methods, values and built-ins.
package main

import (
	"errors"
	"fmt"
	"strings"
)

type request struct {
	amount int
	reply  chan<- error
}
type Bank struct {
	requests chan request
	balances chan int
	quit     chan bool
}

var errFunds = errors.New("too little")

func (b *Bank) serve(balance int) {
	for {
		select {
		case r := <-b.requests:
			if balance+r.amount < 0 {
				r.reply <- errFunds
				continue
			}
			balance += r.amount
			r.reply <- nil
		case b.balances <- balance:
		case <-b.quit:
			return
		}
	}
}
func (b *Bank) Add(amount int) error {
	reply := make(chan error)
	b.requests <- request{amount, reply}
	return <-reply
}

type Greeter interface{ Greet(chan string, ...string) }
type English struct{ word string }

func (e English) Greet(out chan string, names ...string) { out <- e.word + strings.Join(names, "&") }

var ready = make(chan int, 1)

func init()           { go func() { ready <- 1 }() }
func next(n *int) int { *n++; return *n }
func main() {
	b := &Bank{make(chan request), make(chan int), make(chan bool)}
	go b.serve(10)
	fmt.Println(b.Add(-4), b.Add(-40), <-b.balances, <-ready)
	go close(b.quit)
	<-b.quit
	out := make(chan string)
	e := English{"hi "}
	var g Greeter = e
	go e.Greet(out, "a", "b")
	e.word = "late "
	fmt.Println(<-out)
	go g.Greet(out)
	fmt.Println(<-out)
	n, numbers := 0, make(chan int, 2)
	numbers <- next(&n)
	numbers <- next(&n)
	fmt.Println(<-numbers, n, <-numbers*10)
}
