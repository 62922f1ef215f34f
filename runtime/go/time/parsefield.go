// Reading each field of a layout.

package time

// readField also takes the rest of the layout, to see whether that has a field for a fraction of a second.
func (p *timeParser) readField(field, after string) {
	switch field {
	case "2006":
		p.year = p.number(4, 4)
	case "06":
		// Two digits mean a year from 1969 to 2068.
		p.year = 1969 + (p.number(2, 2)+31)%100
	case "January", "Jan":
		p.month = 1 + p.readName(monthNames, field == "Jan")
	case "1", "01":
		p.month = p.inRange("month", p.number(len(field), 2), 1, 12)
	case "Monday", "Mon":
		p.readName(weekdayNames, field == "Mon")
	case "2", "02":
		p.day = p.number(len(field), 2)
	case "_2":
		p.accept(" ")
		p.day = p.number(1, 2)
	case "002":
		p.yearDay = p.number(3, 3)
	case "__2":
		p.accept(" ")
		p.accept(" ")
		p.yearDay = p.number(1, 3)
	case "15":
		p.hour = p.inRange("hour", p.number(1, 2), 0, 23)
	case "3", "03":
		p.hour = p.inRange("hour", p.number(len(field), 2), 0, 12)
	case "4", "04":
		p.minute = p.inRange("minute", p.number(len(field), 2), 0, 59)
	case "5", "05":
		p.second = p.inRange("second", p.number(len(field), 2), 0, 59)
		if _, next, _ := cutField(after); !isFraction(next) && p.outOfRange == "" {
			p.readFraction(".9")
		}
	case "PM", "pm":
		if p.accept(field) {
			p.isAfternoon = true
		} else {
			p.expect(morning(field))
			p.isMorning = true
		}
	case "MST":
		if p.accept("UTC") {
			p.isUTC = true
		} else {
			p.zoneName = p.take(zoneNameLength(p.rest))
		}
	default:
		if isFraction(field) {
			p.readFraction(field)
		} else {
			p.readOffset(field)
		}
	}
}

func (p *timeParser) inRange(what string, n, lowest, highest int) int {
	if !p.hasFailed && (n < lowest || n > highest) {
		p.outOfRange = what
	}
	return n
}

// readName reads one of the names, in any case, and gives its index.
func (p *timeParser) readName(names []string, isShort bool) int {
	for i, name := range names {
		if isShort {
			name = name[:3]
		}
		if startsWithLetters(p.rest, name) {
			p.take(len(name))
			return i
		}
	}
	p.hasFailed = true
	return 0
}

func startsWithLetters(text, letters string) bool {
	const lowerCaseBit = 'a' - 'A'
	for i := range len(letters) {
		if byteAt(text, i)|lowerCaseBit != letters[i]|lowerCaseBit {
			return false
		}
	}
	return true
}

// readFraction reads exactly as many digits as a field of zeros has. For a field of nines, any number will do.
func (p *timeParser) readFraction(field string) {
	if !isFraction(p.rest) {
		p.hasFailed = p.hasFailed || field[1] == '0'
		return
	}
	p.take(1)
	count := countDigits(p.rest)
	if field[1] == '0' {
		count = len(field) - 1
	}
	p.nanosecond = 0
	for place := range max(count, 9) {
		digit := 0
		if place < count {
			digit = p.number(1, 1)
		}
		if place < 9 {
			p.nanosecond = 10*p.nanosecond + digit
		}
	}
}

func (p *timeParser) readOffset(field string) {
	if field[0] == 'Z' && p.accept("Z") {
		p.isUTC = true
		return
	}
	parts, separator := offsetForm(field)
	sign := p.take(1)
	hours, minutes, seconds := p.number(2, 2), 0, 0
	if parts > 1 {
		p.expect(separator)
		minutes = p.number(2, 2)
	}
	if parts > 2 {
		p.expect(separator)
		seconds = p.number(2, 2)
	}
	p.inRange("time zone offset hour", hours, 0, 24)
	p.inRange("time zone offset minute", minutes, 0, 60)
	p.inRange("time zone offset second", seconds, 0, 60)
	p.offset, p.hasOffset = hours*secondsPerHour+minutes*secondsPerMinute+seconds, true
	if sign == "-" {
		p.offset = -p.offset
	} else if sign != "+" {
		p.hasFailed = true
	}
}

// zoneNameLength measures what looks like a zone's abbreviation at the start of text, or gives -1.
func zoneNameLength(text string) int {
	capitals := 0
	for isUpper(byteAt(text, capitals)) {
		capitals++
	}
	switch {
	case len(text) < 3:
		return -1
	case hasPrefix(text, "GMT"):
		return 3 + max(signedHoursLength(text[3:]), 0)
	case hasPrefix(text, "ChST"), hasPrefix(text, "MeST"), capitals == 4 && hasPrefix(text, "WITA"):
		return 4
	case capitals == 3, (capitals == 4 || capitals == 5) && text[capitals-1] == 'T':
		return capitals
	}
	return signedHoursLength(text)
}

// signedHoursLength measures text such as "+03", or gives -1.
func signedHoursLength(text string) int {
	s := scanner{rest: text}
	if !s.accept("+") {
		s.expect("-")
	}
	if hours := s.number(1, 9); s.hasFailed || hours > 23 {
		return -1
	}
	return len(text) - len(s.rest)
}
