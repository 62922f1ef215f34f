// Package bytes works with slices of bytes as package strings does with
// strings. Each function does what its namesake there does.
//
// This file compares and searches, looking at the bytes without copying them.
package bytes

import (
	"internal/sys"
	"strings"
)

// view lends b to a function that neither keeps nor returns it.
func view(b []byte) string { return sys.StringOf(b) }

// Equal reports whether a and b hold the same bytes; nil counts as empty.
func Equal(a, b []byte) bool { return view(a) == view(b) }

func Compare(a, b []byte) int { return strings.Compare(view(a), view(b)) }

func EqualFold(s, t []byte) bool { return strings.EqualFold(view(s), view(t)) }

func HasPrefix(s, prefix []byte) bool { return strings.HasPrefix(view(s), view(prefix)) }

func HasSuffix(s, suffix []byte) bool { return strings.HasSuffix(view(s), view(suffix)) }

func Contains(s, sub []byte) bool { return strings.Contains(view(s), view(sub)) }

func ContainsAny(s []byte, chars string) bool { return strings.ContainsAny(view(s), chars) }

func ContainsRune(s []byte, r rune) bool { return strings.ContainsRune(view(s), r) }

func Count(s, sep []byte) int { return strings.Count(view(s), view(sep)) }

func Index(s, sep []byte) int { return strings.Index(view(s), view(sep)) }

func IndexByte(s []byte, c byte) int { return strings.IndexByte(view(s), c) }

func IndexRune(s []byte, r rune) int { return strings.IndexRune(view(s), r) }

func IndexAny(s []byte, chars string) int { return strings.IndexAny(view(s), chars) }

func IndexFunc(s []byte, f func(rune) bool) int { return strings.IndexFunc(view(s), f) }

func LastIndex(s, sep []byte) int { return strings.LastIndex(view(s), view(sep)) }

func LastIndexByte(s []byte, c byte) int { return strings.LastIndexByte(view(s), c) }

func ContainsFunc(s []byte, f func(rune) bool) bool { return strings.ContainsFunc(view(s), f) }

func LastIndexAny(s []byte, chars string) int { return strings.LastIndexAny(view(s), chars) }

func LastIndexFunc(s []byte, f func(rune) bool) int { return strings.LastIndexFunc(view(s), f) }
