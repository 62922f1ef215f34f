// Writing a time as text.

package time

import "strconv"

// String is for a programmer to read. It shows the monotonic reading, if there is one, as m=±seconds.
func (t Time) String() string {
	text := t.AppendFormat(nil, "2006-01-02 15:04:05.999999999 -0700 MST")
	if t.wall&monotonicBit == 0 {
		return string(text)
	}
	sign, reading := " m=+", uint64(t.ext)
	if t.ext < 0 {
		sign, reading = " m=-", -reading
	}
	text = strconv.AppendUint(append(text, sign...), reading/nanosecondsPerSecond, 10)
	return string(appendFraction(text, ".000000000", int(reading%nanosecondsPerSecond)))
}

// GoString returns the call of Date that makes t.
func (t Time) GoString() string {
	text := "time.Date(" + strconv.Itoa(t.Year()) + ", time." + t.Month().String()
	for _, n := range []int{t.Day(), t.Hour(), t.Minute(), t.Second(), t.Nanosecond()} {
		text += ", " + strconv.Itoa(n)
	}
	switch t.Location() {
	case UTC:
		return text + ", time.UTC)"
	case Local:
		return text + ", time.Local)"
	}
	return text + ", time.Location(" + quote(t.loc.name) + "))"
}

// Format writes t in the way that the layout shows.
func (t Time) Format(layout string) string { return string(t.AppendFormat(nil, layout)) }

// AppendFormat adds what Format would return to b.
func (t Time) AppendFormat(b []byte, layout string) []byte {
	// Every field asks for the zone, so it is looked up once, and the fields are read from a time in UTC.
	z := zoneAt(t.loc, t.Unix())
	shown := instant(t.Unix()+int64(z.offset), int64(t.Nanosecond()), nil)
	for layout != "" {
		before, field, after := cutField(layout)
		b = append(b, before...)
		if field != "" {
			b = appendField(b, field, shown, z)
		}
		layout = after
	}
	return b
}

func appendField(b []byte, field string, t Time, z zone) []byte {
	switch field {
	case "2006":
		return appendPadded(b, t.Year(), 4, '0')
	case "06":
		return appendPadded(b, max(t.Year(), -t.Year())%100, 2, '0')
	case "January":
		return append(b, t.Month().String()...)
	case "Jan":
		return append(b, t.Month().String()[:3]...)
	case "1", "01":
		return appendPadded(b, int(t.Month()), len(field), '0')
	case "Monday":
		return append(b, t.Weekday().String()...)
	case "Mon":
		return append(b, t.Weekday().String()[:3]...)
	case "2", "02":
		return appendPadded(b, t.Day(), len(field), '0')
	case "_2":
		return appendPadded(b, t.Day(), 2, ' ')
	case "002":
		return appendPadded(b, t.YearDay(), 3, '0')
	case "__2":
		return appendPadded(b, t.YearDay(), 3, ' ')
	case "15":
		return appendPadded(b, t.Hour(), 2, '0')
	case "3", "03":
		return appendPadded(b, (t.Hour()+11)%12+1, len(field), '0')
	case "4", "04":
		return appendPadded(b, t.Minute(), len(field), '0')
	case "5", "05":
		return appendPadded(b, t.Second(), len(field), '0')
	case "PM", "pm":
		if t.Hour() < 12 {
			return append(b, morning(field)...)
		}
		return append(b, field...)
	case "MST":
		if z.name == "" {
			return appendOffset(b, "-0700", z.offset)
		}
		return append(b, z.name...)
	}
	if isFraction(field) {
		return appendFraction(b, field, t.Nanosecond())
	}
	return appendOffset(b, field, z.offset)
}

// morning is the opposite of the field "PM" or "pm".
func morning(field string) string {
	if field == "PM" {
		return "AM"
	}
	return "am"
}

// appendPadded does not count a minus sign in the width.
func appendPadded(b []byte, n, width int, padding byte) []byte {
	digits := strconv.Itoa(n)
	if n < 0 {
		b, digits = append(b, '-'), digits[1:]
	}
	for range width - len(digits) {
		b = append(b, padding)
	}
	return append(b, digits...)
}

// appendFraction keeps trailing zeros for a field such as ".000", and drops them for one such as ".999".
func appendFraction(b []byte, field string, nanoseconds int) []byte {
	digits := appendPadded(nil, nanoseconds, 9, '0')[:min(len(field)-1, 9)]
	for field[1] == '9' && len(digits) > 0 && digits[len(digits)-1] == '0' {
		digits = digits[:len(digits)-1]
	}
	if len(digits) == 0 {
		return b
	}
	return append(append(b, field[0]), digits...)
}

func appendOffset(b []byte, field string, offset int) []byte {
	switch {
	case offset == 0 && field[0] == 'Z':
		return append(b, 'Z')
	case offset <= -secondsPerMinute:
		b, offset = append(b, '-'), -offset
	default:
		b = append(b, '+')
	}
	parts, separator := offsetForm(field)
	b = appendPadded(b, offset/secondsPerHour, 2, '0')
	if parts > 1 {
		b = appendPadded(append(b, separator...), offset/secondsPerMinute%60, 2, '0')
	}
	if parts > 2 {
		b = appendPadded(append(b, separator...), offset%60, 2, '0')
	}
	return b
}
