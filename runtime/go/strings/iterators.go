// The pieces of a string, as iterators.

package strings

import (
	"iter"
	"slices"
)

// SplitSeq gives what Split returns.
func SplitSeq(s, sep string) iter.Seq[string] { return slices.Values(Split(s, sep)) }

// SplitAfterSeq gives what SplitAfter returns.
func SplitAfterSeq(s, sep string) iter.Seq[string] { return slices.Values(SplitAfter(s, sep)) }

// FieldsSeq gives what Fields returns.
func FieldsSeq(s string) iter.Seq[string] { return slices.Values(Fields(s)) }

// FieldsFuncSeq gives what FieldsFunc returns.
func FieldsFuncSeq(s string, f func(rune) bool) iter.Seq[string] {
	return slices.Values(FieldsFunc(s, f))
}

// Lines gives each line of s, with its line feed if it has one.
func Lines(s string) iter.Seq[string] {
	lines := SplitAfter(s, "\n")
	if last := len(lines) - 1; lines[last] == "" {
		lines = lines[:last]
	}
	return slices.Values(lines)
}
