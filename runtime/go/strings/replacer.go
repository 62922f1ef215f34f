// Replacer, which makes several replacements in one pass. What it has put in
// is never searched again, and where two match the earlier pair wins.

package strings

import (
	"internal/sys"
	"io"
)

// A Replacer holds a list of replacements.
type Replacer struct {
	pairs    []string  // old, new, old, new and so on
	mayStart [256]bool // the bytes at which some old string could match
}

// NewReplacer takes pairs of an old string and its replacement.
func NewReplacer(oldnew ...string) *Replacer {
	if len(oldnew)%2 != 0 {
		panic("strings.NewReplacer: odd argument count")
	}
	r := &Replacer{pairs: append([]string(nil), oldnew...)}
	for i := 0; i < len(oldnew); i += 2 {
		if old := oldnew[i]; old != "" {
			r.mayStart[old[0]] = true
			continue
		}
		for c := range r.mayStart {
			r.mayStart[c] = true
		}
	}
	return r
}

// Replace returns s with all the replacements made.
func (r *Replacer) Replace(s string) string {
	text := make([]byte, 0, len(s))
	for {
		matched := 0
		if s == "" || r.mayStart[s[0]] {
			text, matched = r.replaceAtStart(text, s)
		}
		if s == "" {
			return sys.StringOf(text)
		}
		if matched == 0 {
			text, matched = append(text, s[0]), 1
		}
		s = s[matched:]
	}
}

// replaceAtStart adds the replacement for the start of s, and returns how
// many bytes it stands for. An empty old string matches once and uses none,
// so the search goes on after it.
func (r *Replacer) replaceAtStart(text []byte, s string) ([]byte, int) {
	matchedEmpty := false
	for i := 0; i < len(r.pairs); i += 2 {
		old, replacement := r.pairs[i], r.pairs[i+1]
		if old == "" && !matchedEmpty {
			text, matchedEmpty = append(text, replacement...), true
		} else if old != "" && HasPrefix(s, old) {
			return append(text, replacement...), len(old)
		}
	}
	return text, 0
}

// WriteString writes s to w with all the replacements made.
func (r *Replacer) WriteString(w io.Writer, s string) (n int, err error) {
	return io.WriteString(w, r.Replace(s))
}
