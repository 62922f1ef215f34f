// Places, and the zone that each keeps at a given instant.

package time

// A Location is a place with its history of zones. Berlin, for one, goes between CET and CEST.
type Location struct {
	name string
	// The first zone holds before any transition. With no zones, the place keeps UTC.
	zones       []zone
	transitions []transition
	// If there is a rule, it holds after the last transition.
	rule *zoneRule
}

type zone struct {
	name string
	// offset is in seconds east of UTC.
	offset int
	isDST  bool
}

// A transition is the instant, in seconds since 1970, from which a zone holds.
type transition struct {
	when int64
	zone zone
}

var utcLocation = Location{name: "UTC"}

// localLocation has no name until it has been loaded, which a program that only measures time never needs.
var localLocation Location

var UTC *Location = &utcLocation

// Local is the host's place: the one that the variable TZ names, or else the one in /etc/localtime.
var Local *Location = &localLocation

// loaded gives a Location whose fields can be read.
func loaded(l *Location) *Location {
	if l == nil {
		return &utcLocation
	}
	if l == &localLocation && l.name == "" {
		localLocation = hostLocation()
	}
	return l
}

func (l *Location) String() string { return loaded(l).name }

// unnamedZones makes two times that were parsed from the same text equal under ==.
var unnamedZones = map[int]*Location{}

// FixedZone returns a place that is always offset seconds east of UTC.
func FixedZone(name string, offset int) *Location {
	l := &Location{name: name, zones: []zone{{name: name, offset: offset}}}
	if name != "" || offset%secondsPerHour != 0 {
		return l
	}
	if unnamedZones[offset] == nil {
		unnamedZones[offset] = l
	}
	return unnamedZones[offset]
}

func zoneAt(l *Location, when int64) zone {
	l = loaded(l)
	// A binary search for the number of transitions that have happened.
	low, high := 0, len(l.transitions)
	for low < high {
		if middle := (low + high) / 2; l.transitions[middle].when <= when {
			low = middle + 1
		} else {
			high = middle
		}
	}
	switch {
	case low == len(l.transitions) && l.rule != nil:
		return zoneByRule(l.rule, when)
	case low > 0:
		return l.transitions[low-1].zone
	case len(l.zones) > 0:
		return l.zones[0]
	}
	return zone{name: "UTC"}
}

// offsetNamed finds a zone by its abbreviation. Where that has had several meanings, it prefers the one that
// held when the clocks showed the given time.
func offsetNamed(l *Location, name string, shown int64) (offset int, found bool) {
	for _, candidate := range loaded(l).zones {
		if candidate.name != name {
			continue
		}
		if actual := zoneAt(l, shown-int64(candidate.offset)); actual.name == name {
			return actual.offset, true
		}
		if !found {
			offset, found = candidate.offset, true
		}
	}
	return offset, found
}

// In returns the same instant, as the clocks of loc show it.
func (t Time) In(loc *Location) Time {
	if loc == nil {
		panic("time: missing Location in call to Time.In")
	}
	return instant(t.Unix(), int64(t.Nanosecond()), loc)
}

func (t Time) UTC() Time   { return t.In(&utcLocation) }
func (t Time) Local() Time { return t.In(Local) }

func (t Time) Location() *Location {
	if t.loc == nil {
		return UTC
	}
	return t.loc
}

// Zone returns the abbreviation of the zone that holds at t, and its seconds east of UTC.
func (t Time) Zone() (name string, offset int) {
	z := zoneAt(t.loc, t.Unix())
	return z.name, z.offset
}

// IsDST reports whether t is in daylight saving time.
func (t Time) IsDST() bool { return zoneAt(t.loc, t.Unix()).isDST }
