// Each iteration has its own loop variables, copied before the post statement.
package main

import "fmt"

func run(name string, fs []func() int) {
	fmt.Print(name, ":")
	for _, f := range fs {
		fmt.Print(" ", f())
	}
	fmt.Println()
}

func main() {
	var fs []func() int
	for i := 0; i < 6; i++ {
		fs = append(fs, func() int { return i })
		if i%2 == 0 {
			i++
			continue
		}
	}
	run("body", fs)
	fs = nil
	for i := 0; i < 3; fs = append(fs, func() int { return i }) {
		i++
	}
	run("post", fs)
	fs = nil
	for i := 0; func() bool { fs = append(fs, func() int { return i }); return i < 2 }(); i++ {
	}
	run("condition", fs)
	for i, first := 0, (*int)(nil); i < 3; i++ {
		if first == nil {
			first = &i
		}
		fmt.Print(*first, first == &i, " ")
	}
	for i, get := 0, func() int { return -1 }; i < 2; i++ {
		fmt.Print(get(), " ")
		get = func() int { return i * 10 }
	}
	fmt.Println()
	fs = nil
	for i, v := range []int{10, 20, 30} {
		fs = append(fs, func() int { v++; return i + v })
	}
	run("range", fs)
	run("again", fs)
	fs = nil
	var shared int
	for shared = range 3 {
		fs = append(fs, func() int { return shared })
	}
	run("shared", fs)
	var views [][]int
	for a := [2]int{}; a[0] < 3; a[0]++ {
		var fresh int
		fresh++
		a[1] += fresh
		views = append(views, a[:])
	}
	fmt.Println(views)
}
