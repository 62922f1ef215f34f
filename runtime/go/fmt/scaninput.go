// The input of one call to Scan or a relative. It looks at most one character
// ahead, and hands that character back if the reader can take it. After the
// first error the input seems to have ended, so callers check only once.

package fmt

import (
	"errors"
	"io"
	"os"
	"unicode"
	"unicode/utf8"
)

const (
	endOfInput rune = -1
	notReadYet rune = -2
	noLimit         = int(^uint(0) >> 1)
)

type scanner struct {
	// Characters come from runes if it is set, else from bytes, else from text.
	runes io.RuneScanner
	bytes io.Reader
	text  string

	ahead          rune
	allowance      int // how many more characters the current operand may take
	newlineIsSpace bool
	token          []byte
	err            error

	partial     [utf8.UTFMax]byte // bytes read that are not yet a character
	partialSize int
}

// standardInput reads os.Stdin. Putting that itself in an interface would make a program carry all its methods.
type standardInput struct{}

func (standardInput) Read(b []byte) (int, error) { return os.Stdin.Read(b) }

// idleScanner saves an allocation for each call. It is nil while in use,
// because a Read method may itself scan.
var idleScanner *scanner

func scanString(text string) *scanner {
	s := idleScanner
	if s == nil {
		s = new(scanner)
	}
	idleScanner = nil
	*s = scanner{text: text, ahead: notReadYet, allowance: noLimit, token: s.token}
	return s
}

func scanReader(r io.Reader) *scanner {
	s := scanString("")
	s.bytes = r
	s.runes, _ = r.(io.RuneScanner)
	return s
}

func (s *scanner) finish(count int) (int, error) {
	if s.runes != nil && s.ahead >= 0 {
		s.runes.UnreadRune()
	}
	idleScanner = s
	return count, s.err
}

func (s *scanner) fail(err error) {
	if s.err == nil {
		s.err = err
	}
}

func (s *scanner) complain(message string) {
	s.fail(errors.New(message))
}

func (s *scanner) peek() rune {
	if s.err != nil || s.allowance <= 0 {
		return endOfInput
	}
	if s.ahead == notReadYet {
		s.ahead = s.readCharacter()
	}
	return s.ahead
}

func (s *scanner) take() rune {
	c := s.peek()
	if c != endOfInput {
		s.ahead = notReadYet
		s.allowance--
	}
	return c
}

func (s *scanner) readCharacter() rune {
	if s.runes != nil {
		c, _, err := s.runes.ReadRune()
		if err != nil {
			return s.stopReading(err)
		}
		return c
	}
	if s.bytes != nil {
		return s.assembleCharacter()
	}
	if s.text == "" {
		return endOfInput
	}
	c, size := utf8.DecodeRuneInString(s.text)
	s.text = s.text[size:]
	return c
}

// assembleCharacter reads single bytes, to leave the rest for later calls.
func (s *scanner) assembleCharacter() rune {
	for s.partialSize == 0 || !utf8.FullRune(s.partial[:s.partialSize]) {
		n, err := s.bytes.Read(s.partial[s.partialSize : s.partialSize+1])
		if n > 0 && s.partialSize == 0 && s.partial[0] < utf8.RuneSelf {
			return rune(s.partial[0])
		}
		s.partialSize += n
		if n == 0 && err != nil {
			if s.partialSize == 0 || err != io.EOF {
				return s.stopReading(err)
			}
			break
		}
	}
	c, size := utf8.DecodeRune(s.partial[:s.partialSize])
	s.partialSize = copy(s.partial[:], s.partial[size:s.partialSize])
	return c
}

func (s *scanner) stopReading(err error) rune {
	if err != io.EOF {
		s.fail(err)
	}
	return endOfInput
}

// keep moves the next character into the token.
func (s *scanner) keep() {
	s.token = utf8.AppendRune(s.token, s.take())
}

// keepOneOf keeps the next character if it is among the choices.
func (s *scanner) keepOneOf(choices string) bool {
	if !isOneOf(s.peek(), choices) {
		return false
	}
	s.keep()
	return true
}

func isOneOf(c rune, choices string) bool {
	for i := 0; i < len(choices); i++ {
		if rune(choices[i]) == c {
			return true
		}
	}
	return false
}

// skipBlanks skips white space, but not past the end of the line.
func (s *scanner) skipBlanks() {
	for c := s.peek(); c != '\n' && unicode.IsSpace(c); c = s.peek() {
		s.take()
	}
}

func (s *scanner) skipSpace() {
	for s.skipBlanks(); s.peek() == '\n'; s.skipBlanks() {
		s.take()
		if !s.newlineIsSpace {
			s.complain("unexpected newline")
		}
	}
}

func (s *scanner) requireMore() {
	if s.peek() == endOfInput {
		s.fail(io.EOF)
	}
}

// startToken moves to the start of the next word, which must exist.
func (s *scanner) startToken() {
	s.token = s.token[:0]
	s.skipSpace()
	s.requireMore()
}
