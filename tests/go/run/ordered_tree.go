// A balanced search tree with a comparison function and iterators that stop early.
package main

import (
	"cmp"
	"fmt"
	"iter"
)

type node[K, V any] struct {
	key      K
	value    V
	height   int
	children [2]*node[K, V]
}

type Map[K, V any] struct {
	root    *node[K, V]
	compare func(K, K) int
}

func (n *node[K, V]) depth() int {
	if n == nil {
		return 0
	}
	return n.height
}

func (n *node[K, V]) measure() *node[K, V] {
	n.height = 1 + max(n.children[0].depth(), n.children[1].depth())
	return n
}

func (n *node[K, V]) lift(side int) *node[K, V] {
	child := n.children[side]
	n.children[side] = child.children[1-side]
	child.children[1-side] = n.measure()
	return child.measure()
}

func (m *Map[K, V]) insert(n *node[K, V], key K, value V) *node[K, V] {
	if n == nil {
		return &node[K, V]{key: key, value: value, height: 1}
	}
	order := m.compare(key, n.key)
	if order == 0 {
		n.value = value
		return n
	}
	side := max(order, 0)
	child := m.insert(n.children[side], key, value)
	n.children[side] = child
	if child.depth() <= n.children[1-side].depth()+1 {
		return n.measure()
	}
	if child.children[1-side].depth() > child.children[side].depth() {
		n.children[side] = child.lift(1 - side)
	}
	return n.lift(side)
}

func (n *node[K, V]) walk(yield func(K, V) bool) bool {
	return n == nil || n.children[0].walk(yield) && yield(n.key, n.value) && n.children[1].walk(yield)
}

func (m *Map[K, V]) All(yield func(K, V) bool) { m.root.walk(yield) }

func main() {
	m := Map[rune, int]{compare: cmp.Compare[rune]}
	for i, r := range "thequickbrownfox" {
		m.root = m.insert(m.root, r, i)
	}
	for r, i := range m.All {
		if r > 'k' {
			break
		}
		fmt.Printf("%c%d ", r, i)
	}
	next, stop := iter.Pull2(m.All)
	defer stop()
	fmt.Println(m.root.height)
	fmt.Println(next())
	fmt.Println(next())
}
