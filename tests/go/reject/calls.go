// Calls with the wrong arguments, and results used wrongly.
package main

import "fmt"

var (
	n     int
	ints  []int
	boxed []any
)

func none()                 {}
func one(int) int           { return 0 }
func pair() (int, string)   { return 0, "" }
func takesPair(int, string) {}
func many(string, ...int)   {}
func anything(...any)       {}

func fixed() {
	none(1) // refused
	one() // refused
	one(1, 2) // refused
	one("1") // refused
	one(1.5) // refused
	one(1.0)
	one(nil) // refused
	one(int) // refused
	one(ints...) // refused
	one(none()) // refused
	one(pair()) // refused
	takesPair(pair())
	takesPair(1) // refused
	takesPair("", "") // refused
	takesPair(pair(), "") // refused
	n() // refused
	one(1)(2) // refused
	"text"() // refused
	nil() // refused
	undefined(1) // refused
	func(int) {}() // refused
}

func variadic() {
	many("")
	many("", nil...)
	many() // refused
	many(1, 2) // refused
	many("", 1, "2") // refused
	many("", ints) // refused
	many("", 1, ints...) // refused
	many("", n...) // refused
	many("", boxed...) // refused
	many("", [2]int{}...) // refused
	func(...int) {}(pair()) // refused
	anything(pair())
	anything(ints)
	anything(ints...) // refused
	anything(1, pair()) // refused
	anything(pair()...) // refused
	anything(none()) // refused
}

func results() {
	_ = pair() + 1 // refused
	_ = []any{pair()} // refused
	_ = none() == nil // refused
	var _, _ = one(1) // refused
	var _ string = one(1) // refused
}

func library() {
	fmt.Println(pair())
	fmt.Printf(1) // refused
	fmt.println("a") // refused
	fmt.Missing() // refused
	n = fmt.Sprint(1) // refused
	n = fmt.Println() // refused
	_ = fmt // refused
	var _ fmt.Println // refused
}

func main() {}
