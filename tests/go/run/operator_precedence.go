// Precedence, bitwise and compound operators, and short-circuit evaluation.
package main

import "fmt"

type Flag bool

func say(name string, v bool) bool {
	fmt.Print(name, " ")
	return v
}

func main() {
	a, b, c := 12, 10, 3
	fmt.Println(a+b<<c, a<<c+b, a|b&c, a^b*c, a&b+c, a-b|c, a&^b<<1, a|b^c)
	fmt.Println(a-b-c, a/c*b, a%b%c, a>>1<<1, -a>>1, ^a&b, a - -b, a^^b)
	fmt.Println(a&b == 8, a < b == false, a > b != (b > c), a&^-b)
	p := &c
	fmt.Println(a**p, a / *p, -*p, *&a&*p)
	*p++
	fmt.Println(c)
	x := 100
	x += 5
	x -= 2 - 1
	x *= 1 + 2
	x /= 2 * 2
	x %= 50
	fmt.Println(x)
	x |= 0x41
	x &= 0x7d
	x ^= 0xf
	x &^= 2 | 16
	x <<= 1 + 1
	x >>= 1
	fmt.Println(x)
	fmt.Println(say("a", true) || say("b", true) && say("c", false))
	fmt.Println(say("a", false) && say("b", true) || say("c", true))
	fmt.Println(!say("a", false) && (say("b", false) || say("c", false)))
	fmt.Println(say("a", false) == say("b", false), false && say("never", true))
	var f Flag = a > b
	g := f && b > c
	fmt.Printf("%T %v %T %T\n", g, g, !f, f == g)
	s := "x"
	s += s + "y"
	s += s
	fmt.Println(s, s > "xx", "" < s, "Z" < "a", "ab" <= "abc")
}
