// Values that format themselves, whatever the verb.

package fmt

import (
	"strconv"
	"unicode/utf8"
)

// A Formatter writes its own text for every verb but %T and %p. It comes before Error, String and GoString.
type Formatter interface {
	Format(f State, verb rune)
}

// A State is where a Formatter writes, and what the directive has asked for.
type State interface {
	Write(b []byte) (n int, err error)
	Width() (wid int, ok bool)
	Precision() (prec int, ok bool)
	Flag(c int) bool
}

// formatState keeps the printer's own methods out of the interface, or every program would carry them all.
type formatState struct {
	text []byte
	directive
}

func (s *formatState) Width() (int, bool)     { return s.width, s.hasWidth }
func (s *formatState) Precision() (int, bool) { return s.precision, s.hasPrecision }

func (s *formatState) Write(b []byte) (int, error) {
	s.text = append(s.text, b...)
	return len(b), nil
}

func (s *formatState) Flag(c int) bool {
	switch c {
	case '-':
		return s.leftAlign
	case '+':
		return s.showPlus || s.fieldNames
	case '#':
		return s.alternate || s.goSyntax
	case ' ':
		return s.spaced
	case '0':
		return s.zeroFill
	}
	return false
}

func (p *printer) callFormat(formatter Formatter) {
	state := &formatState{p.text, p.directive}
	defer func() {
		p.text = state.text
		if cause := recover(); cause != nil {
			p.write(p.describePanic(formatter, "Format", cause))
		}
	}()
	formatter.Format(state, p.verb)
}

// FormatString rebuilds the directive for which a Formatter has been called, so that it can pass it on.
func FormatString(state State, verb rune) string {
	text := []byte{'%'}
	for _, flag := range []byte(" +-#0") {
		if state.Flag(int(flag)) {
			text = append(text, flag)
		}
	}
	if width, ok := state.Width(); ok {
		text = strconv.AppendInt(text, int64(width), 10)
	}
	if precision, ok := state.Precision(); ok {
		text = strconv.AppendInt(append(text, '.'), int64(precision), 10)
	}
	return string(utf8.AppendRune(text, verb))
}
