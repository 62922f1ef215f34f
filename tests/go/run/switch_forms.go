// Expression switches: order of cases, default placement, fallthrough and break.
package main

import "fmt"

func probe(n int) int {
	fmt.Print("[", n, "]")
	return n
}

func cascade(n int) (s string) {
	switch n {
	case 1:
		s += "one "
		fallthrough
	default:
		s += "default "
		fallthrough
	case probe(2):
		s += "two "
		if n == 2 {
			break
		}
		fallthrough
	case 3, 4:
		s += "three"
	case 5:
	}
	return
}

func main() {
	for n := range 6 {
		fmt.Printf("%d %q\n", n, cascade(n))
	}
	switch probe(3) {
	case probe(1), probe(3), probe(4):
		fmt.Println("hit")
	case probe(5):
	}
	switch probe(9); {
	}
	switch probe(8) {
	}
	x := 1
	switch x {
	case func() int { x = 2; return 2 }():
		fmt.Println("tag read again")
	case 1:
		fmt.Println("tag read once", x)
	}
	switch x := x * 10; {
	case x > 10:
		x := "inner"
		fmt.Println(x)
		fallthrough
	case false:
		fmt.Println(x)
	}
	switch any(uint8(1)) {
	case 1, "1", nil:
		fmt.Println("wrong type")
	case uint8(1):
		fmt.Println("byte")
	}
	switch false {
	case x == 2:
	case x == 3:
		fmt.Println("first false case")
	}
	for _, s := range []string{"a", "", "ab"} {
		switch s {
		case "":
			continue
		case "a":
			break
		}
		fmt.Print(s, ";")
	}
	fmt.Println()
}
