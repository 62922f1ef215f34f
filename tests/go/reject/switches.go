// Faulty cases in expression switches and type switches.
package main

type Reader interface{ Read() }
type File struct{}
type Pipe struct{}
type Number = int

func (File) Read()  {}
func (*Pipe) Read() {}

const two = 2

var (
	n     int
	b     byte
	s     string
	list  []int
	boxed any
	r     Reader
)

func values() {
	switch n { case 1, 1: } // refused
	switch n { case 2: ; case two: } // refused
	switch n { case n, n, 2.0: }
	switch n { case 'a', 97: } // refused
	switch s { case "ab", "a" + "b": } // refused
	switch 1.5 { case 0.5, 1.0 / 2: } // refused
	switch boxed { case 1, int8(1), 1.0, "1", nil: }
	switch boxed { case 1, Number(1): } // refused
	switch { case true, true: }
	switch n { case "1": } // refused
	switch n { case 1.5: } // refused
	switch n { case b: } // refused
	switch n { case nil: } // refused
	switch n { case int: } // refused
	switch n { case n > 1: } // refused
	switch b { case 256: } // refused
	switch 1 { case b: } // refused
	switch { case 1: } // refused
	switch { case s: } // refused
	switch list { case nil: }
	switch list { case list: } // refused
	switch boxed { case list: } // refused
	switch r { case 1: } // refused
	switch n { case boxed: }
	switch nil {} // refused
	switch main() {} // refused
	switch 1 << 70 {} // refused
	switch (struct{ f func() }{}) {} // refused
	switch n { default: ; default: } // refused
	switch n { case 1: v := 1; _ = v; case 2: _ = v } // refused
}

func fallthroughs() {
	switch n { case 1: fallthrough; default: }
	switch n { default: fallthrough; case 1: }
	switch n { case 1: fallthrough } // refused
	switch n { case 1: fallthrough; n++; case 2: } // refused
	switch n { case 1: if n > 0 { fallthrough }; case 2: } // refused
	switch n { case 1: { fallthrough }; case 2: } // refused
	switch boxed.(type) { case int: fallthrough; default: } // refused
	fallthrough // refused
}

func types() {
	switch r.(type) { case File, *File, *Pipe, error, nil: }
	switch n.(type) {} // refused
	switch r.(type) { case Pipe: } // refused
	switch r.(type) { case string: } // refused
	switch boxed.(type) { case int, Number: } // refused
	switch boxed.(type) { case byte: ; case uint8: } // refused
	switch boxed.(type) { case []int, []int: } // refused
	switch boxed.(type) { case any, interface{}: } // refused
	switch boxed.(type) { case nil, nil: } // refused
	switch boxed.(type) { case 1: } // refused
	switch boxed.(type) { case n: } // refused
	switch boxed.(type) { case Missing: } // refused
	switch boxed.(type) { default: ; default: } // refused
	switch _ := boxed.(type) {} // refused
	switch v := boxed.(type) { case int: n = v; case string: s = v }
	switch v := boxed.(type) { case int, int8: n = v } // refused
	switch v := boxed.(type) { default: n = v } // refused
	switch v := r.(type) { case nil: _ = v; var _ File = v } // refused
	switch v := boxed.(type) { case int: _ = v; v := 1; _ = v } // refused
}

func main() {}
