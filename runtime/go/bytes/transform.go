// Making new slices from old ones. The results never share memory with the
// arguments.

package bytes

import "strings"

func Clone(b []byte) []byte {
	if b == nil {
		return nil
	}
	return append([]byte{}, b...)
}

func Join(s [][]byte, sep []byte) []byte {
	joined := []byte{}
	for i, piece := range s {
		if i > 0 {
			joined = append(joined, sep...)
		}
		joined = append(joined, piece...)
	}
	return joined
}

func Repeat(b []byte, count int) []byte {
	if count < 0 {
		panic("bytes: negative Repeat count")
	}
	return []byte(strings.Repeat(view(b), count))
}

func Replace(s, old, new []byte, n int) []byte {
	return []byte(strings.Replace(view(s), view(old), view(new), n))
}

func ReplaceAll(s, old, new []byte) []byte { return Replace(s, old, new, -1) }

func Map(mapping func(rune) rune, s []byte) []byte { return []byte(strings.Map(mapping, view(s))) }

func ToUpper(s []byte) []byte { return []byte(strings.ToUpper(view(s))) }

func ToLower(s []byte) []byte { return []byte(strings.ToLower(view(s))) }

func ToTitle(s []byte) []byte { return []byte(strings.ToTitle(view(s))) }

func Title(s []byte) []byte { return []byte(strings.Title(view(s))) }

func ToValidUTF8(s, replacement []byte) []byte {
	return []byte(strings.ToValidUTF8(view(s), view(replacement)))
}

// Runes returns the characters of s.
func Runes(s []byte) []rune { return []rune(view(s)) }
