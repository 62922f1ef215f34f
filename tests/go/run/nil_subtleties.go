// Typed nil in interfaces, and what nil slices, maps, functions and pointers allow.
package main

import "fmt"

type Fault struct{ code int }

func (f *Fault) Error() string {
	if f == nil {
		return "nil fault"
	}
	return fmt.Sprint("fault ", f.code)
}

type Named struct{ name string }

func (n Named) String() string { return n.name }

func careless() error {
	var f *Fault
	return f
}

func concrete() (*Fault, []int) { return nil, nil }

func forwarded() (error, any) { return concrete() }

func try(name string, f func()) {
	defer func() { fmt.Println(name+":", recover()) }()
	f()
}

func main() {
	err := careless()
	fmt.Println(err == nil, err, err == (*Fault)(nil), err.(*Fault) == nil)
	e, a := forwarded()
	fmt.Println(e == nil, a == nil, a)
	var none error
	var boxed any = none
	_, ok := boxed.(any)
	fmt.Println(boxed == nil, nil == none, ok, boxed == none)
	var (
		s []int
		m map[int]int
		f func()
		p *[3]int
	)
	for _, v := range []any{s, m, f, p, none} {
		fmt.Printf("%T %v %v\n", v, v, v == nil)
	}
	for range s {
		fmt.Println("never")
	}
	for range m {
		fmt.Println("never")
	}
	for i := range p {
		fmt.Print(i, " ")
	}
	fmt.Println(len(p), cap(p), len(*p), len(s), len(m))
	fmt.Println((*Named)(nil))
	try("elements of nil array", func() {
		for _, v := range p {
			fmt.Println(v)
		}
	})
	try("slice of nil array", func() { _ = p[:] })
	defer func() {
		_, isError := recover().(error)
		fmt.Println("value method:", isError)
	}()
	fmt.Println(fmt.Stringer((*Named)(nil)).String())
}
