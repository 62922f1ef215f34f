// A least-recently-used cache on a map and a ring with an embedded sentinel.
package main

import "fmt"

type entry struct {
	key, value int
	prev, next *entry
}

type Cache struct {
	limit        int
	index        map[int]*entry
	ring         entry
	hits, misses int
	onEvict      func(key int)
}

func NewCache(limit int) *Cache {
	c := &Cache{limit: limit, index: make(map[int]*entry)}
	c.ring.prev, c.ring.next = &c.ring, &c.ring
	return c
}

func (e *entry) unlink() { e.prev.next, e.next.prev = e.next, e.prev }

func (c *Cache) pushFront(e *entry) {
	e.prev, e.next = &c.ring, c.ring.next
	e.prev.next, e.next.prev = e, e
}

func (c *Cache) Get(key int, compute func(int) int) int {
	if e := c.index[key]; e != nil {
		c.hits++
		e.unlink()
		c.pushFront(e)
		return e.value
	}
	c.misses++
	e := &entry{key: key, value: compute(key)}
	c.index[key] = e
	c.pushFront(e)
	if len(c.index) > c.limit {
		oldest := c.ring.prev
		oldest.unlink()
		delete(c.index, oldest.key)
		if c.onEvict != nil {
			c.onEvict(oldest.key)
		}
	}
	return e.value
}

func (c *Cache) String() string {
	var keys []int
	for e := c.ring.next; e != &c.ring; e = e.next {
		keys = append(keys, e.key)
	}
	return fmt.Sprintf("%v hits=%d misses=%d", keys, c.hits, c.misses)
}

func main() {
	small := NewCache(3)
	small.onEvict = func(key int) { fmt.Println("evict", key) }
	for _, k := range []int{1, 2, 3, 1, 4, 2, 1, 5} {
		fmt.Println(small.Get(k, func(k int) int { return k * k }), small)
	}
	memo := NewCache(4)
	var ways func(int) int
	ways = func(n int) int {
		if n < 3 {
			return max(n, 1)
		}
		return memo.Get(n-3, ways) + memo.Get(n-2, ways) + memo.Get(n-1, ways)
	}
	fmt.Println(ways(25), memo)
}
