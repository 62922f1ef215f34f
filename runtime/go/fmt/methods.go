// Calls to a value's own Error, String and GoString methods. A panic in one
// of them is described in the output instead of ending the program.

package fmt

import "internal/value"

type methodOutcome int

const (
	noMethod methodOutcome = iota
	methodReturned
	methodPanicked
)

// callTextMethod asks an error or a Stringer for its text.
func (p *printer) callTextMethod(operand any) (string, methodOutcome) {
	switch operand.(type) {
	case error:
		return p.callGuarded(operand, "Error")
	case Stringer:
		return p.callGuarded(operand, "String")
	}
	return "", noMethod
}

func (p *printer) callGuarded(receiver any, method string) (text string, outcome methodOutcome) {
	defer func() {
		if cause := recover(); cause != nil {
			text, outcome = p.describePanic(receiver, method, cause), methodPanicked
		}
	}()
	switch method {
	case "Error":
		return receiver.(error).Error(), methodReturned
	case "String":
		return receiver.(Stringer).String(), methodReturned
	}
	return receiver.(GoStringer).GoString(), methodReturned
}

func (p *printer) describePanic(receiver any, method string, cause any) string {
	if v := value.Of(receiver); v.Kind() == value.Pointer && v.IsNil() {
		return "<nil>" // most likely the method just does not expect nil
	}
	if p.inPanic {
		// The cause cannot be printed either, and trying could go on for ever.
		panic(cause)
	}
	report := takePlainPrinter()
	report.write("%!")
	report.writeByte(byte(p.verb)) // only ASCII verbs call methods
	report.write("(PANIC=")
	report.write(method)
	report.write(" method: ")
	report.inPanic = true
	report.writePlain(cause)
	report.inPanic = false
	report.writeByte(')')
	return report.finishToString()
}
