package runtime

// A map is an open hash table whose slots are in groups of eight. Each slot has a control byte, which says
// that it is empty, deleted, or full, and if full holds seven bits of the key's hash. The eight bytes of a
// group are one word, so they are all compared at once, and few keys are ever looked at in vain.
//
// Entries never move within a table. Growing makes a new one, and leaves the old to any loop that is
// still going through it.

const (
	groupSize = 8

	empty   = 0x00
	deleted = 0x01
	full    = 0x80

	lowBits  = 0x0101010101010101
	highBits = 0x8080808080808080
)

type entry[Element any, Key comparable] struct {
	key   Key
	value Element
}

type table struct {
	controls *uint64
	entries  pointer
	// lastGroup is one less than a power of two.
	lastGroup uint64
}

type hashMap struct {
	table
	count int64
	// room is how many more empty slots may be filled before the table must grow.
	room int64
}

// zeroBytes has the high bit set in each byte of word that is zero.
func zeroBytes(word uint64) uint64 { return ^((word&^highBits + ^uint64(highBits)) | word) & highBits }

// firstOf is the index of the lowest byte whose high bit is set in matches.
func firstOf(matches uint64) uint64 { return ((matches & -matches) >> 7) * 0x0001020304050607 >> 56 }

func controlFor(hash uint64) uint64 { return full | hash>>57 }

func (t *table) control(slot uint64) uint64 {
	return *advance(t.controls, slot/groupSize) >> (slot % groupSize * 8) & 0xFF
}

func (t *table) setControl(slot, control uint64) {
	word, shift := advance(t.controls, slot/groupSize), slot%groupSize*8
	*word = *word&^(0xFF<<shift) | control<<shift
}

// freeSlot is the first slot that is not full, of those where a key with this hash is looked for.
func (t *table) freeSlot(hash uint64) uint64 {
	for group, step := hash&t.lastGroup, uint64(1); ; group, step = (group+step)&t.lastGroup, step+1 {
		if free := ^*advance(t.controls, group) & highBits; free != 0 {
			return group*groupSize + firstOf(free)
		}
	}
}

// renew gives m an empty table with room for count entries. It is never more than seven eighths full.
func (m *hashMap) renew(count, entrySize int64, holdsPointers bool) {
	groups := int64(1)
	for groups*(groupSize-1) < count {
		groups *= 2
	}
	m.controls = cast(*uint64, c_front_allocate_bytes(groups*groupSize, false))
	m.entries = c_front_allocate_bytes(groups*groupSize*entrySize, holdsPointers)
	m.lastGroup, m.room = uint64(groups-1), groups*(groupSize-1)-m.count
}

// makeMap does not take a huge size at its word, since it is only a hint. The result is a *hashMap.
func makeMap[Element any, Key comparable](count int64) *entry[Element, Key] {
	const mostBytesAhead = 1 << 30
	m := new(hashMap)
	if count > 0 && count <= mostBytesAhead/(sizeOf(entry[Element, Key])+1) {
		m.renew(count, sizeOf(entry[Element, Key]), holdsPointers(entry[Element, Key]))
	}
	return cast(*entry[Element, Key], m)
}

func mapLength(m *hashMap) int {
	if m == nil {
		return 0
	}
	return int(m.count)
}

func isEmpty(m *hashMap) bool { return m == nil || m.count == 0 }

// requireHashable is for a key that is sought in an empty map. Go words that panic in another way.
func requireHashable[Key comparable](key Key) {
	isMapEmpty = true
	_ = hashOf(key)
	isMapEmpty = false
}

// find gives the entry for key and its slot, or nil.
func find[Element any, Key comparable](m *hashMap, key Key, hash uint64) (*entry[Element, Key], uint64) {
	if isEmpty(m) {
		return nil, 0
	}
	wanted := controlFor(hash) * lowBits
	for group, step := hash&m.lastGroup, uint64(1); ; group, step = (group+step)&m.lastGroup, step+1 {
		controls := *advance(m.controls, group)
		for matches := zeroBytes(controls ^ wanted); matches != 0; matches &= matches - 1 {
			slot := group*groupSize + firstOf(matches)
			if found := advance(cast(*entry[Element, Key], m.entries), slot); found.key == key {
				return found, slot
			}
		}
		if zeroBytes(controls) != 0 {
			return nil, 0
		}
	}
}

func mapGet[Element any, Key comparable](m *hashMap, key Key) Element {
	value, _ := mapLookUp[Element, Key](m, key)
	return value
}

