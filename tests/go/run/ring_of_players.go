// container/ring, the names of the platform, and delete on maps that share only their keys.
package main

import (
	"container/ring"
	"fmt"
	"runtime"
	"strings"
)

func forget[M map[string]int | map[string]bool](m M, key string) M {
	delete(m, key)
	return m
}

func show(r *ring.Ring) {
	r.Do(func(value any) { fmt.Print(value, " ") })
	fmt.Println(r.Len())
}

func main() {
	players := ring.New(7)
	for i := range 7 {
		players.Value = i + 1
		players = players.Next()
	}
	show(players.Move(-2))
	var out *ring.Ring
	for players.Len() > 2 {
		players = players.Next()
		if leaving := players.Unlink(1); out == nil {
			out = leaving
		} else {
			out.Prev().Link(leaving)
		}
		players = players.Next()
	}
	show(players)
	show(out)
	show(out.Unlink(3))
	show(ring.New(0))
	fmt.Println(forget(map[string]int{"a": 1, "b": 2}, "a"), forget(map[string]bool{"a": true}, "a"))
	fmt.Println(runtime.GOOS != "", runtime.GOARCH != "", strings.HasPrefix(runtime.Version(), "go1."))
}
