// Lengths of time, exact to the nanosecond for about 292 years either way.

package time

import "strconv"

// A Duration is a number of nanoseconds.
type Duration int64

const (
	Nanosecond  Duration = 1
	Microsecond          = 1000 * Nanosecond
	Millisecond          = 1000 * Microsecond
	Second               = 1000 * Millisecond
	Minute               = 60 * Second
	Hour                 = 60 * Minute
)

const (
	longest      Duration = 1<<63 - 1
	mostNegative Duration = -1 << 63
)

// The duration in whole units.

func (d Duration) Nanoseconds() int64  { return int64(d) }
func (d Duration) Microseconds() int64 { return int64(d / Microsecond) }
func (d Duration) Milliseconds() int64 { return int64(d / Millisecond) }

// The duration in larger units, with a fraction.

func (d Duration) Seconds() float64 { return d.inUnitsOf(Second) }
func (d Duration) Minutes() float64 { return d.inUnitsOf(Minute) }
func (d Duration) Hours() float64   { return d.inUnitsOf(Hour) }

// inUnitsOf converts in two parts, because d may not fit a float64 exactly.
func (d Duration) inUnitsOf(unit Duration) float64 {
	return float64(d/unit) + float64(d%unit)/float64(unit)
}

// Abs returns d without its sign, or as near to that as fits.
func (d Duration) Abs() Duration {
	switch {
	case d == mostNegative:
		return longest
	case d < 0:
		return -d
	}
	return d
}

// Truncate rounds d towards zero, to a multiple of m if that is positive.
func (d Duration) Truncate(m Duration) Duration {
	if m <= 0 {
		return d
	}
	return d / m * m
}

// Round is like Truncate, but rounds to the nearest, and halves away from zero.
func (d Duration) Round(m Duration) Duration {
	inner := d.Truncate(m)
	switch dropped := (d - inner).Abs(); {
	case m <= 0 || dropped < m-dropped:
		return inner
	case d > 0 && inner > longest-m:
		return longest
	case d > 0:
		return inner + m
	case inner < mostNegative+m:
		return mostNegative
	}
	return inner - m
}

// String returns text such as 1h2m0.5s or 1.5ms.
func (d Duration) String() string {
	if d == 0 {
		return "0s"
	}
	sign, length := "", uint64(d)
	if d < 0 {
		sign, length = "-", -length
	}
	switch {
	case length < uint64(Microsecond):
		return sign + withFraction(length, Nanosecond) + "ns"
	case length < uint64(Millisecond):
		return sign + withFraction(length, Microsecond) + "µs"
	case length < uint64(Second):
		return sign + withFraction(length, Millisecond) + "ms"
	}
	return sign + hoursAndMinutes(length/uint64(Minute)) + withFraction(length%uint64(Minute), Second) + "s"
}

func hoursAndMinutes(minutes uint64) string {
	if minutes == 0 {
		return ""
	}
	text := strconv.FormatUint(minutes%60, 10) + "m"
	if minutes < 60 {
		return text
	}
	return strconv.FormatUint(minutes/60, 10) + "h" + text
}

// withFraction writes length in a unit that is a power of ten, with no
// trailing zeros.
func withFraction(length uint64, unit Duration) string {
	size := uint64(unit)
	text := strconv.AppendUint(nil, length/size, 10)
	if length%size != 0 {
		text = append(text, '.')
	}
	for length %= size; length != 0; length %= size {
		size /= 10
		text = append(text, byte('0'+length/size))
	}
	return string(text)
}
