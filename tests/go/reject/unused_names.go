// Variables and imports that are never used.
package main

import (
	"errors" // refused
	"fmt"
	_ "math"
	"os" // refused
	ordering "sort" // refused
	text "strconv"
	"strings" // refused
)

type Pt struct{ X int }

var global int
var boxed any

const unusedConstant = 1

func pair() (int, int) { return 1, 2 }

func parameters(a, b int) (result int) { return }

func declared() {
	var a int // refused
	var b = 1 // refused
	c := "c" // refused
	d, e := pair(); _ = d // refused
	f := func() {} // refused
	var g, h Pt; _ = h // refused
	const constant = 1
	type local int
	var _ = 1
}

func assigned() {
	a := 1; a = 2 // refused
	b := 1; (b) = 2 // refused
	var c int; c, global = pair() // refused
	d := 0; func() { d = 1 }() // refused
	var e int; for e = range 3 {} // refused
	f := 1; f, g := pair(); _ = g // refused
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
	if a := 1; global > 0 {} // refused
	for b := 0; global > 0; {} // refused
	for c := range 3 {} // refused
	for d, e := range "ab" { _ = e } // refused
	for f, g := range "ab" { _ = f } // refused
	switch h := 1; global {} // refused
	switch i := boxed.(type) { case int: ; default: } // refused
	switch j := boxed.(type) { case int: ; default: _ = j }
	k, ok := boxed.(int); _ = k // refused
	if l := 1; global > 0 {} else { _ = l }
}

func shadowed() {
	a := 1; { a := 2; _ = a } // refused
	b := 1; { b := b } // refused
	_ = func() { c := 1 } // refused
	strings := struct{ Join int }{}
	fmt.Println(strings.Join, text.Itoa(1))
}

func main() {}
