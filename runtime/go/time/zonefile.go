// Loading a Location from the host's database of time zones, whose files are in the format TZif of RFC 8536.

package time

import (
	"errors"
	"internal/sys"
	"internal/syscall"
)

var zoneFolders = []string{"/usr/share/zoneinfo/", "/usr/share/lib/zoneinfo/", "/etc/zoneinfo/"}

// LoadLocation returns the place that has a name such as "Asia/Shanghai". It also knows "", "UTC" and "Local".
func LoadLocation(name string) (*Location, error) {
	switch name {
	case "", "UTC":
		return UTC, nil
	case "Local":
		return Local, nil
	}
	if leavesFolder(name) {
		return nil, errors.New("time: invalid location name")
	}
	for _, folder := range zoneFolders {
		data, err := readZoneFile(folder + name)
		if err == nil {
			return LoadLocationFromTZData(name, data)
		}
		if err != syscall.ENOENT {
			return nil, err
		}
	}
	return nil, errors.New("unknown time zone " + name)
}

func leavesFolder(name string) bool {
	for i := range len(name) {
		if hasPrefix(name[i:], "..") {
			return true
		}
	}
	return name[0] == '/' || name[0] == '\\'
}

// hostLocation falls back on UTC.
func hostLocation() Location {
	name, isSet := syscall.Getenv("TZ")
	if hasPrefix(name, ":") {
		name = name[1:]
	}
	var l *Location
	switch {
	case !isSet || name == "/etc/localtime":
		data, _ := readZoneFile("/etc/localtime")
		l, _ = LoadLocationFromTZData("Local", data)
	case hasPrefix(name, "/"):
		data, _ := readZoneFile(name)
		l, _ = LoadLocationFromTZData(name, data)
	case name != "Local":
		l, _ = LoadLocation(name)
	}
	if l == nil {
		return utcLocation
	}
	return *l
}

func readZoneFile(path string) ([]byte, error) {
	// Real files have a few kilobytes. The limit stops one that has no end.
	const largest = 1 << 20
	descriptor, err := syscall.Open(path, 0, 0)
	if err != nil {
		return nil, err
	}
	var data []byte
	chunk := make([]byte, 4<<10)
	for n := 1; n > 0 && len(data) < largest; {
		n, err = syscall.Read(descriptor, chunk, syscall.AtPosition)
		data = append(data, chunk[:n]...)
	}
	syscall.Close(descriptor)
	return data, err
}

// A zoneReader takes the parts of a file in turn. Once one is missing, all the rest are empty.
type zoneReader struct {
	rest     string
	isBroken bool
}

func (r *zoneReader) take(size int64) string {
	if size < 0 || size > int64(len(r.rest)) {
		r.rest, r.isBroken = "", true
		return ""
	}
	part := r.rest[:size]
	r.rest = r.rest[size:]
	return part
}

// number reads a signed number that has its highest byte first.
func (r *zoneReader) number(size int64) int64 {
	var n int64
	for _, b := range []byte(r.take(size)) {
		n = n<<8 | int64(b)
	}
	unused := 64 - 8*size
	return n << unused >> unused
}

// A zoneBlock holds the tables of a file, not yet decoded.
type zoneBlock struct {
	hasSuccessor                  bool
	times, indices, zones, labels string
}

func (r *zoneReader) block(timeSize int64) zoneBlock {
	if r.take(4) != "TZif" {
		r.isBroken = true
	}
	b := zoneBlock{hasSuccessor: r.number(1) != 0}
	r.take(15)
	flagCount, leapCount := r.number(4)+r.number(4), r.number(4)
	timeCount, zoneCount, labelsSize := r.number(4), r.number(4), r.number(4)
	b.times = r.take(timeCount * timeSize)
	b.indices = r.take(timeCount)
	b.zones = r.take(zoneCount * 6)
	b.labels = r.take(labelsSize)
	r.take(leapCount*(timeSize+4) + flagCount)
	return b
}

// LoadLocationFromTZData makes a place from the content of a file of the database.
func LoadLocationFromTZData(name string, data []byte) (*Location, error) {
	r := zoneReader{rest: string(data)}
	// All but the oldest files have their tables twice, the second time with times of 64 bits.
	timeSize := int64(4)
	b := r.block(timeSize)
	if b.hasSuccessor {
		timeSize = 8
		b = r.block(timeSize)
	}
	l := &Location{name: name}
	if r.isBroken || !decodeZones(l, b) || !decodeTransitions(l, b, timeSize) {
		return nil, errors.New("malformed time zone information")
	}
	// The rule is on a line of its own at the end.
	if len(r.rest) > 2 {
		l.rule = parseZoneRule(r.rest[1 : len(r.rest)-1])
	}
	return l, nil
}

func decodeZones(l *Location, b zoneBlock) bool {
	for r := (zoneReader{rest: b.zones}); r.rest != ""; {
		offset, isDST, start := r.number(4), r.number(1) != 0, int(byte(r.number(1)))
		if start >= len(b.labels) {
			return false
		}
		label := b.labels[start:]
		if end := sys.IndexByte(label, 0); end >= 0 {
			label = label[:end]
		}
		l.zones = append(l.zones, zone{label, int(offset), isDST})
	}
	return len(l.zones) > 0
}

func decodeTransitions(l *Location, b zoneBlock, timeSize int64) bool {
	times := zoneReader{rest: b.times}
	for _, index := range []byte(b.indices) {
		if int(index) >= len(l.zones) {
			return false
		}
		l.transitions = append(l.transitions, transition{times.number(timeSize), l.zones[index]})
	}
	return true
}
