// Reading Go's string and character literals. Every failure is ErrSyntax.

package strconv

import (
	"internal/sys"
	"unicode/utf8"
)

// Unquote returns the value of a literal in double, single or back quotes.
func Unquote(s string) (string, error) {
	if len(s) < 2 || s[0] != s[len(s)-1] {
		return "", ErrSyntax
	}
	quote, body := s[0], s[1:len(s)-1]
	switch quote {
	case '`':
		return unquoteRaw(body)
	case '"', '\'':
		return unquoteEscaped(body, quote)
	}
	return "", ErrSyntax
}

func unquoteRaw(body string) (string, error) {
	text := make([]byte, 0, len(body))
	for i := 0; i < len(body); i++ {
		if body[i] == '`' {
			return "", ErrSyntax
		}
		if body[i] != '\r' {
			text = append(text, body[i])
		}
	}
	return sys.StringOf(text), nil
}

func unquoteEscaped(body string, quote byte) (string, error) {
	text := make([]byte, 0, len(body))
	for body != "" {
		r, multibyte, rest, err := UnquoteChar(body, quote)
		if err != nil || body[0] == '\n' || quote == '\'' && rest != "" {
			return "", ErrSyntax
		}
		if multibyte {
			text = utf8.AppendRune(text, r)
		} else {
			text = append(text, byte(r))
		}
		body = rest
	}
	return sys.StringOf(text), nil
}

// UnquoteChar reads one character or escape from the inside of a literal.
// The value is a single byte unless multibyte is true.
func UnquoteChar(s string, quote byte) (value rune, multibyte bool, tail string, err error) {
	if s == "" || s == `\` || s[0] == quote && (quote == '"' || quote == '\'') {
		return 0, false, "", ErrSyntax
	}
	if s[0] != '\\' {
		r, size := utf8.DecodeRuneInString(s)
		return r, r >= utf8.RuneSelf, s[size:], nil
	}
	letter := s[1]
	if i := sys.IndexByte(controlLetters, letter); i >= 0 {
		return rune(namedControls[i]), false, s[2:], nil
	}
	switch {
	case letter == '\\' || letter == quote && (quote == '"' || quote == '\''):
		return rune(letter), false, s[2:], nil
	case letter == 'x':
		return readEscapeCode(s[2:], 2, 16, false)
	case letter == 'u':
		return readEscapeCode(s[2:], 4, 16, true)
	case letter == 'U':
		return readEscapeCode(s[2:], 8, 16, true)
	}
	return readEscapeCode(s[1:], 3, 8, false)
}

func readEscapeCode(s string, digits, base int, multibyte bool) (rune, bool, string, error) {
	if len(s) < digits {
		return 0, false, "", ErrSyntax
	}
	code, err := readDigits(s[:digits], base, utf8.MaxRune)
	if err != nil || !utf8.ValidRune(rune(code)) || !multibyte && code > 0xFF {
		return 0, false, "", ErrSyntax
	}
	return rune(code), multibyte, s[digits:], nil
}
