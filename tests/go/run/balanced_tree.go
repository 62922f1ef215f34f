// A height-balanced search tree with insertion, removal and early-stopping walks.
package main

import "fmt"

type Tree struct {
	key, height int
	kids        [2]*Tree
}

func (t *Tree) Height() int {
	if t == nil {
		return 0
	}
	return t.height
}

func (t *Tree) measure() *Tree {
	t.height = 1 + max(t.kids[0].Height(), t.kids[1].Height())
	return t
}

func (t *Tree) lift(side int) *Tree {
	top := t.kids[side]
	t.kids[side] = top.kids[1-side]
	top.kids[1-side] = t.measure()
	return top.measure()
}

func (t *Tree) balance() *Tree {
	for side, kid := range t.kids {
		if kid.Height() > t.kids[1-side].Height()+1 {
			if kid.kids[1-side].Height() > kid.kids[side].Height() {
				t.kids[side] = kid.lift(1 - side)
			}
			return t.lift(side)
		}
	}
	return t.measure()
}

func (t *Tree) Insert(key int) *Tree {
	switch {
	case t == nil:
		return &Tree{key: key, height: 1}
	case key < t.key:
		t.kids[0] = t.kids[0].Insert(key)
	case key > t.key:
		t.kids[1] = t.kids[1].Insert(key)
	}
	return t.balance()
}

func (t *Tree) DropLeast() *Tree {
	if t.kids[0] == nil {
		return t.kids[1]
	}
	t.kids[0] = t.kids[0].DropLeast()
	return t.balance()
}

func (t *Tree) Walk(visit func(int) bool) bool {
	return t == nil || t.kids[0].Walk(visit) && visit(t.key) && t.kids[1].Walk(visit)
}

func main() {
	var tree *Tree
	for i := range 300 {
		tree = tree.Insert(i * i % 401)
	}
	for range 4 {
		var least []int
		whole := tree.Walk(func(k int) bool {
			least = append(least, k)
			return len(least) < 6
		})
		fmt.Println(tree.key, tree.Height(), least, whole)
		for range 50 {
			tree = tree.DropLeast()
		}
	}
	fmt.Println(tree)
}
