package runtime

// What a range over a function needs. Its body is a closure.

func failIteration(hasReturned bool, line int32) {
	if hasReturned {
		failWith("runtime error: range function continued iteration after whole loop exit", line)
	}
	failWith("runtime error: range function continued iteration after function for loop body returned false", line)
}

// deferList defers, at this point, all the calls that are later put in the list. The body of the loop cannot defer
// them itself, since the iterator that calls it would take them for its own.
func deferList() *[]func() {
	list := new([]func())
	deferCall(func() { deferred = append(deferred, *list...) })
	return list
}

func deferInto(list *[]func(), call func()) { *list = append(*list, call) }
