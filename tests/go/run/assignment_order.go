// Tuple assignment evaluates operands first and stores left to right.
package main

import "fmt"

type Node struct {
	v    int
	next *Node
}

func note(name string, v int) int {
	fmt.Print(name, " ")
	return v
}

func pick(s []int) []int {
	fmt.Print("pick ")
	return s
}

func main() {
	a, b, c := 1, 2, 3
	a, b, c = b, c, a+b
	a, a = 10, a+20
	fmt.Println(a, b, c)
	s := []int{2, 0, 1}
	s[0], s[s[0]] = s[s[0]], s[0]
	fmt.Println(s)
	old := s
	s, s[1] = []int{7, 7, 7}, 50
	fmt.Println(old, s)
	m := map[int]int{}
	before := m
	m, m[1] = map[int]int{2: 2}, 1
	fmt.Println(before, m)
	p := &a
	p, *p = &b, -5
	fmt.Println(a, b, *p)
	list := &Node{1, &Node{2, &Node{3, nil}}}
	var reversed *Node
	for list != nil {
		list, list.next, reversed = list.next, reversed, list
	}
	fmt.Println(reversed.v, reversed.next.v, reversed.next.next.v)
	var n Node
	n, n.v = Node{v: 1}, 2
	var arr [2]int
	arr[0], arr = 9, [2]int{arr[0], 4}
	fmt.Println(n, arr)
	pick(s)[note("i", 0)], m[note("k", 3)] = note("x", 1), note("y", 2)
	fmt.Println(s, m)
	pick(s)[note("once", 2)] += note("by", 3)
	m[note("key", 3)]++
	_, _ = note("left", 0), note("right", 0)
	fmt.Println(s, m)
	fmt.Println(note("a", 1) + note("b", 2)*note("c", note("d", 3)))
	fmt.Println(pick(s)[note("lo", 0):note("hi", 1):note("max", 2)])
	fmt.Println(map[int]int{note("k1", 1): note("v1", 1), note("k2", 2): note("v2", 2)})
	(a), (s[0]) = 0, 0
	fmt.Println(a, s)
}
