// Package runtime is what compiled Go calls: maps, slices, conversions, interfaces, panics and goroutines.
//
// No program can import it. Its pointers and indexes are not checked. The C functions that it calls are
// those whose names start with c_.
package runtime

// errorInterface is the predeclared type error.
type errorInterface interface {
	Error() string
}

// Kind tells which of Go's forms a type has.
type Kind int64

const (
	Invalid Kind = iota
	Bool
	Int
	Uint
	Float
	String
	Array
	Slice
	Map
	Struct
	Pointer
	Func
	Interface
	Chan
	// A Complex has its two parts as fields.
	Complex
)

// Type describes a type. The compiler makes one for each type that needs it, so equal types have equal
// addresses.
type Type struct {
	// self makes a descriptor serve as the table of an interface that has no methods.
	self *Type
	Kind Kind
	Size int64
	Name string
	// Elem is what an array, a slice or a pointer has. For a map it is a struct of a key and a value.
	Elem         *Type
	Length       int64
	Fields       []Field
	methods      []method
	IsComparable bool
	tables       *knownTable
}

type Field struct {
	Name       string
	Type       *Type
	Offset     int64
	IsExported bool
}

// Methods are in the order of their names.
type method struct {
	name string
	// identity is equal for two methods that have the same name and the same type.
	identity string
	code     uint64
}

// IsDirect says whether an interface holds such a value itself, and not the address of a copy.
func (t *Type) IsDirect() bool { return t.Kind == Pointer || t.Kind == Map || t.Kind == Chan }

// Offset is the address that lies some bytes after p.
func Offset(p pointer, bytes int64) pointer { return cast(pointer, advance(cast(*byte, p), bytes)) }

func c_front_move_bytes(to, from pointer, size int64)
func c_front_clear_bytes(start pointer, size int64)
func c_front_allocate_bytes(size int64, holdsPointers bool) pointer

// Move copies bytes between places that may overlap.
func Move(to, from pointer, size int64) { c_front_move_bytes(to, from, size) }

// Clone is the address of a new copy of the value at p.
func (t *Type) Clone(p pointer) pointer {
	clone := c_front_allocate_bytes(t.Size, true)
	Move(clone, p, t.Size)
	return clone
}

// FloatAt reads a value of a floating-point type.
func (t *Type) FloatAt(p pointer) float64 {
	if t.Size == 4 {
		return float64(*cast(*float32, p))
	}
	return *cast(*float64, p)
}

// UintAt reads the bits of a value of an integer type. Every target is little-endian.
func (t *Type) UintAt(p pointer) (bits uint64) {
	c_front_move_bytes(cast(pointer, &bits), p, t.Size)
	return bits
}

// IntAt reads a value of a signed integer type.
func (t *Type) IntAt(p pointer) int64 {
	unused := 64 - 8*t.Size
	return int64(t.UintAt(p)) << unused >> unused
}
