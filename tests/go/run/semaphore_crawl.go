// A bounded number of goroutines that explore a graph.
package main

import (
	"fmt"
	"sync"
	"sync/atomic"
	"time"
)

var links = map[string][]string{
	"home": {"news", "shop", "help"}, "news": {"home", "sport"}, "shop": {"cart", "help"},
	"sport": {"news", "gone"}, "cart": {"shop"}, "help": nil,
}

type crawler struct {
	sync.Mutex
	sync.WaitGroup
	seen       map[string]bool
	slots      chan struct{}
	busy, most atomic.Int64
}

func (c *crawler) visit(page string) {
	defer c.Done()
	c.slots <- struct{}{}
	busy := c.busy.Add(1)
	time.Sleep(time.Millisecond)
	c.Lock()
	c.most.Store(max(busy, c.most.Load()))
	for _, next := range links[page] {
		if _, isKnown := c.seen[next]; !isKnown {
			_, c.seen[next] = links[next]
			c.Add(1)
			go c.visit(next)
		}
	}
	c.Unlock()
	c.busy.Add(-1)
	<-c.slots
}

func main() {
	c := &crawler{seen: map[string]bool{"home": true}, slots: make(chan struct{}, 2)}
	c.Add(1)
	go c.visit("home")
	c.Wait()
	fmt.Println(c.seen, c.most.Load() <= 2, c.busy.Load())
}
