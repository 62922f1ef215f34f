// Trimming and splitting. The results are parts of the original slice. Split
// and Fields limit each part's capacity, so that appending to one part cannot
// overwrite the next.

package bytes

import (
	"strings"
	"unicode"
)

// lastBytes is nil, not just empty, when everything has been trimmed.
func lastBytes(s []byte, count int) []byte {
	if count == 0 {
		return nil
	}
	return s[len(s)-count:]
}

func TrimLeft(s []byte, cutset string) []byte {
	return lastBytes(s, len(strings.TrimLeft(view(s), cutset)))
}

func TrimRight(s []byte, cutset string) []byte { return s[:len(strings.TrimRight(view(s), cutset))] }

func Trim(s []byte, cutset string) []byte { return TrimRight(TrimLeft(s, cutset), cutset) }

func TrimFunc(s []byte, f func(rune) bool) []byte {
	s = lastBytes(s, len(strings.TrimLeftFunc(view(s), f)))
	return s[:len(strings.TrimRightFunc(view(s), f))]
}

func TrimSpace(s []byte) []byte { return TrimFunc(s, unicode.IsSpace) }

func TrimPrefix(s, prefix []byte) []byte {
	if HasPrefix(s, prefix) {
		return s[len(prefix):]
	}
	return s
}

func TrimSuffix(s, suffix []byte) []byte { return s[:len(strings.TrimSuffix(view(s), view(suffix)))] }

func Cut(s, sep []byte) (before, after []byte, found bool) {
	if at := Index(s, sep); at >= 0 {
		return s[:at], s[at+len(sep):], true
	}
	return s, nil, false
}

func Split(s, sep []byte) [][]byte { return SplitN(s, sep, -1) }

func SplitN(s, sep []byte, n int) [][]byte {
	if n == 0 {
		return nil
	}
	texts := strings.SplitN(view(s), view(sep), n)
	pieces, start := make([][]byte, len(texts)), 0
	for i, text := range texts {
		end := start + len(text)
		pieces[i], start = s[start:end:end], end+len(sep)
	}
	return pieces
}

func Fields(s []byte) [][]byte {
	texts := strings.Fields(view(s))
	words := make([][]byte, len(texts))
	for i, text := range texts {
		s = lastBytes(s, len(strings.TrimLeftFunc(view(s), unicode.IsSpace)))
		words[i], s = s[:len(text):len(text)], s[len(text):]
	}
	return words
}
