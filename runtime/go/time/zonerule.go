// The rule by which a place changes its clocks every year, in the notation of POSIX.
// "CET-1CEST,M3.5.0,M10.5.0/3" is CET, an hour east of UTC, but CEST from the last Sunday of March until three
// o'clock on the last Sunday of October.

package time

import "internal/sys"

type zoneRule struct {
	standard zone
	// The rest counts only if summer.isDST.
	summer     zone
	start, end yearlyChange
}

// A yearlyChange is a day of the year, and a time on the clock that is about to be changed.
type yearlyChange struct {
	// With 'M', day is a weekday in a week of a month, where week 5 is the last. With 'J', it counts from 1 and
	// leaves out 29 February. Otherwise it counts all days from 0.
	form             byte
	month, week, day int
	seconds          int
}

func zoneByRule(rule *zoneRule, when int64) zone {
	if !rule.summer.isDST {
		return rule.standard
	}
	today, _ := floorDivide(when, secondsPerDay)
	year, _, _ := dateOf(today)
	start := rule.start.shownIn(year) - int64(rule.standard.offset)
	end := rule.end.shownIn(year) - int64(rule.summer.offset)
	isSummer := start <= when && when < end
	if end < start {
		// South of the equator, the year starts in summer.
		isSummer = when < end || start <= when
	}
	if isSummer {
		return rule.summer
	}
	return rule.standard
}

// shownIn is what the clocks show at the change, in seconds since 1970.
func (c yearlyChange) shownIn(year int) int64 {
	month, day := January, c.day+1
	switch {
	case c.form == 'M':
		month = Month(c.month)
		first := weekdayOf(dayNumber(year, month, 1))
		day = 1 + (c.day-int(first)+7)%7 + 7*(c.week-1)
		if day > daysInMonth(year, month) {
			day -= 7
		}
	case c.form == 'J' && c.day > 31+28:
		month, day = March, c.day-31-28
	case c.form == 'J':
		day = c.day
	}
	return dayNumber(year, month, day)*secondsPerDay + int64(c.seconds)
}

// parseZoneRule gives nil if the text is no rule.
func parseZoneRule(text string) *zoneRule {
	s := &scanner{rest: text}
	rule := new(zoneRule)
	// POSIX counts offsets to the west.
	rule.standard.name = readRuleName(s)
	rule.standard.offset = -readRuleTime(s)
	if s.rest != "" {
		rule.summer = zone{readRuleName(s), rule.standard.offset + secondsPerHour, true}
		if !hasPrefix(s.rest, ",") {
			rule.summer.offset = -readRuleTime(s)
		}
		rule.start = readYearlyChange(s)
		rule.end = readYearlyChange(s)
	}
	if s.hasFailed || s.rest != "" {
		return nil
	}
	return rule
}

// readRuleName reads letters, or anything between < and >.
func readRuleName(s *scanner) string {
	if s.accept("<") {
		name := s.take(sys.IndexByte(s.rest, '>'))
		s.expect(">")
		return name
	}
	length := 0
	for isUpper(byteAt(s.rest, length)) || isLower(byteAt(s.rest, length)) {
		length++
	}
	return s.take(length)
}

// readRuleTime reads hours, which may have a sign, minutes and seconds. It gives seconds.
func readRuleTime(s *scanner) int {
	sign := 1
	if !s.accept("+") && s.accept("-") {
		sign = -1
	}
	seconds := s.number(1, 3) * secondsPerHour
	if s.accept(":") {
		seconds += s.number(1, 2) * secondsPerMinute
	}
	if s.accept(":") {
		seconds += s.number(1, 2)
	}
	return sign * seconds
}

func readYearlyChange(s *scanner) yearlyChange {
	c := yearlyChange{seconds: 2 * secondsPerHour}
	s.expect(",")
	if s.accept("M") {
		c.form = 'M'
		c.month = s.number(1, 2)
		s.expect(".")
		c.week = s.number(1, 1)
		s.expect(".")
	} else if s.accept("J") {
		c.form = 'J'
	}
	c.day = s.number(1, 3)
	if s.accept("/") {
		c.seconds = readRuleTime(s)
	}
	return c
}
