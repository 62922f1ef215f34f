package runtime

// Equality and hashing, for values whose types are known only from their descriptors.

func c_front_compare_bytes(left, right pointer, size int64) int32
func c_front_hash_bytes(start pointer, size int64) uint64

func equalInterfaces(a, b Boxed, line int32) bool {
	t := a.Type()
	switch {
	case t != b.Type():
		return false
	case t == nil || t.Kind == Pointer || t.Kind == Chan:
		return t == nil || a.Data == b.Data
	case !t.IsComparable:
		startPanic(&fault{"runtime error: comparing uncomparable type " + t.Name}, line)
	}
	return equalAt(t, a.Data, b.Data, line)
}

func equalAt(t *Type, a, b pointer, line int32) bool {
	switch t.Kind {
	case Float:
		return t.FloatAt(a) == t.FloatAt(b)
	case String:
		return *cast(*string, a) == *cast(*string, b)
	case Interface:
		return equalInterfaces(*cast(*Boxed, a), *cast(*Boxed, b), line)
	case Pointer, Chan:
		return *cast(*pointer, a) == *cast(*pointer, b)
	case Array:
		for at := int64(0); at < t.Size; at += t.Elem.Size {
			if !equalAt(t.Elem, Offset(a, at), Offset(b, at), line) {
				return false
			}
		}
		return true
	case Struct, Complex:
		for _, field := range t.Fields {
			if field.counts() && !equalAt(field.Type, Offset(a, field.Offset), Offset(b, field.Offset), line) {
				return false
			}
		}
		return true
	}
	return c_front_compare_bytes(a, b, t.Size) == 0
}

// counts says whether the field can tell two structs apart.
func (f Field) counts() bool { return f.Name != "_" && f.Type.Size > 0 }

// isMapEmpty is set while requireHashable hashes a key.
var isMapEmpty bool

func hashInterface(value Boxed) uint64 {
	t := value.Type()
	switch {
	case t == nil:
		return 0
	case t.Kind == Pointer || t.Kind == Chan:
		return hashOf(value.Data)
	case !t.IsComparable && isMapEmpty:
		isMapEmpty = false
		panic(&fault{"hash of unhashable type: " + t.Name})
	case !t.IsComparable:
		panic(&fault{"runtime error: hash of unhashable type " + t.Name})
	}
	return hashAt(t, value.Data)
}

func hashAt(t *Type, p pointer) (hash uint64) {
	switch t.Kind {
	case Float:
		return hashOf(t.FloatAt(p))
	case String:
		return hashOf(*cast(*string, p))
	case Interface:
		return hashInterface(*cast(*Boxed, p))
	case Pointer, Chan:
		return hashOf(*cast(*pointer, p))
	case Array:
		for at := int64(0); at < t.Size; at += t.Elem.Size {
			hash = mixed(hash) + hashAt(t.Elem, Offset(p, at))
		}
		return hash
	case Struct, Complex:
		for _, field := range t.Fields {
			if field.counts() {
				hash = mixed(hash) + hashAt(field.Type, Offset(p, field.Offset))
			}
		}
		return hash
	}
	return c_front_hash_bytes(p, t.Size)
}

// mixed makes every bit of the result depend on every bit of hash.
func mixed(hash uint64) uint64 {
	hash *= 0x9E3779B97F4A7C15
	hash ^= hash >> 32
	hash *= 0xD6E8FEB86659FD93
	return hash ^ hash>>32
}
