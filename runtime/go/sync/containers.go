// A map and a pool that many goroutines may share. On one thread they need no lock.

package sync

import "runtime"

// A Map maps any comparable value to any value.
type Map struct{ entries map[any]any }

// Load returns the value for key, and whether there is one.
func (m *Map) Load(key any) (value any, ok bool) {
	runtime.Poll()
	value, ok = m.entries[key]
	return value, ok
}

// Store sets the value for key.
func (m *Map) Store(key, value any) {
	if m.entries == nil {
		m.entries = map[any]any{}
	}
	m.entries[key] = value
}

// Delete removes key.
func (m *Map) Delete(key any) { delete(m.entries, key) }

// Clear removes all.
func (m *Map) Clear() { clear(m.entries) }

// LoadOrStore returns the value for key and true, or else stores value and returns that and false.
func (m *Map) LoadOrStore(key, value any) (actual any, loaded bool) {
	if actual, loaded = m.Load(key); loaded {
		return actual, true
	}
	m.Store(key, value)
	return value, false
}

// LoadAndDelete removes key, and returns what Load would have.
func (m *Map) LoadAndDelete(key any) (value any, loaded bool) {
	value, loaded = m.Load(key)
	m.Delete(key)
	return value, loaded
}

// Swap stores value, and returns what Load would have.
func (m *Map) Swap(key, value any) (previous any, loaded bool) {
	previous, loaded = m.Load(key)
	m.Store(key, value)
	return previous, loaded
}

// CompareAndSwap stores new if key has the value old.
func (m *Map) CompareAndSwap(key, old, new any) (swapped bool) {
	if value, ok := m.Load(key); !ok || value != old {
		return false
	}
	m.Store(key, new)
	return true
}

// CompareAndDelete removes key if it has the value old.
func (m *Map) CompareAndDelete(key, old any) (deleted bool) {
	if value, ok := m.Load(key); !ok || value != old {
		return false
	}
	m.Delete(key)
	return true
}

// Range calls f for each entry, until it returns false.
func (m *Map) Range(f func(key, value any) bool) {
	for key, value := range m.entries {
		if !f(key, value) {
			return
		}
	}
}

// A Pool keeps values for use again.
type Pool struct {
	// New makes a value when the pool has none.
	New  func() any
	free []any
}

// mostPooled bounds what a pool keeps, since the collector never empties one.
const mostPooled = 1024

// Get takes a value out.
func (p *Pool) Get() any {
	if last := len(p.free) - 1; last >= 0 {
		value := p.free[last]
		p.free[last], p.free = nil, p.free[:last]
		return value
	}
	if p.New == nil {
		return nil
	}
	return p.New()
}

// Put gives a value back.
func (p *Pool) Put(x any) {
	if x != nil && len(p.free) < mostPooled {
		p.free = append(p.free, x)
	}
}
