// Changing case, one character for one. A character that has no other case
// comes back unchanged.

package unicode

// ToUpper returns the upper case of r.
func ToUpper(r rune) rune {
	if r > MaxASCII {
		return convert(r, toUpperRuns)
	}
	if 'a' <= r && r <= 'z' {
		return r - 'a' + 'A'
	}
	return r
}

// ToLower returns the lower case of r.
func ToLower(r rune) rune {
	if r > MaxASCII {
		return convert(r, toLowerRuns)
	}
	if 'A' <= r && r <= 'Z' {
		return r - 'A' + 'a'
	}
	return r
}

// ToTitle returns the form of r that starts a capitalised word.
func ToTitle(r rune) rune { return convert(r, toTitleRuns) }

// SimpleFold returns the next character that equals r when case is ignored.
// Repeating it visits them all and comes back to r.
func SimpleFold(r rune) rune { return convert(r, foldRuns) }

// convert looks r up in a table of runs of characters that all move the same
// distance. A row is: first, last, step between members, what first becomes.
func convert(r rune, runs string) rune {
	row := 4 * (rowsUpTo(runs, 4, r) - 1)
	if row < 0 {
		return r
	}
	first, last, step := numberAt(runs, row), numberAt(runs, row+1), numberAt(runs, row+2)
	if r > last || (r-first)%step != 0 {
		return r
	}
	return numberAt(runs, row+3) + r - first
}
