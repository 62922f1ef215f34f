// The Gregorian calendar, extended to all years, and the clock on the wall.

package time

import "strconv"

// A Month counts from January, which is 1.
type Month int

const (
	January Month = iota + 1
	February
	March
	April
	May
	June
	July
	August
	September
	October
	November
	December
)

// A Weekday counts from Sunday, which is 0.
type Weekday int

const (
	Sunday Weekday = iota
	Monday
	Tuesday
	Wednesday
	Thursday
	Friday
	Saturday
)

var monthNames = []string{
	"January", "February", "March", "April", "May", "June",
	"July", "August", "September", "October", "November", "December",
}

var weekdayNames = []string{"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"}

func (m Month) String() string {
	if m < January || m > December {
		return "%!Month(" + strconv.FormatUint(uint64(m), 10) + ")"
	}
	return monthNames[m-January]
}

func (d Weekday) String() string {
	if d < Sunday || d > Saturday {
		return "%!Weekday(" + strconv.FormatUint(uint64(d), 10) + ")"
	}
	return weekdayNames[d]
}

// The two conversions below start the year in March, which puts the leap day last. The months then have 153
// days in every five, and the calendar repeats after an era of 400 years. Howard Hinnant describes the method.
const (
	daysPerEra = 400*365 + 97
	// daysBefore1970 counts from 1 March of the year 0.
	daysBefore1970 = 719468
)

// dayNumber counts from 1 January 1970. A month or a day that is out of range carries over.
func dayNumber(year int, month Month, day int) int64 {
	extraYears, monthsSinceMarch := floorDivide(int64(month)-int64(March), 12)
	era, yearOfEra := floorDivide(int64(year)+extraYears, 400)
	dayOfYear := (153*monthsSinceMarch+2)/5 + int64(day) - 1
	return era*daysPerEra + daysBeforeYear(yearOfEra) + dayOfYear - daysBefore1970
}

// dateOf is the inverse of dayNumber.
func dateOf(number int64) (year int, month Month, day int) {
	era, dayOfEra := floorDivide(number+daysBefore1970, daysPerEra)
	yearOfEra := dayOfEra / 365
	if daysBeforeYear(yearOfEra) > dayOfEra {
		yearOfEra--
	}
	dayOfYear := dayOfEra - daysBeforeYear(yearOfEra)
	monthsSinceMarch := (5*dayOfYear + 2) / 153
	year, month = int(400*era+yearOfEra), March+Month(monthsSinceMarch)
	if month > December {
		year, month = year+1, month-12
	}
	return year, month, int(dayOfYear-(153*monthsSinceMarch+2)/5) + 1
}

func daysBeforeYear(yearOfEra int64) int64 {
	return 365*yearOfEra + yearOfEra/4 - yearOfEra/100 + yearOfEra/400
}

func daysInMonth(year int, month Month) int {
	return int(dayNumber(year, month+1, 1) - dayNumber(year, month, 1))
}

func weekdayOf(dayNumber int64) Weekday {
	_, weekday := floorDivide(dayNumber+int64(Thursday), 7)
	return Weekday(weekday)
}

// Date returns the instant at which the clocks of loc show the given time. A value that is out of range carries
// over, so 32 January is 1 February.
func Date(year int, month Month, day, hour, min, sec, nsec int, loc *Location) Time {
	if loc == nil {
		panic("time: missing Location in call to Date")
	}
	carry, nanoseconds := floorDivide(int64(nsec), nanosecondsPerSecond)
	shown := dayNumber(year, month, day)*secondsPerDay +
		int64(hour)*secondsPerHour + int64(min)*secondsPerMinute + int64(sec) + carry
	// The offset depends on the instant, which depends on the offset. A first guess is near enough to find it.
	guess := shown - int64(zoneAt(loc, shown).offset)
	return instant(shown-int64(zoneAt(loc, guess).offset), nanoseconds, loc)
}

// AddDate moves t in the calendar, and keeps its time of day. It carries over as Date does.
func (t Time) AddDate(years int, months int, days int) Time {
	year, month, day := t.Date()
	hour, min, sec := t.Clock()
	return Date(year+years, month+Month(months), day+days, hour, min, sec, t.Nanosecond(), t.Location())
}

// localDay gives the number of t's day, and the seconds since midnight, both in t's own place.
func localDay(t Time) (number, seconds int64) {
	_, offset := t.Zone()
	return floorDivide(t.Unix()+int64(offset), secondsPerDay)
}

func (t Time) Date() (year int, month Month, day int) {
	number, _ := localDay(t)
	return dateOf(number)
}

func (t Time) Year() int {
	year, _, _ := t.Date()
	return year
}

func (t Time) Month() Month {
	_, month, _ := t.Date()
	return month
}

func (t Time) Day() int {
	_, _, day := t.Date()
	return day
}

func (t Time) Weekday() Weekday {
	number, _ := localDay(t)
	return weekdayOf(number)
}

// YearDay is 1 on 1 January.
func (t Time) YearDay() int {
	number, _ := localDay(t)
	return int(number-dayNumber(t.Year(), January, 1)) + 1
}

// ISOWeek numbers weeks as ISO 8601 does: each starts on a Monday, and belongs to the year of its Thursday.
func (t Time) ISOWeek() (year, week int) {
	number, _ := localDay(t)
	daysSinceMonday := (weekdayOf(number) + 6) % 7
	thursday := number - int64(daysSinceMonday) + 3
	year, _, _ = dateOf(thursday)
	return year, int(thursday-dayNumber(year, January, 1))/7 + 1
}

func (t Time) Clock() (hour, min, sec int) { return t.Hour(), t.Minute(), t.Second() }

func (t Time) Hour() int   { return secondOfDay(t) / secondsPerHour }
func (t Time) Minute() int { return secondOfDay(t) / secondsPerMinute % 60 }
func (t Time) Second() int { return secondOfDay(t) % 60 }

func secondOfDay(t Time) int {
	_, seconds := localDay(t)
	return int(seconds)
}
