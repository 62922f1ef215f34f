// Reading a time from text: following the layout, and then putting together what its fields have said.

package time

// A ParseError says why a text is no time.
type ParseError struct {
	Layout     string
	Value      string
	LayoutElem string
	ValueElem  string
	Message    string
}

func (e *ParseError) Error() string {
	start := "parsing time " + quote(e.Value)
	if e.Message != "" {
		return start + e.Message
	}
	return start + " as " + quote(e.Layout) + ": cannot parse " + quote(e.ValueElem) + " as " + quote(e.LayoutElem)
}

// Parse reads a time that is written as the layout shows. One that names no zone is in UTC.
func Parse(layout, value string) (Time, error) { return parse(layout, value, UTC, Local) }

// ParseInLocation is like Parse, but a time is in loc unless it names a zone that loc does not have.
func ParseInLocation(layout, value string, loc *Location) (Time, error) {
	return parse(layout, value, loc, loc)
}

// absent marks a field that the layout does not have.
const absent = -1

// A timeParser collects the fields of one time.
type timeParser struct {
	scanner
	// outOfRange names a field whose number is impossible.
	outOfRange string

	year, month, day, yearDay        int
	hour, minute, second, nanosecond int
	isMorning, isAfternoon           bool
	isUTC, hasOffset                 bool
	offset                           int
	zoneName                         string
}

// parse puts a time that has no zone in fallback, and looks for any other zone in home.
func parse(layout, value string, fallback, home *Location) (Time, error) {
	p := &timeParser{scanner: scanner{rest: value}, month: absent, day: absent, yearDay: absent}
	for rest := layout; rest != ""; {
		before, field, after := cutField(rest)
		if !p.matchText(before) {
			return Time{}, &ParseError{layout, value, before, p.rest, ""}
		}
		if field == "" {
			break
		}
		start := p.rest
		p.readField(field, after)
		if p.outOfRange != "" {
			return Time{}, &ParseError{layout, value, field, p.rest, ": " + p.outOfRange + " out of range"}
		}
		if p.hasFailed {
			return Time{}, &ParseError{layout, value, field, start, ""}
		}
		rest = after
	}
	if p.rest != "" {
		return Time{}, &ParseError{layout, value, "", p.rest, ": extra text: " + quote(p.rest)}
	}
	if problem := p.settleDate(); problem != "" {
		return Time{}, &ParseError{layout, value, "", "", ": " + problem}
	}
	return p.result(fallback, home), nil
}

// matchText matches what stands between fields. Any run of spaces matches any other, and the end of the value.
func (p *timeParser) matchText(text string) bool {
	for i := range len(text) {
		if text[i] != ' ' {
			if !p.accept(text[i : i+1]) {
				return false
			}
			continue
		}
		startsRun := i == 0 || text[i-1] != ' '
		if startsRun && p.rest != "" && p.rest[0] != ' ' {
			return false
		}
		for hasPrefix(p.rest, " ") {
			p.take(1)
		}
	}
	return true
}

// settleDate fills in the month and the day, or says what is wrong with them.
func (p *timeParser) settleDate() (problem string) {
	if p.yearDay != absent {
		year, month, day := dateOf(dayNumber(p.year, January, p.yearDay))
		switch {
		case year != p.year:
			return "day-of-year out of range"
		case p.month != absent && p.month != int(month):
			return "day-of-year does not match month"
		case p.day != absent && p.day != day:
			return "day-of-year does not match day"
		}
		p.month, p.day = int(month), day
	}
	if p.month == absent {
		p.month = int(January)
	}
	if p.day == absent {
		p.day = 1
	}
	if p.day < 1 || p.day > daysInMonth(p.year, Month(p.month)) {
		return "day out of range"
	}
	return ""
}

func (p *timeParser) result(fallback, home *Location) Time {
	if p.isAfternoon && p.hour < 12 {
		p.hour += 12
	} else if p.isMorning && p.hour == 12 {
		p.hour = 0
	}
	if !p.isUTC && !p.hasOffset && p.zoneName == "" {
		return Date(p.year, Month(p.month), p.day, p.hour, p.minute, p.second, p.nanosecond, fallback)
	}
	t := Date(p.year, Month(p.month), p.day, p.hour, p.minute, p.second, p.nanosecond, UTC)
	if p.isUTC {
		return t
	}
	if p.hasOffset {
		t = t.Add(-Duration(p.offset) * Second)
		if z := zoneAt(home, t.Unix()); z.offset == p.offset && (p.zoneName == "" || p.zoneName == z.name) {
			return t.In(home)
		}
		return t.In(FixedZone(p.zoneName, p.offset))
	}
	if offset, found := offsetNamed(home, p.zoneName, t.Unix()); found {
		return t.Add(-Duration(offset) * Second).In(home)
	}
	// An abbreviation means different things in different countries, so one that is not from home counts as UTC.
	offset := 0
	if len(p.zoneName) > len("GMT") && hasPrefix(p.zoneName, "GMT") {
		offset = readRuleTime(&scanner{rest: p.zoneName[len("GMT"):]})
	}
	return t.In(FixedZone(p.zoneName, offset))
}
