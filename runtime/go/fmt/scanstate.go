// Values that scan themselves.

package fmt

import (
	"errors"
	"io"
	"unicode"
	"unicode/utf8"
)

// A Scanner reads its own value when it is an operand of Scan or a relative.
type Scanner interface {
	Scan(state ScanState, verb rune) error
}

// A ScanState is the input, as a Scanner sees it.
type ScanState interface {
	ReadRune() (r rune, size int, err error)
	UnreadRune() error
	SkipSpace()
	// Token reads the characters that satisfy f, or if that is nil those that are not white space.
	Token(skipSpace bool, f func(rune) bool) (token []byte, err error)
	Width() (wid int, ok bool)
	// Read only fails. It is here so that a ScanState can be given to Fscan.
	Read(buf []byte) (n int, err error)
}

type scanState struct {
	input *scanner
	width int
	// last is what UnreadRune puts back, or notReadYet.
	last rune
}

func (s *scanner) callScan(target Scanner, verb rune) {
	err := target.Scan(&scanState{s, s.allowance, notReadYet}, verb)
	if err == io.EOF {
		err = io.ErrUnexpectedEOF
	}
	s.fail(err)
}

func (s *scanState) Width() (int, bool) {
	if s.width > largestWidth {
		return 0, false
	}
	return s.width, true
}

// largestWidth tells a width from noLimit, of which each character that is read takes one.
const largestWidth = noLimit / 2

func (s *scanState) ReadRune() (rune, int, error) {
	// Where a line ends the input, nothing after it may be read.
	if s.last == '\n' && !s.input.newlineIsSpace {
		return 0, 0, io.EOF
	}
	if s.last = s.input.take(); s.last != endOfInput {
		return s.last, utf8.RuneLen(s.last), nil
	}
	if s.input.err != nil {
		return 0, 0, s.input.err
	}
	return 0, 0, io.EOF
}

func (s *scanState) UnreadRune() error {
	if s.last >= 0 {
		s.input.ahead, s.last = s.last, notReadYet
		s.input.allowance++
	}
	return nil
}

func (s *scanState) SkipSpace() {
	s.last = notReadYet
	s.input.skipSpace()
}

func (s *scanState) Token(skipSpace bool, f func(rune) bool) ([]byte, error) {
	if skipSpace {
		s.SkipSpace()
	}
	if f == nil {
		f = func(c rune) bool { return !unicode.IsSpace(c) }
	}
	s.last, s.input.token = notReadYet, s.input.token[:0]
	for c := s.input.peek(); c != endOfInput && f(c); c = s.input.peek() {
		s.input.keep()
	}
	return s.input.token, s.input.err
}

func (s *scanState) Read(buf []byte) (int, error) {
	return 0, errors.New("ScanState's Read should not be called. Use ReadRune")
}
