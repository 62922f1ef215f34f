// Closures share variables, nest, recurse and capture parameters and results.
package main

import "fmt"

func account(balance int) (func(int), func() int) {
	return func(d int) { balance += d }, func() int { return balance }
}

func layers(a int) func(int) func(int) int {
	return func(b int) func(int) int {
		return func(c int) int {
			a++
			b += 10
			return a + b + c
		}
	}
}

func result() (n int, again func() int) {
	again = func() int { n++; return n }
	return 40, again
}

var ticket = func() func() int {
	n := 100
	return func() int { n++; return n }
}()

func main() {
	add, get := account(5)
	add2, get2 := account(5)
	add(1)
	add2(-1)
	add(1)
	fmt.Println(get(), get2(), ticket(), ticket())
	outer := layers(1)
	f, g := outer(0), outer(1000)
	fmt.Println(f(0), f(0), g(0), f(0))
	n, again := result()
	fmt.Println(again(), again(), n)
	var even, odd func(int) bool
	even = func(n int) bool { return n == 0 || odd(n-1) }
	odd = func(n int) bool { return n != 0 && even(n-1) }
	fmt.Println(even(10), odd(10))
	saved := even
	odd = func(int) bool { return false }
	fmt.Println(saved(10))
	x := 1
	see := func() int { return x }
	x, y := 2, 3
	{
		x := 50
		func() { x += y }()
		fmt.Println(x, see())
	}
	var big struct{ cells [4]string }
	set := func(i int) { big.cells[i] = fmt.Sprint(i) }
	set(1)
	snapshot := big
	set(2)
	fmt.Printf("%q %q\n", snapshot.cells, big.cells)
}
