// A dot import brings in every exported name of its package, used or not.
package main

import . "strings"
import "sort" // refused E0120

func Repeat() {} // refused E0102

type Builder int // refused E0102

var sort int // refused E0102

func repeat() {}

func main() { _ = ToUpper("a") }
