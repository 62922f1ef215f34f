// Scanf and its relatives: matching input against a format. Newlines must
// match newlines; any other run of white space matches any other.

package fmt

import (
	"io"
	"unicode"
	"unicode/utf8"
)

// Scanf reads standard input as format describes, and stores the value of
// each % directive through the next operand.
func Scanf(format string, a ...any) (n int, err error) { return Fscanf(standardInput{}, format, a...) }

// Fscanf is Scanf, reading from r.
func Fscanf(r io.Reader, format string, a ...any) (n int, err error) {
	return scanReader(r).scanFormat(format, a)
}

// Sscanf is Scanf, reading from str.
func Sscanf(str string, format string, a ...any) (n int, err error) {
	return scanString(str).scanFormat(format, a)
}

func (s *scanner) scanFormat(format string, targets []any) (int, error) {
	count := 0
	for format != "" && s.err == nil {
		c, size := utf8.DecodeRuneInString(format)
		switch {
		case unicode.IsSpace(c):
			format = s.matchSpace(format)
		case c != '%':
			s.matchCharacter(c)
			format = format[size:]
		case len(format) == 1:
			s.complain("missing verb: % at end of format string")
		case format[1] == '%' && s.peek() == endOfInput:
			s.fail(io.ErrUnexpectedEOF)
		default:
			format, count = s.matchDirective(format[1:], targets, count)
		}
	}
	if count < len(targets) {
		s.complain("too many operands")
	}
	return s.finish(count)
}

func (s *scanner) matchCharacter(wanted rune) {
	switch s.peek() {
	case wanted:
		s.take()
	case endOfInput:
		s.fail(io.ErrUnexpectedEOF)
	default:
		s.complain("input does not match format")
	}
}

// matchSpace matches the white space that starts format, and returns the rest.
func (s *scanner) matchSpace(format string) string {
	sawNewline, endsInBlank := false, false
	for {
		c, size := utf8.DecodeRuneInString(format)
		if !unicode.IsSpace(c) {
			break
		}
		format, endsInBlank = format[size:], c != '\n'
		if c == '\n' {
			sawNewline = true
			s.matchNewline()
		}
	}
	if !sawNewline {
		s.matchBlank()
	}
	if endsInBlank {
		s.skipBlanks()
	}
	return format
}

func (s *scanner) matchNewline() {
	s.skipBlanks()
	if c := s.take(); c != '\n' && c != endOfInput {
		s.complain("newline in format does not match input")
	}
}

func (s *scanner) matchBlank() {
	if c := s.take(); c == '\n' {
		s.complain("newline in input does not match format")
	} else if c != endOfInput && !unicode.IsSpace(c) {
		s.complain("expected space in input to match format")
	}
}

// matchDirective acts on the text after a %. It returns the rest of the format
// and the new count of filled targets.
func (s *scanner) matchDirective(format string, targets []any, count int) (string, int) {
	width, format, hasWidth := cutNumber(format)
	verb, size := utf8.DecodeRuneInString(format)
	if verb != 'c' {
		s.skipSpace()
	}
	switch {
	case verb == '%':
		if s.startToken(); !s.keepOneOf("%") {
			s.complain("missing literal %")
		}
	case count == len(targets):
		s.complain("too few operands for format '%" + format + "'")
	default:
		if hasWidth {
			s.allowance = width
		}
		if s.fill(targets[count], verb); s.err == nil {
			count++
		}
		s.allowance = noLimit
	}
	return format[size:], count
}
