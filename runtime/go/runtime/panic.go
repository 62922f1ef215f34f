package runtime

// The body of a function that defers runs inside guard. A panic unwinds to the nearest guard, which makes
// its deferred calls and then, unless one of them has recovered, unwinds to the next.

func c_front_attempt(function func()) bool
func c_front_is_guarded() bool
func c_front_unwind()
func c_front_fault_message() pointer
func c_front_fault_length() int
func c_front_fault_line() int32
func c_front_keep_unwound(earlier pointer) pointer

// fault is the value of a panic that the language itself raises.
type fault struct{ message string }

func (f *fault) Error() string { return f.message }
func (f *fault) RuntimeError() {}

type panicking struct {
	value       any
	line        int32
	isRecovered bool
	// isExit says that this is no panic, but a call of Goexit.
	isExit bool
	// unwound is the calls that it has left so far, for a stack trace.
	unwound pointer
	// earlier is the panic whose deferred call raised this one.
	earlier *panicking
}

var (
	// deferred holds the calls that all the open functions have deferred, the latest last.
	deferred []func()
	// thrown is the panic that is on its way to a guard. It is nil if compiled code found a fault.
	thrown *panicking
	// offered is the panic for which the function that is just starting was called.
	offered *panicking
)

func deferCall(call func()) { deferred = append(deferred, call) }

func guard(body func()) {
	outer := len(deferred)
	var current *panicking
	if !c_front_attempt(body) {
		current = caught(nil)
	}
	for len(deferred) > outer {
		last := len(deferred) - 1
		call := deferred[last]
		deferred[last], deferred = nil, deferred[:last]
		current = callDeferred(call, current)
	}
	if current != nil {
		throw(current)
	}
}

// callDeferred gives the panic that is going on after the call.
func callDeferred(call func(), current *panicking) *panicking {
	if call == nil {
		return &panicking{value: &fault{nilDereference}, earlier: current}
	}
	offered = current
	returned := c_front_attempt(call)
	offered = nil
	switch {
	case !returned:
		return caught(current)
	case current != nil && current.isRecovered:
		return nil
	}
	return current
}

const nilDereference = "runtime error: invalid memory address or nil pointer dereference"

// caught is the panic that has just unwound to a guard, where it takes over from an earlier one.
func caught(earlier *panicking) *panicking {
	latest := thrown
	thrown = nil
	if latest == nil {
		message := cast(string, SliceHeader{Elements: c_front_fault_message(), Length: c_front_fault_length()})
		latest = &panicking{value: &fault{"runtime error: " + message}, line: c_front_fault_line()}
	}
	latest.unwound = c_front_keep_unwound(latest.unwound)
	first := latest
	for first.earlier != nil {
		first = first.earlier
	}
	if earlier != nil && !earlier.isExit {
		first.earlier = earlier
	}
	return latest
}

func startPanic(value any, line int32) {
	if value == nil {
		value = &fault{"runtime error: panic called with nil argument"}
	}
	throw(&panicking{value: value, line: line})
}

// failWith raises one of the language's own panics.
func failWith(message string, line int32) { startPanic(&fault{message}, line) }

func throw(p *panicking) {
	if !c_front_is_guarded() {
		if p.isExit {
			endGoroutine()
		}
		report(p)
	}
	thrown = p
	c_front_unwind()
}

func takeOfferedPanic() *panicking {
	p := offered
	offered = nil
	return p
}

func stopPanic(p *panicking) any {
	if p == nil || p.isRecovered || p.isExit {
		return nil
	}
	p.isRecovered = true
	return p.value
}
