// Receivers, selectors, method sets and assertions.
package main

type T struct{ field int }
type Ptr *T
type Defined T
type Same = T
type Reader interface{ Read() int }
type Writer interface{ Write(int) }

func (T) Read() int  { return 0 }
func (*T) Write(int) {}
func (Same) Extra()  {}
func (T) _()         {}
func (T) _()         {}

func (*T) Read() int { return 0 } // refused
func (int) Double() {} // refused
func ([]T) Each() {} // refused
func (Ptr) Through() {} // refused
func (**T) Twice() {} // refused
func (Reader) More() {} // refused
func (Missing) Method() {} // refused
func (t T) Clash(t int) {} // refused

type Sized struct{ size int }

func (Sized) size() {} // refused

type Wide struct{}

func (Wide) Read() int64 { return 0 }

type Left struct{ T }
type Right struct{ T }
type Diamond struct {
	Left
	Right
}
type Field struct{ Read func() int }

type Overlap interface{ Reader; Read() int }
type Twice interface{ M(); M() } // refused
type Conflict interface{ Reader; Read() string } // refused
type EmbedsPointer struct{ Ptr } // refused
type EmbedsInterfacePointer struct{ *Reader } // refused

var (
	t     T
	ptr   Ptr
	table map[int]T
	d     Diamond
	r     Reader
	boxed any
)

func selectors() {
	t.Write(t.Read())
	_ = ptr.field
	ptr.Read() // refused
	_ = t.missing // refused
	t.read() // refused
	T{}.Write(1) // refused
	table[0].Write(1) // refused
	table[0].Read()
	Defined{}.Read() // refused
	d.Read() // refused
	_ = d.field // refused
	_ = d.Left.field
	r.Write(1) // refused
	_ = r.field // refused
	(&r).Read() // refused
	boxed.Read() // refused
	t._() // refused
	t.Read = nil // refused
	_ = (*T).Read
	_ = T.Write // refused
	_ = T.field // refused
	T.Read() // refused
	(*T).Write(t, 1) // refused
}

func sets() {
	var _ Reader = &t
	var _ Writer = &Left{}
	var _ Writer = struct{ *T }{}
	var _ Writer = t // refused
	var _ Writer = Left{} // refused
	var _ Reader = Wide{} // refused
	var _ Reader = d // refused
	var _ Reader = Field{} // refused
	var _ Reader = Defined{} // refused
	var _ Reader = ptr // refused
	var _ Reader = &r // refused
	var _ Writer = r // refused
}

func assertions() {
	_ = r.(Writer)
	_ = r.(*T)
	_ = t.(Reader) // refused
	_ = r.(int) // refused
	_ = r.(Wide) // refused
	_ = Writer(nil).(T) // refused
	_ = boxed.(t) // refused
	_ = boxed.(nil) // refused
	_ = nil.(int) // refused
}

func main() {}
