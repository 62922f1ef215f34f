// Package time measures and waits. It knows nothing of calendars or zones.
//
// This file has instants, to the nanosecond, as the system's clock gives them.
package time

import "internal/sys"

// A Time is an instant. Its zero value is the start of 1970, UTC.
type Time struct{ sinceEpoch Duration }

// Now returns the present instant.
func Now() Time { return Time{Duration(sys.Now())} }

// Since returns how long ago t was.
func Since(t Time) Duration { return Now().Sub(t) }

// Sleep waits for at least d.
func Sleep(d Duration) {
	if d > 0 {
		sys.Sleep(int64(d))
	}
}

// Sub returns how long after u t is.
func (t Time) Sub(u Time) Duration { return t.sinceEpoch - u.sinceEpoch }

// Add returns the instant d after t.
func (t Time) Add(d Duration) Time { return Time{t.sinceEpoch + d} }

// The order of two instants.

func (t Time) Before(u Time) bool { return t.sinceEpoch < u.sinceEpoch }
func (t Time) After(u Time) bool  { return t.sinceEpoch > u.sinceEpoch }
func (t Time) Equal(u Time) bool  { return t == u }

// The time since the start of 1970, UTC, in seconds and smaller units.

func (t Time) Unix() int64      { return int64(t.sinceEpoch / Second) }
func (t Time) UnixMilli() int64 { return t.sinceEpoch.Milliseconds() }
func (t Time) UnixMicro() int64 { return t.sinceEpoch.Microseconds() }
func (t Time) UnixNano() int64  { return t.sinceEpoch.Nanoseconds() }
