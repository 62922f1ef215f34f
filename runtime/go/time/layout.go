// Layouts. A layout shows how one particular time would be written: 15:04:05 on Monday 2 January 2006, in the zone
// MST, seven hours west of UTC. Each part of that time is a field, and all other text stands for itself.

package time

const (
	Layout      = "01/02 03:04:05PM '06 -0700"
	ANSIC       = "Mon Jan _2 15:04:05 2006"
	UnixDate    = "Mon Jan _2 15:04:05 MST 2006"
	RubyDate    = "Mon Jan 02 15:04:05 -0700 2006"
	RFC822      = "02 Jan 06 15:04 MST"
	RFC822Z     = "02 Jan 06 15:04 -0700"
	RFC850      = "Monday, 02-Jan-06 15:04:05 MST"
	RFC1123     = "Mon, 02 Jan 2006 15:04:05 MST"
	RFC1123Z    = "Mon, 02 Jan 2006 15:04:05 -0700"
	RFC3339     = "2006-01-02T15:04:05Z07:00"
	RFC3339Nano = "2006-01-02T15:04:05.999999999Z07:00"
	Kitchen     = "3:04PM"
	Stamp       = "Jan _2 15:04:05"
	StampMilli  = "Jan _2 15:04:05.000"
	StampMicro  = "Jan _2 15:04:05.000000"
	StampNano   = "Jan _2 15:04:05.000000000"
	DateTime    = "2006-01-02 15:04:05"
	DateOnly    = "2006-01-02"
	TimeOnly    = "15:04:05"
)

// fields has all but the fractions of a second. Where one starts with another, the longer comes first.
var fields = []string{
	"2006", "01", "02", "03", "04", "05", "06", "002", "15", "1", "2", "3", "4", "5", "_2", "__2",
	"January", "Jan", "Monday", "Mon", "MST", "PM", "pm",
	"-070000", "-07:00:00", "-0700", "-07:00", "-07",
	"Z070000", "Z07:00:00", "Z0700", "Z07:00", "Z07",
}

// cutField splits a layout around its first field, which is empty if there is none.
func cutField(layout string) (before, field, after string) {
	for i := range len(layout) {
		if field := leadingField(layout[i:]); field != "" {
			return layout[:i], field, layout[i+len(field):]
		}
	}
	return layout, "", ""
}

func leadingField(layout string) string {
	if isFraction(layout) {
		return leadingFraction(layout)
	}
	if hasPrefix(layout, "_2006") {
		return "" // an underscore and the year, not a padded day
	}
	for _, field := range fields {
		if field[0] != layout[0] || !hasPrefix(layout, field) {
			continue
		}
		if (field == "Jan" || field == "Mon") && isLower(byteAt(layout, len(field))) {
			return "" // a word such as "Month"
		}
		return field
	}
	return ""
}

// isFraction reports whether text starts with a point or a comma, and a digit.
func isFraction(text string) bool {
	return (byteAt(text, 0) == '.' || byteAt(text, 0) == ',') && isDigit(byteAt(text, 1))
}

// leadingFraction gives a field such as ".000" or ",99", whose digits are all zeros or all nines.
func leadingFraction(layout string) string {
	field := layout[:1+countDigits(layout[1:])]
	for _, digit := range []byte(field[1:]) {
		if digit != field[1] || digit != '0' && digit != '9' {
			return ""
		}
	}
	return field
}

// offsetForm says how a field such as "-07:00" is written: how many of the hours, minutes and seconds it has,
// and what stands between them.
func offsetForm(field string) (parts int, separator string) {
	if byteAt(field, 3) == ':' {
		return len(field) / 3, ":"
	}
	return len(field) / 2, ""
}
