// Conversions among strings, bytes and runes, with invalid UTF-8.
package main

import "fmt"

type Name string
type Octet byte
type Glyph rune
type Buffer []byte

func main() {
	s := "añ€🐙"
	bytes, runes := []byte(s), []rune(s)
	fmt.Println(len(s), bytes, runes)
	bytes[0], runes[1] = 'A', 'N'
	copied := string(bytes)
	bytes[0] = '!'
	fmt.Println(s, copied, string(runes), string(runes[2:]))
	for _, r := range []rune{0, 0x7f, 0x80, 0x7ff, 0x800, 0xd7ff, 0xd800, 0xdfff, 0xffff, 0x10000, 0x10ffff, 0x110000, -1} {
		fmt.Printf("%x ", string(r))
	}
	fmt.Println()
	var far int64 = 1<<32 + 'a'
	var high byte = 0xe9
	fmt.Printf("%x %x %x\n", string(far), string(high), string([]byte{high}))
	for _, bad := range []string{"\x80", "\xc0\x80", "\xe2\x82", "\xed\xa0\x80", "\xf4\x90\x80\x80", "\xe2a\xac"} {
		fmt.Printf("%x %d\n", []rune(bad), len(string([]rune(bad))))
	}
	fmt.Printf("%+q\n", string([]rune{'o', -7, 0xdabc, 'k'}))
	fmt.Println([]Octet(Name("hi")), Name([]Octet{111, 107}), []Glyph("é"), Name([]Glyph{233}))
	fmt.Println(Buffer("xy"), string(Buffer{122}), Name('q'))
	var none []byte
	fmt.Println(string(none) == "", []byte("") == nil, []rune("") == nil)
	const letter = string('a' + 2)
	fmt.Println(letter, len(letter), []byte(s[1:2]), s[1:2]+s[2:3])
	fmt.Println(string(runes[:0]) == "", []rune(s[2:]), []byte(string(rune(0))))
	first, second := []byte("same"), []byte("same")
	first[0] = 'n'
	fmt.Println(string(first), string(second))
}
