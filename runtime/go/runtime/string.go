package runtime

const replacementCharacter = '\uFFFD'

// viewOfString is the bytes of s themselves, so they must only be read.
func viewOfString(s string) []byte {
	return cast([]byte, SliceHeader{cast(pointer, s), len(s), len(s)})
}

func newBytes(length int) []byte {
	return cast([]byte, SliceHeader{c_front_allocate_bytes(int64(length), false), length, length})
}

func bytesToString(bytes []byte) string {
	if len(bytes) == 0 {
		return ""
	}
	own := newBytes(len(bytes))
	copy(own, bytes)
	return cast(string, own)
}

func stringToBytes(s string) []byte {
	bytes := newBytes(len(s))
	copy(bytes, s)
	return bytes
}

func stringToRunes(s string) []rune {
	count := 0
	for range s {
		count++
	}
	runes := make([]rune, 0, count)
	for _, r := range s {
		runes = append(runes, r)
	}
	return runes
}

func runesToString(runes []rune) string {
	length := 0
	for _, r := range runes {
		length += widthOf(validated(int64(r)))
	}
	bytes := newBytes(length)
	length = 0
	for _, r := range runes {
		length += encode(bytes[length:], validated(int64(r)))
	}
	return cast(string, bytes)
}

func runeToString(code int64) string {
	r := validated(code)
	bytes := newBytes(widthOf(r))
	encode(bytes, r)
	return cast(string, bytes)
}

func validated(code int64) rune {
	if code < 0 || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF) {
		return replacementCharacter
	}
	return rune(code)
}

func widthOf(r rune) int {
	switch {
	case r < 0x80:
		return 1
	case r < 0x800:
		return 2
	case r < 0x10000:
		return 3
	}
	return 4
}

// encode writes r in UTF-8, and gives its width. The first byte starts with a 1 for each byte.
func encode(to []byte, r rune) int {
	width := widthOf(r)
	for at := width - 1; at > 0; at-- {
		to[at] = 0x80 | byte(r)&0x3F
		r >>= 6
	}
	to[0] = byte(r)
	if width > 1 {
		to[0] |= 0xFF << (8 - width)
	}
	return width
}

// runeAt is the character that starts at a position within s, and its width.
func runeAt(s string, position int) (rune, int) {
	if first := s[position]; first < 0x80 {
		return rune(first), 1
	}
	return wideRune(s[position:])
}

// wideRune takes a byte that starts no valid sequence for a replacement character.
func wideRune(s string) (rune, int) {
	width := 2
	for width < 4 && s[0]&(0x80>>width) != 0 {
		width++
	}
	if s[0] < 0xC0 || s[0] >= 0xF8 || len(s) < width {
		return replacementCharacter, 1
	}
	r := rune(s[0] & (0x7F >> width))
	for at := 1; at < width; at++ {
		if s[at]&0xC0 != 0x80 {
			return replacementCharacter, 1
		}
		r = r<<6 | rune(s[at]&0x3F)
	}
	if widthOf(r) != width || validated(int64(r)) != r {
		return replacementCharacter, 1
	}
	return r, width
}
