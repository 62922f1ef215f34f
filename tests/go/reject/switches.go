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
	switch n { case 1, 1: } // refused E0102
	switch n { case 2: ; case two: } // refused E0102
	switch n { case n, n, 2.0: }
	switch n { case 'a', 97: } // refused E0102
	switch s { case "ab", "a" + "b": } // refused E0102
	switch 1.5 { case 0.5, 1.0 / 2: } // refused E0102
	switch boxed { case 1, int8(1), 1.0, "1", nil: }
	switch boxed { case 1, Number(1): } // refused E0102
	switch { case true, true: }
	switch n { case "1": } // refused E0201
	switch n { case 1.5: } // refused E0007
	switch n { case b: } // refused E0201
	switch n { case nil: } // refused E0201
	switch n { case int: } // refused E0221
	switch n { case n > 1: } // refused E0201
	switch b { case 256: } // refused E0007
	switch 1 { case b: } // refused E0201
	switch { case 1: } // refused E0201
	switch { case s: } // refused E0201
	switch list { case nil: }
	switch list { case list: } // refused E0226
	switch boxed { case list: } // refused E0226
	switch r { case 1: } // refused E0201
	switch n { case boxed: }
	switch nil {} // refused E0223
	switch main() {} // refused E0215
	switch 1 << 70 {} // refused E0007
	switch (struct{ f func() }{}) {} // refused E0226
	switch n { default: ; default: } // refused E0102
	switch n { case 1: v := 1; _ = v; case 2: _ = v } // refused E0101
}

func fallthroughs() {
	switch n { case 1: fallthrough; default: }
	switch n { default: fallthrough; case 1: }
	switch n { case 1: fallthrough } // refused E0016
	switch n { case 1: fallthrough; n++; case 2: } // refused E0016
	switch n { case 1: if n > 0 { fallthrough }; case 2: } // refused E0016
	switch n { case 1: { fallthrough }; case 2: } // refused E0016
	switch boxed.(type) { case int: fallthrough; default: } // refused E0016
	fallthrough // refused E0016
}

func types() {
	switch r.(type) { case File, *File, *Pipe, error, nil: }
	switch n.(type) {} // refused E0202
	switch r.(type) { case Pipe: } // refused E0225
	switch r.(type) { case string: } // refused E0225
	switch boxed.(type) { case int, Number: } // refused E0102
	switch boxed.(type) { case byte: ; case uint8: } // refused E0102
	switch boxed.(type) { case []int, []int: } // refused E0102
	switch boxed.(type) { case any, interface{}: } // refused E0102
	switch boxed.(type) { case nil, nil: } // refused E0102
	switch boxed.(type) { case 1: } // refused E0221
	switch boxed.(type) { case n: } // refused E0221
	switch boxed.(type) { case Missing: } // refused E0101
	switch boxed.(type) { default: ; default: } // refused E0102
	switch _ := boxed.(type) {} // refused E0315
	switch v := boxed.(type) { case int: n = v; case string: s = v }
	switch v := boxed.(type) { case int, int8: n = v } // refused E0201
	switch v := boxed.(type) { default: n = v } // refused E0201
	switch v := r.(type) { case nil: _ = v; var _ File = v } // refused E0201
	switch v := boxed.(type) { case int: _ = v; v := 1; _ = v } // refused E0315
}

func main() {}
