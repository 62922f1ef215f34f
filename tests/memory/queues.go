// A queue keeps nothing that it has passed, wherever its first node was seen.
package main

type node struct {
	next    *node
	payload [127]int
}

type queue struct{ head, tail *node }

type label struct {
	first *node
	notes [9]int
}

const rounds = 400000

func (q *queue) step() {
	q.tail.next = &node{}
	q.tail = q.tail.next
	q.head = q.head.next
}

func advance(head *node) {
	for i := 0; i < rounds; i++ {
		head.next = &node{}
		head = head.next
	}
}

func count(values ...any) int { return len(values) }

func fromLiteral() {
	head := &node{}
	for i := 0; i < rounds; i++ {
		head.next = &node{}
		head = head.next
	}
}

func fromVariable() {
	var sentinel node
	q := queue{&sentinel, &sentinel}
	for i := 0; i < rounds; i++ {
		q.step()
	}
}

func afterCopies() {
	head := &node{}
	labelled := label{first: head}
	labelled.notes[count(head, 1)]++
	for i := 0; i < rounds; i++ {
		head.next = &node{}
		head = head.next
	}
}

func main() {
	fromLiteral()
	fromVariable()
	afterCopies()
	advance(&node{})
	println("done")
}
