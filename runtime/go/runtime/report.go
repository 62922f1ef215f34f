package runtime

// The last words of a program whose panic nothing recovered.

const standardError = 2

func c_front_start_report(line int32)
func c_front_trace_unwound(calls pointer)
func c_front_end_report()
func c_front_show_string(to int32, s string)
func c_front_show_bool(to int32, value bool)
func c_front_show_signed(to int32, value int64)
func c_front_show_unsigned(to int32, value uint64)
func c_front_show_double(to int32, value float64)
func c_front_show_pointer(to int32, value pointer)

func say(text string) { c_front_show_string(standardError, text) }

func report(p *panicking) {
	describe(p)
	c_front_trace_unwound(p.unwound)
	c_front_end_report()
}

// describe gives a line to each panic, the earliest first.
func describe(p *panicking) {
	if p.earlier != nil {
		describe(p.earlier)
		say("\n")
	}
	value := p.value
	switch own := value.(type) {
	case error:
		value = own.Error()
	case interface{ String() string }:
		value = own.String()
	}
	c_front_start_report(p.line)
	if _, isFault := p.value.(*fault); !isFault {
		say(" panic:")
	}
	say(" ")
	sayValue(cast(Boxed, value))
	if p.isRecovered {
		say(" [recovered]")
	}
}

// sayValue shows a value of a declared type as a conversion, and anything compound by its address.
func sayValue(value Boxed) {
	t := value.Type()
	switch {
	case t.Kind > String:
		say("(" + t.Name + ") ")
		c_front_show_pointer(standardError, value.Data)
	case !hasDot(t.Name):
		sayPlain(t, value.Data)
	case t.Kind == String:
		say(t.Name + `("` + *cast(*string, value.Data) + `")`)
	default:
		say(t.Name + "(")
		sayPlain(t, value.Data)
		say(")")
	}
}

func hasDot(name string) bool {
	for i := range len(name) {
		if name[i] == '.' {
			return true
		}
	}
	return false
}

func sayPlain(t *Type, p pointer) {
	switch t.Kind {
	case Bool:
		c_front_show_bool(standardError, *cast(*bool, p))
	case Int:
		c_front_show_signed(standardError, t.IntAt(p))
	case Uint:
		c_front_show_unsigned(standardError, t.UintAt(p))
	case Float:
		c_front_show_double(standardError, t.FloatAt(p))
	default:
		say(*cast(*string, p))
	}
}
