// Applying a directive to an operand of any type. A verb that does not suit
// its operand gives a note such as %!d(string=hi).

package fmt

import (
	"internal/value"
	"strconv"
	"unicode/utf8"
)

func (p *printer) writeFormatted(operand any) {
	switch {
	case operand == nil && (p.verb == 'v' || p.verb == 'T'):
		p.writePadded("<nil>")
	case operand == nil:
		p.startComplaint()
		p.write("<nil>)")
	case p.verb == 'T':
		p.writePadded(p.truncate(value.Of(operand).TypeName()))
	case !p.formatCommonType(operand):
		p.formatByReflection(value.Of(operand))
	}
}

// formatCommonType saves reflection for the types that are printed most.
func (p *printer) formatCommonType(operand any) bool {
	switch x := operand.(type) {
	case int:
		return p.formatSigned(int64(x))
	case int64:
		return p.formatSigned(x)
	case rune:
		return p.formatSigned(int64(x))
	case byte:
		return p.formatUnsigned(uint64(x))
	case float64:
		return p.formatFloat(x, 64)
	case string:
		return p.formatString(x)
	case bool:
		return p.formatBool(x)
	case []byte:
		return p.formatBytes(x)
	}
	return false
}

func (p *printer) formatByReflection(v value.Value) {
	if p.verb != 'p' {
		p.writeValue(v, false)
		return
	}
	switch v.Kind() {
	case value.Pointer, value.Func, value.Chan, value.Map, value.Slice:
		p.formatAddress(v)
	default:
		p.writeBadVerb(v)
	}
}

func writeWholeFormatted(p *printer, v value.Value, nested bool) bool {
	if v.CanInterface() && !p.inBadVerb && p.formatByMethod(v) {
		return true
	}
	var suitsVerb bool
	switch v.Kind() {
	case value.Bool:
		suitsVerb = p.formatBool(v.Bool())
	case value.Int:
		suitsVerb = p.formatSigned(v.Int())
	case value.Uint:
		suitsVerb = p.formatUnsigned(v.Uint())
	case value.Float:
		suitsVerb = p.formatFloat(v.Float(), v.Bits())
	case value.Complex:
		suitsVerb = p.formatComplex(v.Field(0).Float(), v.Field(1).Float(), v.Field(0).Bits())
	case value.String:
		suitsVerb = p.formatString(v.Text())
	default:
		if !showsAsAddress(v, nested) {
			return p.formatComposite(v)
		}
		suitsVerb = p.formatAddress(v)
	}
	if !suitsVerb {
		p.writeBadVerb(v)
	}
	return true
}

// formatComposite handles the composites that do not take the usual layout.
func (p *printer) formatComposite(v value.Value) bool {
	if p.goSyntax {
		return p.formatGoSyntax(v)
	}
	isList := v.Kind() == value.Array || v.Kind() == value.Slice
	if !isList || !isTextVerb(p.verb) || !v.HoldsBytes() {
		return false
	}
	content := make([]byte, v.Len())
	for i := range content {
		content[i] = byte(v.Index(i).Uint())
	}
	return p.formatBytes(content)
}

// formatByMethod lets v supply its own text, if the verb is one that asks.
func (p *printer) formatByMethod(v value.Value) bool {
	if p.verb == 'w' {
		p.formatWrapped(v)
		return true
	}
	if formatter, ok := v.Interface().(Formatter); ok {
		p.callFormat(formatter)
		return true
	}
	text, outcome := "", noMethod
	if p.goSyntax {
		if receiver, ok := v.Interface().(GoStringer); ok {
			text, outcome = p.callGuarded(receiver, "GoString")
		}
	} else if p.verb == 'v' || isTextVerb(p.verb) {
		text, outcome = p.callTextMethod(v.Interface())
	}
	switch {
	case outcome == noMethod:
		return false
	case outcome == methodPanicked:
		p.write(text)
	case p.goSyntax:
		p.writePadded(p.truncate(text))
	default:
		p.formatString(text)
	}
	return true
}

// formatWrapped handles %w, which is %v for an error given to Errorf.
func (p *printer) formatWrapped(v value.Value) {
	if _, isError := v.Interface().(error); !isError || !p.canWrap {
		p.writeBadVerb(v)
		return
	}
	p.verb = 'v'
	p.writeValue(v, false)
	p.verb = 'w'
}

func (p *printer) formatBool(b bool) bool {
	if p.verb != 't' && p.verb != 'v' {
		return false
	}
	p.writePadded(strconv.FormatBool(b))
	return true
}

func (p *printer) formatAddress(v value.Value) bool {
	address := uint64(v.Address())
	switch p.verb {
	case 'b', 'o', 'd', 'x', 'X':
		return p.formatUnsigned(address)
	case 'v', 'p':
		if p.goSyntax {
			p.formatGoAddress(v)
		} else if p.verb == 'v' && v.IsNil() {
			p.writePadded("<nil>")
		} else {
			p.writeHexNumber(address, !p.alternate)
		}
		return true
	}
	return false
}

func (p *printer) startComplaint() {
	p.write("%!")
	p.text = utf8.AppendRune(p.text, p.verb)
	p.writeByte('(')
}

func (p *printer) writeBadVerb(v value.Value) {
	p.startComplaint()
	p.write(v.TypeName())
	p.writeByte('=')
	verb := p.verb
	p.verb, p.inBadVerb = 'v', true
	p.writeValue(v, false)
	p.verb, p.inBadVerb = verb, false
	p.writeByte(')')
}
