// Variables and imports that are never used.
package main

import (
	"errors" // refused E0120
	"fmt"
	_ "math"
	"os" // refused E0120
	ordering "sort" // refused E0120
	text "strconv"
	"strings" // refused E0120
)

type Pt struct{ X int }

var global int
var boxed any

const unusedConstant = 1

func pair() (int, int) { return 1, 2 }

func parameters(a, b int) (result int) { return }

func declared() {
	var a int // refused E0120
	var b = 1 // refused E0120
	c := "c" // refused E0120
	d, e := pair(); _ = d // refused E0120
	f := func() {} // refused E0120
	var g, h Pt; _ = h // refused E0120
	const constant = 1
	type local int
	var _ = 1
}

func assigned() {
	a := 1; a = 2 // refused E0120
	b := 1; (b) = 2 // refused E0120
	var c int; c, global = pair() // refused E0120
	d := 0; func() { d = 1 }() // refused E0120
	var e int; for e = range 3 {} // refused E0120
	f := 1; f, g := pair(); _ = g // refused E0120
	h := 1; h++
	i := 1; i += 2
	j := 1; j = j
	var k Pt; k.X = 1
	var l [1]int; l[0] = 1
	var m *int; *m = 1
	n := 0; _ = func() int { return n }
	var o [2]int; const _ = len(o)
}

func headers() {
	if a := 1; global > 0 {} // refused E0120
	for b := 0; global > 0; {} // refused E0120
	for c := range 3 {} // refused E0120
	for d, e := range "ab" { _ = e } // refused E0120
	for f, g := range "ab" { _ = f } // refused E0120
	switch h := 1; global {} // refused E0120
	switch i := boxed.(type) { case int: ; default: } // refused E0120
	switch j := boxed.(type) { case int: ; default: _ = j }
	k, ok := boxed.(int); _ = k // refused E0120
	if l := 1; global > 0 {} else { _ = l }
}

func shadowed() {
	a := 1; { a := 2; _ = a } // refused E0120
	b := 1; { b := b } // refused E0120
	_ = func() { c := 1 } // refused E0120
	strings := struct{ Join int }{}
	fmt.Println(strings.Join, text.Itoa(1))
}

func main() {}
