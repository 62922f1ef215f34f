// Type switches: lists, nil, interfaces, first match, and the bound variable's type.
package main

import "fmt"

type Code int

func (c Code) Error() string  { return "code" }
func (c Code) String() string { return "CODE" }

type Word string

func (w Word) String() string { return "<" + string(w) + ">" }

func describe(v any) string {
	switch x := v.(type) {
	default:
		return fmt.Sprintf("other %T", x)
	case int:
		return fmt.Sprint("int ", x+1)
	case int8, uint8:
		return fmt.Sprint("small ", x == int8(1))
	case nil, bool:
		return fmt.Sprint("nil or bool ", x)
	case error:
		return "error " + x.Error()
	case fmt.Stringer:
		return "stringer " + x.String()
	case Code:
		return "shadowed by error"
	case []any:
		return "list of " + describe(x[0])
	case func(int) int:
		return fmt.Sprint("func ", x(4))
	case *int:
		return fmt.Sprint("pointer ", x == nil)
	case struct{ a int }:
		return fmt.Sprint("struct ", x.a)
	}
}

func produce() any {
	fmt.Println("produced once")
	return [2]int{1, 2}
}

func main() {
	for _, v := range []any{1, int8(1), byte(1), nil, true, Code(1), Word("w"), []any{2.5},
		func(n int) int { return -n }, (*int)(nil), struct{ a int }{6}, struct{ b int }{6}} {
		fmt.Println(describe(v))
	}
	switch n := 5; produce().(type) {
	case [3]int, string:
	case any:
		if n > 0 {
			break
		}
		fmt.Println("never")
	}
	v := produce()
	var later func() [2]int
	switch v := v.(type) {
	case [2]int:
		later = func() [2]int { return v }
		v[0] = 100
	}
	fmt.Println(v, later())
	switch e := error(nil).(type) {
	case any:
		fmt.Println("never")
	case nil:
		fmt.Println("nil error", e == nil)
	}
}
