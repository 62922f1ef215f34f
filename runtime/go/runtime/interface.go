package runtime

// Boxed is how every interface value is laid out. A table is a descriptor and then the methods.
type Boxed struct {
	table **Type
	Data  pointer
}

// Type is nil for a nil interface.
func (b Boxed) Type() *Type {
	if b.table == nil {
		return nil
	}
	return *b.table
}

// Box is data, which is a value of type held, as a value of the interface type wanted. It is nil if held
// lacks a method.
func Box(wanted, held *Type, data pointer) Boxed {
	return Boxed{cast(**Type, tableFor(wanted, held)), data}
}

// Any is data, which is a value of type held, as an empty interface.
func Any(held *Type, data pointer) any { return cast(any, Boxed{&held.self, data}) }

// knownTable is what a type has been found to be as one interface. A nil table means that it lacks a method.
type knownTable struct {
	of    *Type
	table pointer
	next  *knownTable
}

// The collector does not look inside descriptors, so this keeps their tables alive.
var allTables []*knownTable

func tableFor(wanted, held *Type) pointer {
	if held == nil {
		return nil
	}
	for known := held.tables; known != nil; known = known.next {
		if known.of == wanted {
			return known.table
		}
	}
	held.tables = &knownTable{wanted, newTable(wanted, held), held.tables}
	allTables = append(allTables, held.tables)
	return held.tables.table
}

func newTable(wanted, held *Type) pointer {
	const word = 8
	table := c_front_allocate_bytes(word*int64(1+len(wanted.methods)), false)
	*cast(**Type, table) = held
	for i := range wanted.methods {
		found := held.method(&wanted.methods[i])
		if found == nil {
			return nil
		}
		Move(Offset(table, word*int64(1+i)), cast(pointer, &found.code), word)
	}
	return table
}

func (t *Type) method(wanted *method) *method {
	for i := range t.methods {
		if t.methods[i].identity == wanted.identity {
			return &t.methods[i]
		}
	}
	return nil
}

func failAssertion(static, held, wanted *Type, line int32) {
	startPanic(&fault{"interface conversion: " + mismatch(static, held, wanted)}, line)
}

func mismatch(static, held, wanted *Type) string {
	switch {
	case held == nil && wanted.Kind == Interface:
		return "interface is nil, not " + wanted.Name
	case held == nil:
		return static.Name + " is nil, not " + wanted.Name
	case held.Name == wanted.Name:
		return static.Name + " is " + held.Name + ", not " + wanted.Name + " (types from different scopes)"
	case wanted.Kind != Interface:
		return static.Name + " is " + held.Name + ", not " + wanted.Name
	}
	missing := 0
	for held.method(&wanted.methods[missing]) != nil {
		missing++
	}
	return held.Name + " is not " + wanted.Name + ": missing method " + wanted.methods[missing].name
}
