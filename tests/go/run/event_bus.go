// Subscribers to a generic topic, each with a channel of its own.
package main

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"sync"
)

type Topic[E fmt.Stringer] struct {
	mu          sync.RWMutex
	subscribers map[string]chan E
}

func (t *Topic[E]) Subscribe(name string) <-chan E {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.subscribers == nil {
		t.subscribers = map[string]chan E{}
	}
	c := make(chan E, 2)
	t.subscribers[name] = c
	return c
}

func (t *Topic[E]) Publish(event E) (dropped []string) {
	t.mu.RLock()
	defer t.mu.RUnlock()
	for _, name := range slices.Sorted(maps.Keys(t.subscribers)) {
		select {
		case t.subscribers[name] <- event:
		default:
			dropped = append(dropped, name+" missed "+event.String())
		}
	}
	return
}

func (t *Topic[E]) Close() {
	for _, c := range t.subscribers {
		close(c)
	}
	clear(t.subscribers)
}

type celsius float64

func (c celsius) String() string { return strconv.FormatFloat(float64(c), 'f', 1, 64) + "°C" }

func main() {
	var weather Topic[celsius]
	early := weather.Subscribe("early")
	fmt.Println(weather.Publish(18.5))
	late := weather.Subscribe("late")
	fmt.Println(weather.Publish(20), weather.Publish(21.25), len(early), cap(late))
	weather.Close()
	for _, c := range []<-chan celsius{early, late} {
		for reading := range c {
			fmt.Print(reading, " ")
		}
		fmt.Printf("%T\n", c)
	}
}
