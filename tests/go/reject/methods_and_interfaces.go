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

func (*T) Read() int { return 0 } // refused E0102
func (int) Double() {} // refused E0121
func ([]T) Each() {} // refused E0121
func (Ptr) Through() {} // refused E0121
func (**T) Twice() {} // refused E0121
func (Reader) More() {} // refused E0121
func (Missing) Method() {} // refused E0101
func (t T) Clash(t int) {} // refused E0102

type Sized struct{ size int }

func (Sized) size() {} // refused E0102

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
type Twice interface{ M(); M() } // refused E0102
type Conflict interface{ Reader; Read() string } // refused E0102
type EmbedsPointer struct{ Ptr } // refused E0202
type EmbedsInterfacePointer struct{ *Reader } // refused E0202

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
	ptr.Read() // refused E0207
	_ = t.missing // refused E0207
	t.read() // refused E0207
	T{}.Write(1) // refused E0228
	table[0].Write(1) // refused E0228
	table[0].Read()
	Defined{}.Read() // refused E0207
	d.Read() // refused E0227
	_ = d.field // refused E0227
	_ = d.Left.field
	r.Write(1) // refused E0207
	_ = r.field // refused E0207
	(&r).Read() // refused E0207
	boxed.Read() // refused E0207
	t._() // refused E0207
	t.Read = nil // refused E0305
	_ = (*T).Read
	_ = T.Write // refused E0228
	_ = T.field // refused E0208
	T.Read() // refused E0203
	(*T).Write(t, 1) // refused E0201
}

func sets() {
	var _ Reader = &t
	var _ Writer = &Left{}
	var _ Writer = struct{ *T }{}
	var _ Writer = t // refused E0225
	var _ Writer = Left{} // refused E0225
	var _ Reader = Wide{} // refused E0225
	var _ Reader = d // refused E0225
	var _ Reader = Field{} // refused E0225
	var _ Reader = Defined{} // refused E0225
	var _ Reader = ptr // refused E0225
	var _ Reader = &r // refused E0225
	var _ Writer = r // refused E0225
}

func assertions() {
	_ = r.(Writer)
	_ = r.(*T)
	_ = t.(Reader) // refused E0202
	_ = r.(int) // refused E0225
	_ = r.(Wide) // refused E0225
	_ = Writer(nil).(T) // refused E0225
	_ = boxed.(t) // refused E0221
	_ = boxed.(nil) // refused E0221
	_ = nil.(int) // refused E0202
}

func main() {}
