// Print, Println and their relatives. They write what %v would, without
// reaching the format parser or the code for any other verb.

package fmt

import (
	"internal/floattext"
	"internal/value"
	"io"
	"strconv"
)

// Print writes its operands to standard output, with a space between two
// operands when neither is a string.
func Print(a ...any) (n int, err error) { return joinOperands(a).finishToStdout() }

// Fprint is Print, writing to w.
func Fprint(w io.Writer, a ...any) (n int, err error) { return joinOperands(a).finishToWriter(w) }

// Sprint returns what Print would write.
func Sprint(a ...any) string { return joinOperands(a).finishToString() }

// Append adds what Print would write to b.
func Append(b []byte, a ...any) []byte { return joinOperands(a).finishToBytes(b) }

// Println writes its operands to standard output, with spaces between them
// and a newline at the end.
func Println(a ...any) (n int, err error) { return makeLine(a).finishToStdout() }

// Fprintln is Println, writing to w.
func Fprintln(w io.Writer, a ...any) (n int, err error) { return makeLine(a).finishToWriter(w) }

// Sprintln returns what Println would write.
func Sprintln(a ...any) string { return makeLine(a).finishToString() }

// Appendln adds what Println would write to b.
func Appendln(b []byte, a ...any) []byte { return makeLine(a).finishToBytes(b) }

func takePlainPrinter() *printer {
	p := takePrinter()
	p.directive = directive{verb: 'v'}
	p.writeWhole = writeWholePlain
	return p
}

func joinOperands(operands []any) *printer {
	p := takePlainPrinter()
	for i, operand := range operands {
		if i > 0 && !isString(operand) && !isString(operands[i-1]) {
			p.writeByte(' ')
		}
		p.writePlain(operand)
	}
	return p
}

func makeLine(operands []any) *printer {
	p := takePlainPrinter()
	for i, operand := range operands {
		if i > 0 {
			p.writeByte(' ')
		}
		p.writePlain(operand)
	}
	p.writeByte('\n')
	return p
}

func isString(operand any) bool {
	return value.Of(operand).Kind() == value.String
}

// writePlain handles the commonest types itself, which saves reflection.
func (p *printer) writePlain(operand any) {
	switch x := operand.(type) {
	case string:
		p.write(x)
	case int:
		p.text = strconv.AppendInt(p.text, int64(x), 10)
	case int64:
		p.text = strconv.AppendInt(p.text, x, 10)
	case float64:
		p.text = floattext.AppendShortest(p.text, x, 64)
	case bool:
		p.text = strconv.AppendBool(p.text, x)
	case nil:
		p.write("<nil>")
	default:
		p.writeValue(value.Of(operand), false)
	}
}

func writeWholePlain(p *printer, v value.Value, nested bool) bool {
	if v.CanInterface() {
		if formatter, ok := v.Interface().(Formatter); ok {
			p.callFormat(formatter)
			return true
		}
		if text, outcome := p.callTextMethod(v.Interface()); outcome != noMethod {
			p.write(text)
			return true
		}
	}
	switch v.Kind() {
	case value.Bool:
		p.text = strconv.AppendBool(p.text, v.Bool())
	case value.Int:
		p.text = strconv.AppendInt(p.text, v.Int(), 10)
	case value.Uint:
		p.text = strconv.AppendUint(p.text, v.Uint(), 10)
	case value.Float:
		p.text = floattext.AppendShortest(p.text, v.Float(), v.Bits())
	case value.Complex:
		p.writePlainComplex(v.Field(0), v.Field(1))
	case value.String:
		p.write(v.Text())
	default:
		if !showsAsAddress(v, nested) {
			return false
		}
		p.writePlainAddress(v)
	}
	return true
}

func (p *printer) writePlainAddress(v value.Value) {
	if v.IsNil() {
		p.write("<nil>")
		return
	}
	p.write("0x")
	p.text = strconv.AppendUint(p.text, uint64(v.Address()), 16)
}

func (p *printer) writePlainComplex(re, im value.Value) {
	p.text = floattext.AppendShortest(append(p.text, '('), re.Float(), re.Bits())
	start := len(p.text)
	p.text = append(floattext.AppendShortest(p.text, im.Float(), im.Bits()), "i)"...)
	if sign := p.text[start]; sign != '-' && sign != '+' {
		p.insert(start, '+', 1)
	}
}
