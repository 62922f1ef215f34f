// Package time has instants, lengths of time, the calendar and time zones.
//
// This file has instants, and the arithmetic that needs no calendar.
package time

import (
	"internal/sys"
	"math/bits"
	"runtime"
)

// A Time is an instant, and the place whose clocks show it. Its zero value is the start of the year 1, UTC.
//
// A Time from Now also has a reading of the monotonic clock, which nobody can set. Two such times are compared
// and subtracted by those readings, so a measurement is right even if the date is changed in the middle of it.
//
// fmt shows the fields of a Time that is in an unexported field, so they are the ones that Go prints.
type Time struct {
	// The low 30 bits are the nanoseconds. If the top bit is set, those between are the seconds since 1970.
	wall uint64
	// With that bit, the monotonic reading. Without it, the seconds since the year 1.
	ext int64
	// Nil stands for UTC.
	loc *Location
}

const (
	monotonicBit   = 1 << 63
	nanosecondBits = 30

	nanosecondsPerSecond = 1000000000
	secondsPerMinute     = 60
	secondsPerHour       = 60 * secondsPerMinute
	secondsPerDay        = 24 * secondsPerHour

	// secondsBefore1970 counts from the start of the year 1.
	secondsBefore1970 int64 = 719162 * secondsPerDay
)

// programStart is what monotonic readings count from.
var programStart = sys.MonotonicNow()

// Now returns the present instant, in the local zone.
func Now() Time {
	// A goroutine that watches the clock lets the others run.
	runtime.Poll()
	return now()
}

func now() Time {
	seconds, nanoseconds := floorDivide(sys.Now(), nanosecondsPerSecond)
	return withReading(Unix(seconds, nanoseconds), sys.MonotonicNow()-programStart)
}

// withReading adds a monotonic reading to t. There is room for one from 1970 to 2242.
func withReading(t Time, reading int64) Time {
	seconds := t.Unix()
	if seconds < 0 || seconds >= 1<<33 {
		return t
	}
	return Time{monotonicBit | uint64(seconds)<<nanosecondBits | uint64(t.Nanosecond()), reading, t.loc}
}

func withoutReading(t Time) Time { return instant(t.Unix(), int64(t.Nanosecond()), t.loc) }

func haveReadings(t, u Time) bool { return t.wall&u.wall&monotonicBit != 0 }

// instant counts from 1970. It takes any number of nanoseconds.
func instant(seconds, nanoseconds int64, loc *Location) Time {
	carry, nanoseconds := floorDivide(nanoseconds, nanosecondsPerSecond)
	if loc == &utcLocation {
		loc = nil
	}
	return Time{uint64(nanoseconds), seconds + carry + secondsBefore1970, loc}
}

// floorDivide rounds down, where / rounds towards zero. So the remainder is never negative.
func floorDivide(a, b int64) (quotient, remainder int64) {
	if a%b < 0 {
		return a/b - 1, a%b + b
	}
	return a / b, a % b
}

// The local time that is so long after the start of 1970, UTC.

func Unix(sec int64, nsec int64) Time { return instant(sec, nsec, Local) }
func UnixMilli(msec int64) Time       { return Unix(msec/1e3, msec%1e3*1e6) }
func UnixMicro(usec int64) Time       { return Unix(usec/1e6, usec%1e6*1e3) }

// Unix returns the seconds since the start of 1970, UTC.
func (t Time) Unix() int64 {
	if t.wall&monotonicBit != 0 {
		return int64(t.wall &^ monotonicBit >> nanosecondBits)
	}
	return t.ext - secondsBefore1970
}

// The same in smaller units.

func (t Time) UnixMilli() int64 { return t.Unix()*1e3 + int64(t.Nanosecond())/1e6 }
func (t Time) UnixMicro() int64 { return t.Unix()*1e6 + int64(t.Nanosecond())/1e3 }
func (t Time) UnixNano() int64  { return t.Unix()*1e9 + int64(t.Nanosecond()) }

// Nanosecond returns how far t is into its second.
func (t Time) Nanosecond() int { return int(t.wall & (1<<nanosecondBits - 1)) }

// IsZero reports whether t is the instant of the zero Time.
func (t Time) IsZero() bool { return t.Equal(Time{}) }

// Compare returns -1 if t is before u, 1 if it is after, and otherwise 0.
func (t Time) Compare(u Time) int {
	a, b := t.Unix()+secondsBefore1970, u.Unix()+secondsBefore1970
	if haveReadings(t, u) {
		a, b = t.ext, u.ext
	} else if a == b {
		a, b = int64(t.Nanosecond()), int64(u.Nanosecond())
	}
	switch {
	case a < b:
		return -1
	case a > b:
		return 1
	}
	return 0
}

// The order of two instants. Unlike ==, Equal takes no notice of their places.

func (t Time) Before(u Time) bool { return t.Compare(u) < 0 }
func (t Time) After(u Time) bool  { return t.Compare(u) > 0 }
func (t Time) Equal(u Time) bool  { return t.Compare(u) == 0 }

// Add returns the instant d after t.
func (t Time) Add(d Duration) Time {
	sum := instant(t.Unix()+int64(d/Second), int64(t.Nanosecond())+int64(d%Second), t.loc)
	reading := t.ext + int64(d)
	hasOverflowed := (reading < t.ext) != (d < 0)
	if t.wall&monotonicBit == 0 || hasOverflowed {
		return sum
	}
	return withReading(sum, reading)
}

// Sub returns how long after u t is, or as near to that as a Duration can be.
func (t Time) Sub(u Time) Duration {
	d := Duration(t.Unix()-u.Unix())*Second + Duration(t.Nanosecond()-u.Nanosecond())
	if haveReadings(t, u) {
		d = Duration(t.ext - u.ext)
	}
	switch {
	case u.Add(d).Equal(t):
		return d
	case t.Before(u):
		return mostNegative
	}
	return longest
}

// How long ago t was, and how long it is until t.

func Since(t Time) Duration { return Now().Sub(t) }
func Until(t Time) Duration { return t.Sub(Now()) }

// Truncate rounds t down to a multiple of d since the zero Time, if d is positive. It drops the monotonic reading.
func (t Time) Truncate(d Duration) Time {
	t = withoutReading(t)
	if d <= 0 {
		return t
	}
	return t.Add(-pastMultiple(t, d))
}

// Round is like Truncate, but rounds to the nearest, and halves up.
func (t Time) Round(d Duration) Time {
	t = withoutReading(t)
	if d <= 0 {
		return t
	}
	past := pastMultiple(t, d)
	if past < d-past {
		return t.Add(-past)
	}
	return t.Add(d - past)
}

// pastMultiple is t modulo d. The nanoseconds since the year 1 need more than 64 bits.
func pastMultiple(t Time, d Duration) Duration {
	_, seconds := floorDivide(t.Unix()+secondsBefore1970, int64(d))
	high, low := bits.Mul64(uint64(seconds), nanosecondsPerSecond)
	return Duration((bits.Rem64(high, low, uint64(d)) + uint64(t.Nanosecond())) % uint64(d))
}
