// Type identity, aliases, underlying types and assignability.
package main

import "fmt"

type Metres float64
type Length = Metres
type Depth Metres
type Ints []int
type Pair = struct{ A, B int }
type Point Pair
type Text = string

func (m Metres) String() string { return fmt.Sprintf("%.1fm", float64(m)) }

func (l Length) Twice() Length { return l * 2 }

func (s Ints) Last() int { return s[len(s)-1] }

type Inner struct{ Metres }
type Outer Inner
type Aliased struct{ Length }

func total(s []int) (n int) {
	for _, v := range s {
		n += v
	}
	return
}

func main() {
	var l Length = 2.5
	fmt.Printf("%T %v %v %T %v\n", l, l, Metres(1).Twice(), Depth(l), Depth(l))
	var ints Ints = []int{1, 2, 3}
	fmt.Println(total(ints), ints.Last(), ints[:2].Last())
	var p Point = Pair{1, 2}
	var q struct{ A, B int } = p
	fmt.Printf("%T %T %v %v\n", p, q, p == q, any(p) == any(q))
	_, isPair := any(q).(Pair)
	_, isText := any("s").(Text)
	_, isBytes := any([]uint8{}).([]byte)
	_, isFunc := any(total).(func(other []int) int)
	_, isTagged := any(q).(struct {
		A, B int `k:"v"`
	})
	fmt.Println(isPair, isText, isBytes, isFunc, isTagged)
	fmt.Println(Outer{3}.Twice(), Aliased{Length: 4}.Length, Aliased{5})
	fmt.Printf("%T|%T|%T\n", map[Text][]*Length{}, [2]func(int, ...rune) (any, error){}, new(*Ints))
	fmt.Printf("%T|%T\n", []interface{ M(int) bool }{}, struct{}{})
}
