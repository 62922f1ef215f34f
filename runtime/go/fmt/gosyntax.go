// The layout of %#v, which writes a value much as Go source would.

package fmt

import "internal/value"

// formatGoSyntax writes a composite or a nil interface. It leaves pointers to
// the usual layout, whose & is already Go's syntax.
func (p *printer) formatGoSyntax(v value.Value) bool {
	if v.Kind() == value.Pointer {
		return false
	}
	p.write(v.TypeName())
	p.writeGoContent(v)
	return true
}

func (p *printer) writeGoContent(v value.Value) {
	kind := v.Kind()
	if kind != value.Struct && kind != value.Array && v.IsNil() {
		p.write("(nil)")
		return
	}
	p.writeByte('{')
	switch kind {
	case value.Struct:
		p.writeFields(v, ", ")
	case value.Map:
		p.writeEntries(v, ", ")
	default:
		p.writeElements(v, ", ")
	}
	p.writeByte('}')
}

func (p *printer) formatGoAddress(v value.Value) {
	p.writeByte('(')
	p.write(v.TypeName())
	p.write(")(")
	if v.IsNil() {
		p.write("nil")
	} else {
		p.writeHexNumber(uint64(v.Address()), true)
	}
	p.writeByte(')')
}
