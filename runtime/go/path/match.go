// Matching a path against a pattern, as a shell does.

package path

import (
	"errors"
	"unicode/utf8"
)

var ErrBadPattern = errors.New("syntax error in pattern")

// Match reports whether the whole of name fits the pattern. In that, * stands for any characters but slashes,
// ? for one such, [a-cx] for one in a set, [^a-cx] for one outside it, and \c for c itself.
func Match(pattern, name string) (matched bool, err error) {
	// reached[i] says whether the terms so far can match name[:i].
	reached := make([]bool, len(name)+1)
	reached[0] = true
	for pattern != "" {
		var t term
		if t, pattern, err = cutTerm(pattern); err != nil {
			return false, err
		}
		next := make([]bool, len(reached))
		if t.repeats {
			copy(next, reached)
		}
		for i := range name {
			c, size := utf8.DecodeRuneInString(name[i:])
			if (reached[i] || t.repeats && next[i]) && t.accepts(c) {
				next[i+size] = true
			}
		}
		reached = next
	}
	return reached[len(name)], nil
}

// A term is a set of characters. It matches one of them, or any number if it repeats.
type term struct {
	ranges             []characterRange
	isNegated, repeats bool
}

type characterRange struct{ low, high rune }

func (t term) accepts(c rune) bool {
	for _, r := range t.ranges {
		if r.low <= c && c <= r.high {
			return !t.isNegated
		}
	}
	return t.isNegated
}

func cutTerm(pattern string) (t term, rest string, err error) {
	switch pattern[0] {
	case '*', '?':
		return term{[]characterRange{{'/', '/'}}, true, pattern[0] == '*'}, pattern[1:], nil
	case '[':
		return cutSet(pattern[1:])
	}
	c, rest, err := cutCharacter(pattern)
	return term{ranges: []characterRange{{c, c}}}, rest, err
}

// cutSet reads what follows a [.
func cutSet(pattern string) (t term, rest string, err error) {
	if pattern != "" && pattern[0] == '^' {
		t.isNegated, pattern = true, pattern[1:]
	}
	for len(t.ranges) == 0 || pattern[0] != ']' {
		var r characterRange
		r.low, pattern, err = cutBound(pattern)
		r.high = r.low
		if err == nil && pattern[0] == '-' {
			r.high, pattern, err = cutBound(pattern[1:])
		}
		if err != nil {
			return t, "", err
		}
		t.ranges = append(t.ranges, r)
	}
	return t, pattern[1:], nil
}

// cutBound reads one end of a range. Something must follow, since the set is still to be closed.
func cutBound(pattern string) (c rune, rest string, err error) {
	c, rest, err = cutCharacter(pattern)
	if rest == "" || pattern[0] == '-' || pattern[0] == ']' {
		err = ErrBadPattern
	}
	return c, rest, err
}

func cutCharacter(pattern string) (c rune, rest string, err error) {
	if pattern != "" && pattern[0] == '\\' {
		pattern = pattern[1:]
	}
	if pattern == "" {
		return 0, "", ErrBadPattern
	}
	c, size := utf8.DecodeRuneInString(pattern)
	return c, pattern[size:], nil
}
