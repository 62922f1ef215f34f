// A dot import brings in every exported name of its package, used or not.
package main

import . "strings"
import "sort" // refused

func Repeat() {} // refused

type Builder int // refused

var sort int // refused

func repeat() {}

func main() { _ = ToUpper("a") }
