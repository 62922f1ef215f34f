// Making a new string from an old one. Each result is built in a buffer that
// nothing else holds, so it becomes a string without a copy.

package strings

import (
	"internal/sys"
	"unicode"
	"unicode/utf8"
)

// Clone returns a copy of s that shares no memory with it.
func Clone(s string) string { return sys.StringOf(append([]byte(nil), s...)) }

// Repeat returns count copies of s.
func Repeat(s string, count int) string {
	if count < 0 {
		panic("strings: negative Repeat count")
	}
	if count == 0 || s == "" {
		return ""
	}
	if len(s) > int(^uint(0)>>1)/count {
		panic("strings: Repeat output length overflow")
	}
	text := make([]byte, len(s)*count)
	for filled := copy(text, s); filled < len(text); {
		filled += copy(text[filled:], text[:filled])
	}
	return sys.StringOf(text)
}

// Map replaces each character of s by what mapping returns for it, and drops
// the character if that is negative.
func Map(mapping func(rune) rune, s string) string {
	text := make([]byte, 0, len(s))
	for _, c := range s {
		if c = mapping(c); c >= 0 {
			text = utf8.AppendRune(text, c)
		}
	}
	return sys.StringOf(text)
}

// ToUpper returns s in upper case.
func ToUpper(s string) string {
	if isASCII(s) {
		return switchCase(s, 'a', 'z')
	}
	return Map(unicode.ToUpper, s)
}

// ToLower returns s in lower case.
func ToLower(s string) string {
	if isASCII(s) {
		return switchCase(s, 'A', 'Z')
	}
	return Map(unicode.ToLower, s)
}

// ToTitle returns s with every letter in title case, which is nearly always
// upper case.
func ToTitle(s string) string { return Map(unicode.ToTitle, s) }

func isASCII(s string) bool {
	var seen byte
	for i := 0; i < len(s); i++ {
		seen |= s[i]
	}
	return seen < utf8.RuneSelf
}

// switchCase changes the letters from first to last, copying s only if it must.
func switchCase(s string, first, last byte) string {
	var text []byte
	for i := 0; i < len(s); i++ {
		if first <= s[i] && s[i] <= last {
			if text == nil {
				text = []byte(s)
			}
			text[i] ^= 'a' ^ 'A'
		}
	}
	if text == nil {
		return s
	}
	return sys.StringOf(text)
}

// Title capitalises the first letter of each word.
func Title(s string) string {
	atWordStart := true
	return Map(func(c rune) rune {
		capitalise := atWordStart
		if atWordStart = endsWord(c); capitalise {
			return unicode.ToTitle(c)
		}
		return c
	}, s)
}

func endsWord(c rune) bool {
	if c >= utf8.RuneSelf {
		return unicode.IsSpace(c)
	}
	return c != '_' && !unicode.IsLetter(c) && !unicode.IsDigit(c)
}

// ToValidUTF8 puts replacement in place of each run of invalid bytes.
func ToValidUTF8(s, replacement string) string {
	text := make([]byte, 0, len(s))
	for afterInvalid := false; s != ""; {
		c, size := utf8.DecodeRuneInString(s)
		invalid := c == utf8.RuneError && size == 1
		if !invalid {
			text = append(text, s[:size]...)
		} else if !afterInvalid {
			text = append(text, replacement...)
		}
		s, afterInvalid = s[size:], invalid
	}
	return sys.StringOf(text)
}

// ReplaceAll replaces every old in s by new.
func ReplaceAll(s, old, new string) string { return Replace(s, old, new, -1) }

// Replace replaces the first n of old in s by new, or all if n is negative.
func Replace(s, old, new string, n int) string {
	if count := Count(s, old); n < 0 || n > count {
		n = count
	}
	if n == 0 {
		return s
	}
	text := make([]byte, 0, len(s)+n*(len(new)-len(old)))
	for done := 0; done < n; done++ {
		end := 0
		if old != "" || done > 0 { // an empty old also matches at the very start
			end = endOfPiece(s, old)
		}
		text = append(append(text, s[:end]...), new...)
		s = s[end+len(old):]
	}
	return sys.StringOf(append(text, s...))
}
