package main

import (
	"fmt"
	. "math"
)

type (
	Grid  [3][]*int
	Index = map[string]func(a, b int, rest ...any) (n int, err error)
)

type Node struct {
	fmt.Stringer
	*Node
	x, y int `tag`
}

type Reader interface {
	error
	Read([]byte) int
}

func (n *Node) Less(other Node) bool { return false }
