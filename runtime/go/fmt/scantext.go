// Reading strings and booleans from input. The strings returned are copies,
// so they outlive the scanner's token.

package fmt

import (
	"io"
	"strconv"
	"unicode"
)

func (s *scanner) readBool(verb rune) bool {
	s.startToken()
	s.checkVerb(verb, "t", "boolean")
	switch s.take() {
	case '1':
		return true
	case 't', 'T':
		s.finishBoolWord("rue")
		return true
	case 'f', 'F':
		s.finishBoolWord("alse")
	}
	return false
}

// finishBoolWord accepts all of the rest of the word, or none of it.
func (s *scanner) finishBoolWord(rest string) {
	if s.keepLetters(rest[:1]) && !s.keepLetters(rest[1:]) {
		s.complain("syntax error scanning boolean")
	}
}

// keepLetters keeps as much of a lower-case word as comes next, in either
// case, and reports whether that was all of it.
func (s *scanner) keepLetters(word string) bool {
	for _, letter := range word {
		if c := s.peek(); c != letter && c != letter-'a'+'A' {
			return false
		}
		s.keep()
	}
	return true
}

func (s *scanner) readText(verb rune) string {
	s.checkVerb(verb, "sqxX", "string")
	s.startToken()
	switch verb {
	case 'q':
		return s.readQuoted()
	case 'x', 'X':
		return s.readHexBytes()
	}
	for c := s.peek(); c != endOfInput && !unicode.IsSpace(c); c = s.peek() {
		s.keep()
	}
	return string(s.token)
}

func (s *scanner) readQuoted() string {
	quote := s.peek()
	if s.keep(); quote != '"' && quote != '`' {
		s.complain("expected quoted string")
	}
	for c := s.peek(); c != quote; c = s.peek() {
		if c == endOfInput {
			s.fail(io.ErrUnexpectedEOF)
			return ""
		}
		if s.keep(); c == '\\' && quote == '"' {
			s.keep()
		}
	}
	s.keep()
	if quote == '`' {
		return string(s.token[1 : len(s.token)-1])
	}
	text, err := strconv.Unquote(string(s.token))
	s.fail(err)
	return text
}

func (s *scanner) readHexBytes() string {
	for digitValue(s.peek()) < 16 {
		high, low := s.take(), s.take()
		if low == endOfInput {
			s.fail(io.ErrUnexpectedEOF)
		} else if digitValue(low) == 16 {
			s.complain("illegal hex digit")
		}
		s.token = append(s.token, byte(digitValue(high)<<4|digitValue(low)))
	}
	if len(s.token) == 0 {
		s.complain("no hex data for %x string")
	}
	return string(s.token)
}
