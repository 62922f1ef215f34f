// Writing strings and characters as Go literals. Unquote gives back exactly
// the original bytes, even if they are not valid UTF-8.

package strconv

import (
	"unicode"
	"unicode/utf8"
)

// The control characters that have a one-letter escape, and their letters.
const (
	namedControls  = "\a\b\t\n\v\f\r"
	controlLetters = "abtnvfr"
)

// Quote returns s in double quotes, with unprintable characters escaped.
func Quote(s string) string { return string(AppendQuote(make([]byte, 0, len(s)+8), s)) }

// QuoteToASCII is like Quote, but also escapes everything outside ASCII.
func QuoteToASCII(s string) string { return string(AppendQuoteToASCII(nil, s)) }

// QuoteRune returns r in single quotes, escaped if it is unprintable.
func QuoteRune(r rune) string { return string(AppendQuoteRune(nil, r)) }

// QuoteRuneToASCII is like QuoteRune, but also escapes everything outside ASCII.
func QuoteRuneToASCII(r rune) string { return string(AppendQuoteRuneToASCII(nil, r)) }

// AppendQuote adds the text of Quote to dst.
func AppendQuote(dst []byte, s string) []byte { return appendLiteral(dst, s, '"', false) }

// AppendQuoteToASCII adds the text of QuoteToASCII to dst.
func AppendQuoteToASCII(dst []byte, s string) []byte { return appendLiteral(dst, s, '"', true) }

// AppendQuoteRune adds the text of QuoteRune to dst.
func AppendQuoteRune(dst []byte, r rune) []byte { return appendLiteral(dst, string(r), '\'', false) }

// AppendQuoteRuneToASCII adds the text of QuoteRuneToASCII to dst.
func AppendQuoteRuneToASCII(dst []byte, r rune) []byte {
	return appendLiteral(dst, string(r), '\'', true)
}

// IsPrint is unicode.IsPrint.
func IsPrint(r rune) bool { return unicode.IsPrint(r) }

// CanBackquote reports whether s can be written unchanged, on one line,
// between back quotes.
func CanBackquote(s string) bool {
	for _, r := range s {
		if r < ' ' && r != '\t' || r == '`' || r == 0x7F || r == 0xFEFF {
			return false
		}
	}
	return utf8.ValidString(s)
}

func appendLiteral(text []byte, s string, quote byte, onlyASCII bool) []byte {
	text = append(text, quote)
	for s != "" {
		r, size := utf8.DecodeRuneInString(s)
		switch {
		case s[0] == quote || r == '\\':
			text = append(text, '\\', s[0])
		case ' ' <= r && r <= '~':
			text = append(text, s[0])
		case '\a' <= r && r <= '\r':
			text = append(text, '\\', controlLetters[r-'\a'])
		case size == 1:
			text = appendEscape(text, 'x', rune(s[0]), 2)
		case !onlyASCII && unicode.IsPrint(r):
			text = append(text, s[:size]...)
		case r <= 0xFFFF:
			text = appendEscape(text, 'u', r, 4)
		default:
			text = appendEscape(text, 'U', r, 8)
		}
		s = s[size:]
	}
	return append(text, quote)
}

func appendEscape(text []byte, letter byte, code rune, digits uint) []byte {
	text = append(text, '\\', letter)
	for ; digits > 0; digits-- {
		text = append(text, digitNames[code>>(4*(digits-1))&15])
	}
	return text
}
