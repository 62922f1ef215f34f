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

func TrimLeftFunc(s []byte, f func(rune) bool) []byte {
	return lastBytes(s, len(strings.TrimLeftFunc(view(s), f)))
}

func TrimRightFunc(s []byte, f func(rune) bool) []byte {
	return s[:len(strings.TrimRightFunc(view(s), f))]
}

func TrimFunc(s []byte, f func(rune) bool) []byte { return TrimRightFunc(TrimLeftFunc(s, f), f) }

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

func CutLast(s, sep []byte) (before, after []byte, found bool) {
	if at := LastIndex(s, sep); at >= 0 {
		return s[:at], s[at+len(sep):], true
	}
	return s, nil, false
}

func CutPrefix(s, prefix []byte) (after []byte, found bool) {
	return TrimPrefix(s, prefix), HasPrefix(s, prefix)
}

func CutSuffix(s, suffix []byte) (before []byte, found bool) {
	return TrimSuffix(s, suffix), HasSuffix(s, suffix)
}

func Split(s, sep []byte) [][]byte { return SplitN(s, sep, -1) }

func SplitN(s, sep []byte, n int) [][]byte {
	return piecesLike(strings.SplitN(view(s), view(sep), n), s, len(sep))
}

func SplitAfter(s, sep []byte) [][]byte { return SplitAfterN(s, sep, -1) }

func SplitAfterN(s, sep []byte, n int) [][]byte {
	return piecesLike(strings.SplitAfterN(view(s), view(sep), n), s, 0)
}

// piecesLike cuts s into pieces as long as texts, with gap bytes between them.
func piecesLike(texts []string, s []byte, gap int) [][]byte {
	if texts == nil {
		return nil
	}
	pieces, start := make([][]byte, len(texts)), 0
	for i, text := range texts {
		end := start + len(text)
		pieces[i], start = s[start:end:end], end+gap
	}
	return pieces
}

func Fields(s []byte) [][]byte { return FieldsFunc(s, unicode.IsSpace) }

func FieldsFunc(s []byte, f func(rune) bool) [][]byte {
	words := [][]byte{}
	for s = TrimLeftFunc(s, f); len(s) > 0; s = TrimLeftFunc(s, f) {
		end := IndexFunc(s, f)
		if end < 0 {
			end = len(s)
		}
		words, s = append(words, s[:end:end]), s[end:]
	}
	return words
}
