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
	none(1) // refused E0203
	one() // refused E0203
	one(1, 2) // refused E0203
	one("1") // refused E0201
	one(1.5) // refused E0007
	one(1.0)
	one(nil) // refused E0201
	one(int) // refused E0221
	one(ints...) // refused E0016
	one(none()) // refused E0215
	one(pair()) // refused E0203
	takesPair(pair())
	takesPair(1) // refused E0203
	takesPair("", "") // refused E0201
	takesPair(pair(), "") // refused E0222
	n() // refused E0205
	one(1)(2) // refused E0205
	"text"() // refused E0205
	nil() // refused E0205
	undefined(1) // refused E0101
	func(int) {}() // refused E0203
}

func variadic() {
	many("")
	many("", nil...)
	many() // refused E0203
	many(1, 2) // refused E0201
	many("", 1, "2") // refused E0201
	many("", ints) // refused E0201
	many("", 1, ints...) // refused E0203
	many("", n...) // refused E0201
	many("", boxed...) // refused E0201
	many("", [2]int{}...) // refused E0201
	func(...int) {}(pair()) // refused E0201
	anything(pair())
	anything(ints)
	anything(ints...) // refused E0201
	anything(1, pair()) // refused E0222
	anything(pair()...) // refused E0016
	anything(none()) // refused E0215
}

func results() {
	_ = pair() + 1 // refused E0222
	_ = []any{pair()} // refused E0222
	_ = none() == nil // refused E0215
	var _, _ = one(1) // refused E0314
	var _ string = one(1) // refused E0201
}

func library() {
	fmt.Println(pair())
	fmt.Printf(1) // refused E0201
	fmt.println("a") // refused E0101
	fmt.Missing() // refused E0101
	n = fmt.Sprint(1) // refused E0201
	n = fmt.Println() // refused E0314
	_ = fmt // refused E0221
	var _ fmt.Println // refused E0221
}

func main() {}
