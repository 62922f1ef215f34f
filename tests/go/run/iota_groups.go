// Iota, implicit repetition, and typed constants.
package main

import "fmt"

type Suit uint8

const (
	Clubs Suit = iota + 1
	Diamonds
	_
	Spades
	plain = iota
	alsoPlain
)

const (
	read, noRead = 1 << iota, ^(1 << iota) & 7
	write, noWrite
	_, _
	admin, noAdmin
)

const (
	label = "x"
	sameLabel
	scale = iota * 0.5
	moreScale
	letter = 'a' + iota
	nextLetter
	size = len([iota]int{})
	nextSize
)

const alone = iota

func main() {
	fmt.Printf("%T %v %v %v %T %v\n", Spades, Clubs, Diamonds, Spades, alsoPlain, alsoPlain)
	fmt.Println(read, noRead, write, noWrite, admin, noAdmin)
	fmt.Println(label, sameLabel, scale, moreScale, size, nextSize, alone)
	fmt.Printf("%c %c %T %T\n", letter, nextLetter, nextLetter, scale)
	const (
		k0 uint64 = 1 << (20 * iota)
		k1
		k2
		k3
	)
	fmt.Printf("%T %v %v %v %v\n", k3, k0, k1, k2, k3)
	const doubled = Spades * 2
	const narrow int8 = 100
	fmt.Printf("%T %v %v %v\n", doubled, doubled, ^Spades, narrow/3*2.0)
	names := [...]string{Clubs: "clubs", Spades: "spades"}
	fmt.Printf("%d %q\n", len(names), names)
	v := Spades
	v -= 5
	fmt.Println(v, plain)
}
