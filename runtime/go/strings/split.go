// Cutting strings apart and joining them. The pieces share the memory of the
// original, and Split and Join each allocate once.

package strings

import (
	"internal/sys"
	"unicode"
	"unicode/utf8"
)

// Cut returns the text before and after the first sep, or s and "" if none.
func Cut(s, sep string) (before, after string, found bool) {
	return cutAt(s, Index(s, sep), len(sep))
}

// CutLast is like Cut, for the last sep.
func CutLast(s, sep string) (before, after string, found bool) {
	return cutAt(s, LastIndex(s, sep), len(sep))
}

func cutAt(s string, at, size int) (before, after string, found bool) {
	if at < 0 {
		return s, "", false
	}
	return s[:at], s[at+size:], true
}

// Split returns the pieces between each sep, or each character if sep is empty.
func Split(s, sep string) []string { return SplitN(s, sep, -1) }

// SplitN is like Split, but makes at most n pieces unless n is negative.
func SplitN(s, sep string, n int) []string { return splitPieces(s, sep, n, 0) }

// SplitAfter is like Split, but leaves sep at the end of each piece.
func SplitAfter(s, sep string) []string { return SplitAfterN(s, sep, -1) }

// SplitAfterN is like SplitN, but leaves sep at the end of each piece.
func SplitAfterN(s, sep string, n int) []string { return splitPieces(s, sep, n, len(sep)) }

func splitPieces(s, separator string, most, keptOfSeparator int) []string {
	if most == 0 {
		return nil
	}
	count := Count(s, separator) + 1
	if separator == "" {
		count -= 2 // there is no empty piece at either end
	}
	if 0 < most && most < count {
		count = most
	}
	pieces := make([]string, count)
	for i := 0; i < count-1; i++ {
		end := endOfPiece(s, separator)
		pieces[i], s = s[:end+keptOfSeparator], s[end+len(separator):]
	}
	if count > 0 {
		pieces[count-1] = s
	}
	return pieces
}

func endOfPiece(s, separator string) int {
	switch len(separator) {
	case 0:
		_, size := utf8.DecodeRuneInString(s)
		return size
	case 1:
		return sys.IndexByte(s, separator[0])
	}
	return Index(s, separator)
}

// Fields returns the words of s, which white space separates.
func Fields(s string) []string {
	if !isASCII(s) {
		return FieldsFunc(s, unicode.IsSpace)
	}
	words := make([]string, 0, countASCIIWords(s))
	for at := 0; at < len(s); at++ {
		start := at
		for at < len(s) && !isASCIISpace(s[at]) {
			at++
		}
		if start < at {
			words = append(words, s[start:at])
		}
	}
	return words
}

func isASCIISpace(c byte) bool { return c <= ' ' && (c == ' ' || '\t' <= c && c <= '\r') }

func countASCIIWords(s string) int {
	count, afterSpace := 0, true
	for i := 0; i < len(s); i++ {
		isSpace := isASCIISpace(s[i])
		if afterSpace && !isSpace {
			count++
		}
		afterSpace = isSpace
	}
	return count
}

// FieldsFunc is like Fields, but f says which characters separate words.
func FieldsFunc(s string, f func(rune) bool) []string {
	words := []string{}
	start, inWord := 0, false
	for at, c := range s {
		separates := f(c)
		if inWord && separates {
			words = append(words, s[start:at])
		} else if !inWord {
			start = at
		}
		inWord = !separates
	}
	if inWord {
		words = append(words, s[start:])
	}
	return words
}

// Join returns elems with sep between each two.
func Join(elems []string, sep string) string {
	switch len(elems) {
	case 0:
		return ""
	case 1:
		return elems[0]
	}
	size := len(sep) * (len(elems) - 1)
	for _, element := range elems {
		size += len(element)
	}
	text := append(make([]byte, 0, size), elems[0]...)
	for _, element := range elems[1:] {
		if len(sep) == 1 {
			text = append(text, sep[0]) // quicker than a call to copy one byte
		} else {
			text = append(text, sep...)
		}
		text = append(text, element...)
	}
	return sys.StringOf(text)
}
