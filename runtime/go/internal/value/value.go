// Package value looks inside values of any type, for fmt, sort and errors. Each method is for some kinds
// of value only, and trusts its caller to have asked.
package value

import "runtime"

type Kind = runtime.Kind

const (
	Invalid   = runtime.Invalid
	Bool      = runtime.Bool
	Int       = runtime.Int
	Uint      = runtime.Uint
	Float     = runtime.Float
	String    = runtime.String
	Array     = runtime.Array
	Slice     = runtime.Slice
	Map       = runtime.Map
	Struct    = runtime.Struct
	Pointer   = runtime.Pointer
	Func      = runtime.Func
	Chan      = runtime.Chan
	Complex   = runtime.Complex
	Interface = runtime.Interface
)

// Value is a place in memory and its type. The zero Value is Invalid.
type Value struct {
	typ     *runtime.Type
	address pointer
	// isPrivate says that it was reached through a field that is not exported.
	isPrivate bool
}

// Of is Invalid for nil.
func Of(x any) Value { return unboxed(cast(runtime.Boxed, x), false) }

func unboxed(boxed runtime.Boxed, isPrivate bool) Value {
	t := boxed.Type()
	if t != nil && t.IsDirect() {
		return Value{t, cast(pointer, new(boxed.Data)), isPrivate}
	}
	return Value{t, boxed.Data, isPrivate}
}

func (v Value) Kind() Kind {
	if v.typ == nil {
		return Invalid
	}
	return v.typ.Kind
}

func (v Value) TypeName() string   { return v.typ.Name }
func (v Value) IsComparable() bool { return v.typ == nil || v.typ.IsComparable }

// Bits is the width of a number.
func (v Value) Bits() int { return 8 * int(v.typ.Size) }

func (v Value) Bool() bool     { return *cast(*bool, v.address) }
func (v Value) Int() int64     { return v.typ.IntAt(v.address) }
func (v Value) Uint() uint64   { return v.typ.UintAt(v.address) }
func (v Value) Float() float64 { return v.typ.FloatAt(v.address) }
func (v Value) Text() string   { return *cast(*string, v.address) }

// target is the first word of a pointer, a map, a slice or an interface.
func (v Value) target() pointer { return *cast(*pointer, v.address) }

// Address is what a pointer, a map, a slice or a function refers to.
func (v Value) Address() uint64 {
	if v.typ.Kind == Func {
		return cast(uint64, *cast(*func(), v.address))
	}
	return cast(uint64, v.target())
}

func (v Value) IsNil() bool { return v.Address() == 0 }

func (v Value) Len() int {
	switch v.typ.Kind {
	case Array:
		return int(v.typ.Length)
	case Map:
		return runtime.MapLength(v.target())
	}
	return len(v.Text())
}

// Index is an element of an array or a slice.
func (v Value) Index(i int) Value {
	start := v.address
	if v.typ.Kind == Slice {
		start = v.target()
	}
	return Value{v.typ.Elem, runtime.Offset(start, int64(i)*v.typ.Elem.Size), v.isPrivate}
}

// HoldsBytes says whether the elements of an array or a slice are bytes.
func (v Value) HoldsBytes() bool { return v.typ.Elem.Kind == Uint && v.typ.Elem.Size == 1 }

// Elem is what a pointer points to or an interface holds. It is Invalid for nil.
func (v Value) Elem() Value {
	switch {
	case v.IsNil():
		return Value{}
	case v.typ.Kind == Interface:
		return unboxed(*cast(*runtime.Boxed, v.address), v.isPrivate)
	}
	return Value{v.typ.Elem, v.target(), v.isPrivate}
}

func (v Value) NumField() int          { return len(v.typ.Fields) }
func (v Value) FieldName(i int) string { return v.typ.Fields[i].Name }

func (v Value) Field(i int) Value {
	field := &v.typ.Fields[i]
	return Value{field.Type, runtime.Offset(v.address, field.Offset), v.isPrivate || !field.IsExported}
}

// Entries are those of a map, in no particular order.
func (v Value) Entries() (keys, values []Value) {
	for _, address := range runtime.MapEntries(v.typ, v.target()) {
		entry := Value{v.typ.Elem, address, v.isPrivate}
		keys, values = append(keys, entry.Field(0)), append(values, entry.Field(1))
	}
	return keys, values
}

// CanInterface says whether the methods of the value may be called.
func (v Value) CanInterface() bool { return !v.isPrivate }

// Interface is a copy of the value.
func (v Value) Interface() any {
	switch {
	case v.typ.Kind == Interface:
		return *cast(*any, v.address)
	case v.typ.IsDirect():
		return runtime.Any(v.typ, v.target())
	}
	return runtime.Any(v.typ, v.typ.Clone(v.address))
}
