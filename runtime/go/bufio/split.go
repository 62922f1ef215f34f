// The ready-made ways for a Scanner to cut its input. None of them fails.

package bufio

import (
	"internal/sys"
	"unicode"
	"unicode/utf8"
)

// ScanLines gives each line without its \n or \r\n. The last line needs no
// ending.
func ScanLines(data []byte, atEOF bool) (advance int, token []byte, err error) {
	if end := sys.IndexByte(sys.StringOf(data), '\n'); end >= 0 {
		return end + 1, withoutLast(data[:end], '\r'), nil
	}
	if atEOF && len(data) > 0 {
		return len(data), withoutLast(data, '\r'), nil
	}
	return 0, nil, nil
}

// ScanWords gives each run of characters between white space.
func ScanWords(data []byte, atEOF bool) (advance int, token []byte, err error) {
	start := 0
	for at, c := range sys.StringOf(data) {
		if !unicode.IsSpace(c) {
			continue
		}
		next := at + utf8.RuneLen(c)
		if start < at {
			return next, data[start:at], nil
		}
		start = next
	}
	if atEOF && start < len(data) {
		return len(data), data[start:], nil
	}
	return start, nil, nil
}

// ScanRunes gives each character, and U+FFFD for each invalid byte.
func ScanRunes(data []byte, atEOF bool) (advance int, token []byte, err error) {
	if len(data) == 0 || !atEOF && !utf8.FullRune(data) {
		return 0, nil, nil
	}
	c, size := utf8.DecodeRune(data)
	if c == utf8.RuneError {
		return size, []byte("\uFFFD"), nil
	}
	return size, data[:size], nil
}

// ScanBytes gives each byte.
func ScanBytes(data []byte, atEOF bool) (advance int, token []byte, err error) {
	if len(data) == 0 {
		return 0, nil, nil
	}
	return 1, data[:1], nil
}
