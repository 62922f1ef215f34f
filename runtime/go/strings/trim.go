// Removing text from the ends of a string. Nothing here copies the string.

package strings

import (
	"unicode"
	"unicode/utf8"
)

// TrimSpace removes white space from both ends of s.
func TrimSpace(s string) string {
	if s == "" || isVisibleASCII(s[0]) && isVisibleASCII(s[len(s)-1]) {
		return s
	}
	return TrimFunc(s, unicode.IsSpace)
}

func isVisibleASCII(c byte) bool { return ' ' < c && c < utf8.RuneSelf }

// Trim removes any characters of cutset from both ends of s.
func Trim(s, cutset string) string { return TrimRight(TrimLeft(s, cutset), cutset) }

// TrimLeft removes any characters of cutset from the start of s.
func TrimLeft(s, cutset string) string {
	for at, c := range s {
		if !ContainsRune(cutset, c) {
			return s[at:]
		}
	}
	return ""
}

// TrimRight removes any characters of cutset from the end of s.
func TrimRight(s, cutset string) string {
	for {
		c, size := utf8.DecodeLastRuneInString(s)
		if size == 0 || !ContainsRune(cutset, c) {
			return s
		}
		s = s[:len(s)-size]
	}
}

// TrimFunc removes the characters that f accepts from both ends of s.
func TrimFunc(s string, f func(rune) bool) string { return TrimRightFunc(TrimLeftFunc(s, f), f) }

// TrimLeftFunc removes the characters that f accepts from the start of s.
func TrimLeftFunc(s string, f func(rune) bool) string {
	for at, c := range s {
		if !f(c) {
			return s[at:]
		}
	}
	return ""
}

// TrimRightFunc removes the characters that f accepts from the end of s.
func TrimRightFunc(s string, f func(rune) bool) string {
	for {
		c, size := utf8.DecodeLastRuneInString(s)
		if size == 0 || !f(c) {
			return s
		}
		s = s[:len(s)-size]
	}
}

// TrimPrefix removes prefix from the start of s, if it is there.
func TrimPrefix(s, prefix string) string {
	rest, _ := CutPrefix(s, prefix)
	return rest
}

// TrimSuffix removes suffix from the end of s, if it is there.
func TrimSuffix(s, suffix string) string {
	rest, _ := CutSuffix(s, suffix)
	return rest
}

// CutPrefix is like TrimPrefix, and also reports whether prefix was there.
func CutPrefix(s, prefix string) (after string, found bool) {
	if HasPrefix(s, prefix) {
		return s[len(prefix):], true
	}
	return s, false
}

// CutSuffix is like TrimSuffix, and also reports whether suffix was there.
func CutSuffix(s, suffix string) (before string, found bool) {
	if HasSuffix(s, suffix) {
		return s[:len(s)-len(suffix)], true
	}
	return s, false
}
