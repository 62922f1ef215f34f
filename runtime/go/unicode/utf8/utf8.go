// Package utf8 converts between characters and their UTF-8 bytes.
//
// A byte that does not start a valid sequence decodes as RuneError with size
// 1, so decoding always makes progress. An invalid rune encodes as RuneError.
package utf8

import "internal/sys"

const (
	RuneError = '\uFFFD'     // stands for invalid input
	RuneSelf  = 0x80         // runes below this are a single byte
	MaxRune   = '\U0010FFFF' // the last code point
	UTFMax    = 4            // the most bytes in one character
)

// RuneStart reports whether b could be the first byte of a character.
func RuneStart(b byte) bool { return b&0xC0 != 0x80 }

// ValidRune reports whether r is a code point other than a UTF-16 surrogate.
func ValidRune(r rune) bool { return 0 <= r && r < 0xD800 || 0xDFFF < r && r <= MaxRune }

// RuneLen returns the number of bytes in r, or -1 if r is invalid.
func RuneLen(r rune) int {
	switch {
	case !ValidRune(r):
		return -1
	case r < RuneSelf:
		return 1
	case r < 0x800:
		return 2
	case r < 0x10000:
		return 3
	}
	return 4
}

// AppendRune adds the bytes of r to p.
func AppendRune(p []byte, r rune) []byte {
	if 0 <= r && r < RuneSelf {
		return append(p, byte(r))
	}
	return appendSequence(p, r)
}

func appendSequence(p []byte, r rune) []byte {
	if !ValidRune(r) {
		r = RuneError
	}
	size := uint(RuneLen(r))
	shift := 6 * (size - 1)
	// The first byte starts with as many one bits as the sequence has bytes.
	p = append(p, ^(byte(0xFF)>>size)|byte(r>>shift))
	for shift > 0 {
		shift -= 6
		p = append(p, 0x80|byte(r>>shift)&0x3F)
	}
	return p
}

// EncodeRune writes r at the start of p, which must have room, and returns
// the number of bytes.
func EncodeRune(p []byte, r rune) int {
	size := len(AppendRune(p[:0:len(p)], r))
	_ = p[size-1] // panics if the bytes went elsewhere for lack of room
	return size
}

// DecodeRuneInString returns the first character of s and its size in bytes,
// which is 0 only if s is empty.
func DecodeRuneInString(s string) (r rune, size int) {
	if s != "" && s[0] < RuneSelf {
		return rune(s[0]), 1
	}
	return decodeSequence(s)
}

func decodeSequence(s string) (r rune, size int) {
	if s == "" {
		return RuneError, 0
	}
	size = promisedSize(s[0])
	if size == 1 || size > len(s) {
		return RuneError, 1
	}
	r = rune(s[0] & (0x7F >> uint(size)))
	for i := 1; i < size; i++ {
		if RuneStart(s[i]) {
			return RuneError, 1
		}
		r = r<<6 | rune(s[i]&0x3F)
	}
	if RuneLen(r) != size { // only the shortest encoding is valid
		return RuneError, 1
	}
	return r, size
}

// promisedSize is the length of the sequence that a first byte announces.
func promisedSize(first byte) int {
	switch {
	case first < 0xC2 || first > 0xF4:
		return 1
	case first < 0xE0:
		return 2
	case first < 0xF0:
		return 3
	}
	return 4
}

// DecodeLastRuneInString is like DecodeRuneInString, for the last character.
func DecodeLastRuneInString(s string) (r rune, size int) {
	if s == "" {
		return RuneError, 0
	}
	start := len(s) - 1
	for start > 0 && len(s)-start < UTFMax && !RuneStart(s[start]) {
		start--
	}
	if r, size = DecodeRuneInString(s[start:]); start+size == len(s) {
		return r, size
	}
	return DecodeRuneInString(s[len(s)-1:])
}

// FullRuneInString reports whether more bytes could not change how the start
// of s decodes.
func FullRuneInString(s string) bool {
	switch {
	case s == "":
		return false
	case len(s) >= promisedSize(s[0]):
		return true
	}
	return len(s) > 1 && !canFollow(s[0], s[1]) || len(s) > 2 && RuneStart(s[2])
}

// canFollow reports whether some valid sequence starts with these two bytes.
func canFollow(first, second byte) bool {
	switch first {
	case 0xE0:
		return 0xA0 <= second && second <= 0xBF
	case 0xED:
		return 0x80 <= second && second <= 0x9F
	case 0xF0:
		return 0x90 <= second && second <= 0xBF
	case 0xF4:
		return 0x80 <= second && second <= 0x8F
	}
	return !RuneStart(second)
}

// RuneCountInString returns the number of characters in s.
func RuneCountInString(s string) (n int) {
	for range s {
		n++
	}
	return n
}

// ValidString reports whether all of s is valid UTF-8.
func ValidString(s string) bool {
	for s != "" {
		r, size := DecodeRuneInString(s)
		if r == RuneError && size == 1 {
			return false
		}
		s = s[size:]
	}
	return true
}

// DecodeRune is DecodeRuneInString for bytes.
func DecodeRune(p []byte) (r rune, size int) { return DecodeRuneInString(sys.StringOf(p)) }

// DecodeLastRune is DecodeLastRuneInString for bytes.
func DecodeLastRune(p []byte) (r rune, size int) { return DecodeLastRuneInString(sys.StringOf(p)) }

// FullRune is FullRuneInString for bytes.
func FullRune(p []byte) bool { return FullRuneInString(sys.StringOf(p)) }

// RuneCount is RuneCountInString for bytes.
func RuneCount(p []byte) int { return RuneCountInString(sys.StringOf(p)) }

// Valid is ValidString for bytes.
func Valid(p []byte) bool { return ValidString(sys.StringOf(p)) }
