// Printf verbs, flags, width and precision on numbers, strings and booleans.
package main

import (
	"fmt"
	"math"
)

func each(format string, values ...any) {
	for _, v := range values {
		fmt.Printf("["+format+"]", v)
	}
	fmt.Println()
}

func main() {
	for _, f := range []string{"%d", "%6d", "%-6d", "%06d", "%+d", "% d", "%.4d", "%x", "%#x", "%X", "%o", "%#o", "%b", "%08b"} {
		each(f, 0, 42, -42, uint8(255))
	}
	for _, f := range []string{"%v", "%f", "%.0f", "%.2f", "%9.3f", "%-9.1f", "%+08.2f", "%e", "%.2E", "%g", "%.3g"} {
		each(f, 0.0, 2.5, -1.005, 1234567.891, 0.00001234, float32(0.1))
	}
	each("%v", 1e20, 1e21, 100000.0, 1e6, math.Inf(1), math.NaN())
	each("%6.1f", math.Inf(-1), math.NaN(), 0.25, 0.35, 99.96)
	for _, f := range []string{"%s", "%7s", "%-7s", "%.2s", "%q", "%+q", "%x", "% X"} {
		each(f, "", "né€", "a\t\"\x00\xff"[:3], []byte("hi"))
	}
	each("%q", "\x00\x7f\xff\n\\", 'x', '\n', '\'', '€')
	each("%c", 'a', 0x20ac, byte(65), -1)
	each("%U", 'a', '🐙')
	each("%3c", 'é')
	each("%t", true, false)
	each("%6v", true, 12, "ab", 1.5, nil)
	fmt.Printf("%*d|%-*d|%.*f|100%%\n", 4, 1, 4, 2, 1, 3.14)
	fmt.Printf("%[2]d %[1]d %d\n", 1, 2)
	each("%d", "text", 1.5, true, nil)
	each("%s", 7)
	fmt.Printf("%d %d\n", 1)
	fmt.Printf("%d\n", 1, "extra")
	fmt.Println()
	fmt.Print(1, 2, "a", 3, "b", "c", 4.5, true, nil, "\n")
	fmt.Printf("%q %q\n", fmt.Sprint(), fmt.Sprintln("a", 1))
	n, err := fmt.Println("é")
	fmt.Println(n, err)
}
