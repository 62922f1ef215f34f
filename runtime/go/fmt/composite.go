// The layout of structs, arrays, slices and maps, which every verb shares.
// Only an outermost pointer is followed, so a linked structure with a cycle
// prints in finite space.

package fmt

import "internal/value"

// writeValue writes v, which is nested if it is part of a larger operand.
func (p *printer) writeValue(v value.Value, nested bool) {
	if v.Kind() == value.Interface && !v.IsNil() {
		v = v.Elem()
	}
	if p.writeWhole(p, v, nested) {
		return
	}
	switch v.Kind() {
	case value.Struct:
		p.writeByte('{')
		p.writeFields(v, " ")
		p.writeByte('}')
	case value.Array, value.Slice:
		p.writeByte('[')
		p.writeElements(v, " ")
		p.writeByte(']')
	case value.Map:
		p.write("map[")
		p.writeEntries(v, " ")
		p.writeByte(']')
	case value.Pointer:
		p.writeByte('&')
		p.writeValue(v.Elem(), true)
	default:
		p.write("<nil>")
	}
}

func (p *printer) writeFields(v value.Value, separator string) {
	for i, count := 0, v.NumField(); i < count; i++ {
		if i > 0 {
			p.write(separator)
		}
		if p.fieldNames || p.goSyntax {
			p.write(v.FieldName(i))
			p.writeByte(':')
		}
		p.writeValue(v.Field(i), true)
	}
}

func (p *printer) writeElements(v value.Value, separator string) {
	for i, count := 0, v.Len(); i < count; i++ {
		if i > 0 {
			p.write(separator)
		}
		p.writeValue(v.Index(i), true)
	}
}

func (p *printer) writeEntries(v value.Value, separator string) {
	keys, values := v.Entries()
	for i, entry := range orderOfKeys(keys) {
		if i > 0 {
			p.write(separator)
		}
		p.writeValue(keys[entry], true)
		p.writeByte(':')
		p.writeValue(values[entry], true)
	}
}

// showsAsAddress reports whether v is a function, a channel, or a pointer that is not
// to be followed.
func showsAsAddress(v value.Value, nested bool) bool {
	if v.Kind() != value.Pointer {
		return v.Kind() == value.Func || v.Kind() == value.Chan
	}
	switch v.Elem().Kind() {
	case value.Struct, value.Array, value.Slice, value.Map:
		return nested
	}
	return true
}
