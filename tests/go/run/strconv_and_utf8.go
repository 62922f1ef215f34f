// Parsing and formatting with strconv, and decoding with unicode/utf8.
package main

import (
	"fmt"
	"strconv"
	"unicode/utf8"
)

func parse() {
	for _, s := range []string{"42", "-007", "+5", "", " 1", "1_0", "4x", "9223372036854775808", "-9223372036854775808"} {
		fmt.Println(strconv.Atoi(s))
	}
	fmt.Println(strconv.ParseInt("-ff", 16, 64))
	fmt.Println(strconv.ParseInt("0b101", 0, 64))
	fmt.Println(strconv.ParseInt("200", 10, 8))
	fmt.Println(strconv.ParseUint("18446744073709551615", 10, 64))
	for _, s := range []string{"2.50", "-1e-3", ".5", "1e999", "one"} {
		fmt.Println(strconv.ParseFloat(s, 64))
	}
	fmt.Println(strconv.ParseBool("T"))
	fmt.Println(strconv.ParseBool("yes"))
}

func format() {
	fmt.Println(strconv.Itoa(-1<<63), strconv.FormatInt(-255, 2), strconv.FormatInt(1295, 36), strconv.FormatBool(true))
	fmt.Println(strconv.FormatFloat(1.0/3, 'f', 4, 64), strconv.FormatFloat(1e21, 'f', -1, 64), strconv.FormatFloat(1500, 'e', 1, 64))
	fmt.Println(strconv.Quote("é\t\"\x01\xff"))
}

func main() {
	parse()
	format()
	s := "a€\xff🐙"
	fmt.Println(utf8.RuneCountInString(s), utf8.ValidString(s), utf8.ValidString(s[:4]))
	for rest := s; rest != ""; {
		r, size := utf8.DecodeRuneInString(rest)
		fmt.Println(r, size, r == utf8.RuneError, utf8.RuneLen(r))
		rest = rest[size:]
	}
	fmt.Println(utf8.DecodeLastRuneInString(s))
	fmt.Println(utf8.DecodeRuneInString(""))
	buffer := make([]byte, utf8.UTFMax)
	n := utf8.EncodeRune(buffer, 'ж')
	fmt.Println(n, buffer, utf8.RuneLen(0xd800))
}
