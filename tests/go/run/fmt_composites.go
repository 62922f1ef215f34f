// Formatting nested values, and when fmt calls String or Error.
package main

import (
	"fmt"
	"os"
)

type Colour int

func (c Colour) String() string { return [...]string{"red", "green"}[c] }

type Lazy struct{ n int }

func (l *Lazy) String() string { return fmt.Sprint("lazy", l.n) }

type Both struct{}

func (Both) String() string { return "as string" }
func (Both) Error() string  { return "as error" }

type Pt struct{ X, Y int }

type Paint struct {
	Shown  Colour
	hidden Colour
	At     Pt
	Tags   []string
	Extra  any
	Err    error
	Next   *Paint
}

type Sheet struct{ rows []string }

func (s *Sheet) Write(p []byte) (int, error) {
	s.rows = append(s.rows, string(p))
	return len(p), nil
}

func main() {
	p := Paint{1, 1, Pt{1, 2}, []string{"a b", ""}, 2.5, Both{}, nil}
	fmt.Printf("%v\n%+v\n", p, &p)
	fmt.Printf("%#v %#v %#v %#v\n", p.At, p.Tags, map[string]int{"k": 1}, []int(nil))
	c := Colour(0)
	fmt.Printf("%v %s %d %q %x %6v|%-6s|\n", c, c, c, c, c, c, c)
	fmt.Println([]Colour{0, 1}, map[Colour]Colour{1: 0, 0: 1}, &c, Both{})
	fmt.Println(Lazy{1}, &Lazy{2}, []Lazy{{3}}, []*Lazy{{4}})
	fmt.Println(&[]int{1}, &[1]Pt{}, &map[int]int{1: 2}, [][]any{{nil, 1}, {}})
	fmt.Printf("%3d %x %q %.1f %03d\n", []int{1, 2}, []int{10, 255}, []string{"a"}, [2]float64{1, 2.26}, Pt{4, 5})
	fmt.Printf("%v %d %s %x %c\n", []byte("ab"), []byte("ab"), [2]byte{97, 98}, [2]byte{1, 2}, []rune("ab"))
	fmt.Println(map[float64]bool{2: true, -1.5: false}, map[bool]int{true: 1, false: 0}, map[Pt]int{{2, 1}: 1, {1, 9}: 2, {1, 3}: 3})
	fmt.Printf("%s\n", Pt{1, 2})
	fmt.Println(Colour(5))
	var sheet Sheet
	fmt.Fprintf(&sheet, "%v-%v", c, 1)
	fmt.Fprintln(&sheet, "x", 2)
	fmt.Fprintf(os.Stdout, "%q\n", sheet.rows)
}