func mapLookUp[Element any, Key comparable](m *hashMap, key Key) (Element, bool) {
	if isEmpty(m) {
		requireHashable(key)
	} else if found, _ := find[Element, Key](m, key, mixed(hashOf(key))); found != nil {
		return found.value, true
	}
	var zero Element
	return zero, false
}

func mapSet[Element any, Key comparable](m *hashMap, key Key, value Element, line int32) {
	*mapSlot[Element](m, key, line) = value
}

// mapSlot is where the value for key is kept. If there was none, there is now a zero.
func mapSlot[Element any, Key comparable](m *hashMap, key Key, line int32) *Element {
	if m == nil {
		failOnNilMap(line)
	}
	hash := mixed(hashOf(key))
	found, _ := find[Element, Key](m, key, hash)
	if found == nil {
		found = add[Element, Key](m, hash)
	}
	// Equal keys may still differ, as 0 and -0 do, and Go keeps the later.
	found.key = key
	return &found.value
}

func failOnNilMap(line int32) { startPanic(&fault{"assignment to entry in nil map"}, line) }

func add[Element any, Key comparable](m *hashMap, hash uint64) *entry[Element, Key] {
	if m.room == 0 {
		grow(m, cast(*entry[Element, Key], m.entries))
	}
	slot := m.freeSlot(hash)
	if m.control(slot) == empty {
		m.room--
	}
	m.setControl(slot, controlFor(hash))
	m.count++
	return advance(cast(*entry[Element, Key], m.entries), slot)
}

// grow moves the entries to a table with room for as many again. That also clears away deleted slots.
func grow[Element any, Key comparable](m *hashMap, entries *entry[Element, Key]) {
	old := mapCursor(m)
	m.renew(2*m.count, sizeOf(entry[Element, Key]), holdsPointers(entry[Element, Key]))
	for old.advance() {
		moved := advance(entries, old.next-1)
		hash := mixed(hashOf(moved.key))
		slot := m.freeSlot(hash)
		m.setControl(slot, controlFor(hash))
		*advance(cast(*entry[Element, Key], m.entries), slot) = *moved
	}
}

func mapDelete[Element any, Key comparable](m *hashMap, key Key) {
	if isEmpty(m) {
		requireHashable(key)
		return
	}
	found, slot := find[Element, Key](m, key, mixed(hashOf(key)))
	if found == nil {
		return
	}
	*found = entry[Element, Key]{}
	m.count--
	// No search has ever gone past a group that still has an empty slot.
	if zeroBytes(*advance(m.controls, slot/groupSize)) != 0 {
		m.setControl(slot, empty)
		m.room++
	} else {
		m.setControl(slot, deleted)
	}
}

// mapClear also empties the old table, for any loop that is going through it.
func mapClear(m *hashMap) {
	if m != nil && m.controls != nil {
		c_front_clear_bytes(cast(pointer, m.controls), int64(m.lastGroup+1)*groupSize)
		*m = hashMap{}
	}
}

// cursor goes through the table that a map had when a loop began.
type cursor struct {
	table
	next uint64
}

func mapCursor(m *hashMap) cursor {
	if m == nil {
		return cursor{}
	}
	return cursor{table: m.table}
}

// advance moves past the next full slot, if there is one.
func (c *cursor) advance() bool {
	for c.controls != nil && c.next/groupSize <= c.lastGroup {
		c.next++
		if c.control(c.next-1) >= full {
			return true
		}
	}
	return false
}

// mapNext is the next entry, or nil. Once the map has grown, each of the old keys is looked up again.
func mapNext[Element any, Key comparable](m *hashMap, c *cursor) *entry[Element, Key] {
	for c.advance() {
		next := advance(cast(*entry[Element, Key], c.entries), c.next-1)
		if c.entries == m.entries || next.key != next.key {
			return next
		}
		if current, _ := find[Element, Key](m, next.key, mixed(hashOf(next.key))); current != nil {
			return current
		}
	}
	return nil
}

// MapLength is the length of any map.
func MapLength(m pointer) int { return mapLength(cast(*hashMap, m)) }

// MapEntries is the address of each entry in a map of type t.
func MapEntries(t *Type, m pointer) (entries []pointer) {
	for c := mapCursor(cast(*hashMap, m)); c.advance(); {
		entries = append(entries, Offset(c.entries, int64(c.next-1)*t.Elem.Size))
	}
	return entries
}
