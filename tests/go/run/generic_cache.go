// A generic cache over container/list, with an iterator.
package main

import (
	"container/list"
	"fmt"
	"iter"
	"maps"
	"math"
)

type entry[K comparable, V any] struct {
	key   K
	value V
}

type Cache[K comparable, V any] struct {
	limit   int
	order   *list.List
	places  map[K]*list.Element
	OnEvict func(K, V)
}

func NewCache[K comparable, V any](limit int) *Cache[K, V] {
	return &Cache[K, V]{limit: limit, order: list.New(), places: make(map[K]*list.Element)}
}

func (c *Cache[K, V]) Get(key K, compute func(K) V) V {
	if place, ok := c.places[key]; ok {
		c.order.MoveToFront(place)
		return place.Value.(entry[K, V]).value
	}
	value := compute(key)
	c.places[key] = c.order.PushFront(entry[K, V]{key, value})
	if c.order.Len() > c.limit {
		oldest := c.order.Remove(c.order.Back()).(entry[K, V])
		delete(c.places, oldest.key)
		if c.OnEvict != nil {
			c.OnEvict(oldest.key, oldest.value)
		}
	}
	return value
}

func (c *Cache[K, V]) All() iter.Seq2[K, V] {
	return func(yield func(K, V) bool) {
		for place := c.order.Front(); place != nil; place = place.Next() {
			if e := place.Value.(entry[K, V]); !yield(e.key, e.value) {
				return
			}
		}
	}
}

func main() {
	type point struct{ x, y int }
	c := NewCache[point, float64](2)
	c.OnEvict = func(p point, d float64) { fmt.Println("evicted", p, d) }
	for _, p := range []point{{3, 4}, {6, 8}, {3, 4}, {5, 12}} {
		c.Get(p, func(p point) float64 { return math.Hypot(float64(p.x), float64(p.y)) })
	}
	for p, d := range c.All() {
		fmt.Println(p, d)
	}
	fmt.Println(maps.Collect(c.All()))
}
