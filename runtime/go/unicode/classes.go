// Package unicode classifies characters and changes their case.
//
// This file classifies them. ASCII is answered without a table; anything else
// takes a binary search.
package unicode

const (
	MaxRune         = '\U0010FFFF' // the last code point
	ReplacementChar = '\uFFFD'     // stands for invalid input
	MaxASCII        = '\u007F'
	MaxLatin1       = '\u00FF'
)

// A RangeTable is a set of characters.
type RangeTable struct {
	// edges lists, in order, each code point at which membership changes.
	edges string
}

// Tables are strings because those cost nothing to compile or to set up. Each
// number in them is four digits in base 36.
const numberSize = 4

func numberAt(table string, index int) rune {
	number := rune(0)
	for i := index * numberSize; i < (index+1)*numberSize; i++ {
		digit := rune(table[i] - '0')
		if table[i] >= 'a' {
			digit = rune(table[i]-'a') + 10
		}
		number = number*36 + digit
	}
	return number
}

// rowsUpTo counts the rows of a sorted table whose first number is at most r.
func rowsUpTo(table string, numbersInRow int, r rune) int {
	low, high := 0, len(table)/numberSize/numbersInRow
	for low < high {
		if middle := (low + high) / 2; numberAt(table, middle*numbersInRow) <= r {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// belongs is true after an odd number of edges.
func belongs(r rune, edges string) bool { return rowsUpTo(edges, 1, r)%2 == 1 }

// Is reports whether r is in the table.
func Is(rangeTab *RangeTable, r rune) bool { return belongs(r, rangeTab.edges) }

// In reports whether r is in any of the tables.
func In(r rune, ranges ...*RangeTable) bool { return IsOneOf(ranges, r) }

// IsOneOf reports whether r is in any of the tables.
func IsOneOf(ranges []*RangeTable, r rune) bool {
	for _, table := range ranges {
		if Is(table, r) {
			return true
		}
	}
	return false
}

// IsLetter reports whether r is a letter of any script.
func IsLetter(r rune) bool {
	return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || r > MaxASCII && belongs(r, letterEdges)
}

// IsUpper reports whether r is an upper-case letter.
func IsUpper(r rune) bool { return 'A' <= r && r <= 'Z' || r > MaxASCII && belongs(r, upperEdges) }

// IsLower reports whether r is a lower-case letter.
func IsLower(r rune) bool { return 'a' <= r && r <= 'z' || r > MaxASCII && belongs(r, lowerEdges) }

// IsTitle reports whether r is a title-case letter, such as ǅ.
func IsTitle(r rune) bool { return r > MaxASCII && belongs(r, titleEdges) }

// IsDigit reports whether r is a decimal digit of any script.
func IsDigit(r rune) bool { return '0' <= r && r <= '9' || r > MaxASCII && belongs(r, digitEdges) }

// IsNumber reports whether r is a digit or another numeral, such as ½.
func IsNumber(r rune) bool { return '0' <= r && r <= '9' || r > MaxASCII && belongs(r, numberEdges) }

// IsMark reports whether r combines with another character, as accents do.
func IsMark(r rune) bool { return r > MaxASCII && belongs(r, markEdges) }

// IsPunct reports whether r is punctuation.
func IsPunct(r rune) bool {
	if r <= MaxASCII {
		return isASCIISign(r) && !isASCIISymbol(r)
	}
	return belongs(r, punctEdges)
}

// IsSymbol reports whether r is a symbol, such as + or €.
func IsSymbol(r rune) bool { return isASCIISymbol(r) || r > MaxASCII && belongs(r, symbolEdges) }

func isASCIISign(r rune) bool {
	return '!' <= r && r <= '/' || ':' <= r && r <= '@' || '[' <= r && r <= '`' || '{' <= r && r <= '~'
}

func isASCIISymbol(r rune) bool {
	switch r {
	case '$', '+', '<', '=', '>', '^', '`', '|', '~':
		return true
	}
	return false
}

// IsSpace reports whether r is white space, line breaks included.
func IsSpace(r rune) bool {
	return r == ' ' || '\t' <= r && r <= '\r' || r > MaxASCII && belongs(r, whiteSpaceEdges)
}

// IsControl reports whether r is a control character.
func IsControl(r rune) bool { return 0 <= r && r < ' ' || 0x7F <= r && r <= 0x9F }

// IsPrint reports whether r is visible or is the ASCII space.
func IsPrint(r rune) bool { return ' ' <= r && r <= '~' || r > MaxASCII && belongs(r, printEdges) }

// IsGraphic is like IsPrint, but accepts spaces of every width.
func IsGraphic(r rune) bool { return IsPrint(r) || belongs(r, spaceSeparatorEdges) }
