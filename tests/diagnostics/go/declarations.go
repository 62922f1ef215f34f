package main

import (
	"fmt"
	"os" // E0120
)

type Pointer *int
type Reader interface{ Read() int }

func mixed(a int, int)   {} // E0015
func (int) foreign()     {} // E0121
func (Pointer) pointer() {} // E0121
func (Reader) abstract() {} // E0121

var first = iota      // E0016
var missing = fmt.Pen // E0101
var blank = _         // E0101

type Node struct{ next Node } // E0231

var sieve [1 << 40]bool // E0408

const far = 1 << 2000 // E0406

func variable() { count := 1 } // E0120

func label() {
idle: // E0120
	for {
	}
}

func main() {}
