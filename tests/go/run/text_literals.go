// Rune, interpreted and raw string literals, escapes, and non-ASCII names.
package main

import "fmt"

const raw = `one\n"two"
	three\`

type größe int

func dump(s string) {
	fmt.Print(len(s), ":")
	for i := 0; i < len(s); i++ {
		fmt.Printf(" %02x", s[i])
	}
	fmt.Println()
}

func main() {
	fmt.Println('\a', '\b', '\f', '\n', '\r', '\t', '\v', '\\', '\'', '"')
	fmt.Println('\000', '\101', '\377', '\x7f', '\xfe', '\u00fe', '\U0010ffff')
	fmt.Println('ñ', '€', '🐙', '`', ' ', '/')
	dump("\a\b\f\n\r\t\v\\\"'")
	dump("\xfe")
	dump("\u00fe")
	dump("\376\0011")
	dump("\x414\u20ac5")
	dump("\U0001F419")
	dump("a\x00b")
	dump("")
	dump(``)
	dump(raw)
	dump("??/ %d // no /* comment */")
	fmt.Println("€" == "\xe2\x82\xac", "€" == `\u20ac`, "é" == "e\u0301")
	fmt.Println(len("a\x00b"+"\x00"), "a\x00b" < "a\x00c", "\xff" > "z")
	var 幅 größe = 3
	δ2, _x := 幅*2, 1
	fmt.Printf("%v %T %v\n", δ2, δ2, _x)
	fmt.Println("abc"[1], "abcdef"[2:4], `\t`[0])
}
