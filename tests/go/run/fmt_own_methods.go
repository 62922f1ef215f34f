// Values that format and scan themselves: fmt.Formatter with its State, and fmt.Scanner.
package main

import (
	"fmt"
	"unicode"
)

type metres float64

func (m metres) String() string { return "never used" }

func (m metres) Format(state fmt.State, verb rune) {
	if verb == 'z' {
		fmt.Fprint(state, "half")
		panic("no such verb")
	}
	fmt.Fprintf(state, fmt.FormatString(state, verb)+"m", float64(m))
}

type square struct {
	file string
	rank int
}

func (s *square) Scan(state fmt.ScanState, verb rune) error {
	letters, err := state.Token(true, unicode.IsLetter)
	if err != nil {
		return err
	}
	s.file = string(letters)
	fmt.Println(state.Width())
	_, err = fmt.Fscan(state, &s.rank)
	return err
}

func main() {
	var missing *metres
	fmt.Println(metres(2.5), []metres{1, 2}, struct{ Open, hidden metres }{3, 4}, missing)
	fmt.Printf("%+08.2f|%-6v|%#v|%*.*e|%T|%z\n", metres(1), metres(2), metres(3), 9, 1, metres(4), metres(5), metres(6))

	var from, to square
	fmt.Println(fmt.Sscan(" e2 h14", &from, &to))
	fmt.Println(from, to)
	fmt.Println(fmt.Sscanf("a7-b123", "%v-%3v", &from, &to))
	fmt.Println(from, to)
	fmt.Println(fmt.Sscanln("c3 d\n4", &from, &to))
}
