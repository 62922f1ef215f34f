// Integer and floating-point literals in every base and spelling.
package main

import "fmt"

func integers() {
	fmt.Println(0, 00, 0_0, 7, 0o17, 017, 0_17, 0o_1_7)
	fmt.Println(0b1, 0b1011_0010, 0b_11, 0xff, 0xC0FFEE, 0x_dead_beef)
	fmt.Println(1_2_3, 9_223_372_036_854_775_807, -9223372036854775808)
	fmt.Println(uint64(18446744073709551615), uint64(0o1777777777777777777777))
	// An e is a digit in hexadecimal, so these are sums and differences.
	fmt.Println(0x2e+3, 0xe-1, 0x1e3)
}

func floats() {
	fmt.Println(3., .75, 3.e2, .5e-1, 12e0, 1e+3, 1_0.2_5, 2e1_0)
	// A leading zero does not make a float octal.
	fmt.Println(019.5, 010., 08e1, 00.125)
	fmt.Println(0x1p4, 0x1.8p1, 0x.4p0, 0xa.p-2, 0x_1_0p-1_0, 0x1.ep+3)
	fmt.Println(0x1p-1074, 0x1.fffffffffffffp1023, 2.2250738585072014e-308)
	fmt.Println(1e20, 1e21, 123456789., 0.0001, 0.00001, 1e-400)
	fmt.Println(9007199254740993., 9007199254740993.0000000000000000001)
}

func kinds() {
	fmt.Printf("%T %T %T %T %T\n", 1, 1., 1e3, 0x1p0, '1')
	var whole int = 4e3
	var small uint8 = 0x1.fep7
	var wide float64 = 0b101
	var list [2e0]int
	fmt.Println(whole, small, wide, len(list))
}

func main() {
	integers()
	floats()
	kinds()
	fmt.Println(- -5, +-+5, -(-0x10), ^-1, -0.0)
	fmt.Println(1 /* inside */ + /* an expression */ 2)
	/*
	   A comment over

	   	two lines.
	*/
}
