// Types declared in functions, and types that refer to themselves.
package main

import "fmt"

type Tree map[string]Tree
type Nest []Nest
type State func(int) (State, string)
type Loop *Loop
type Author struct{ books []*Book }
type Book struct {
	by    *Author
	title string
}
type Chain interface{ Next() Chain }
type Countdown int

func (c Countdown) Next() Chain {
	if c == 0 {
		return nil
	}
	return c - 1
}

func low(n int) (State, string) {
	if n > 5 {
		return high, "up"
	}
	return low, "stay"
}

func high(int) (State, string) { return low, "down" }

func first() any {
	type T struct{ n int }
	return T{1}
}

func second() any {
	type T struct{ n int }
	return T{1}
}

func main() {
	fmt.Println(Tree{"a": {"b": nil, "c": {"d": {}}}}, Nest{{}, {{}, {nil}}})
	var state State = low
	for _, n := range []int{1, 9, 9} {
		var word string
		state, word = state(n)
		fmt.Print(word, " ")
	}
	var l Loop
	l = &l
	fmt.Println(***l == l)
	a := &Author{}
	a.books = append(a.books, &Book{a, "Tides"})
	fmt.Println(a.books[0].by.books[0].title)
	for c := Chain(Countdown(3)); c != nil; c = c.Next() {
		fmt.Print(c, " ")
	}
	fmt.Printf("%T %T %v %v\n", first(), second(), first() == first(), first() == second())
	type node struct {
		v    int
		next *node
	}
	outer := any(node{1, &node{2, nil}})
	fmt.Println(outer.(node).next.v)
	{
		type node struct{ kids []node }
		_, same := outer.(node)
		fmt.Println(same, node{[]node{{}, {}}})
	}
}
