// Reading numbers from input. Each reader takes the longest run of characters
// that could belong to a number and leaves judging it to strconv.

package fmt

import (
	"internal/sys"
	"strconv"
)

func (s *scanner) readSigned(verb rune, bits int) int64 {
	if verb == 'c' {
		return s.readCharacterCode(bits)
	}
	base := s.collectInteger(verb, "+-")
	if s.err != nil {
		return 0
	}
	n, err := strconv.ParseInt(sys.StringOf(s.token), base, 64)
	s.checkParsed(err)
	if !fitsSigned(n, bits) {
		s.complain("integer overflow on token " + string(s.token))
	}
	return n
}

func (s *scanner) readUnsigned(verb rune, bits int) uint64 {
	if verb == 'c' {
		return uint64(s.readCharacterCode(bits))
	}
	base := s.collectInteger(verb, "")
	if s.err != nil {
		return 0
	}
	n, err := strconv.ParseUint(sys.StringOf(s.token), base, 64)
	s.checkParsed(err)
	if n>>uint(bits) != 0 {
		s.complain("unsigned integer overflow on token " + string(s.token))
	}
	return n
}

// checkParsed records an error from strconv. That error shares the token's
// memory, so the token is replaced by a copy before it can be overwritten.
func (s *scanner) checkParsed(err error) {
	if err != nil {
		s.fail(err)
		s.token = append([]byte(nil), s.token...)
	}
}

func fitsSigned(n int64, bits int) bool {
	top := n >> uint(bits-1)
	return top == 0 || top == -1
}

func (s *scanner) readCharacterCode(bits int) int64 {
	s.requireMore()
	c := s.take()
	if !fitsSigned(int64(c), bits) {
		s.complain("overflow on character value " + string(c))
	}
	return int64(c)
}

// collectInteger fills the token and returns the base to parse it in.
func (s *scanner) collectInteger(verb rune, signs string) (base int) {
	s.startToken()
	s.checkVerb(verb, "bdoUxX", "integer")
	if verb != 'U' {
		s.keepOneOf(signs)
	} else if s.take() != 'U' || s.take() != '+' {
		s.complain("bad unicode format ")
	}
	if verb == 'v' && s.keepOneOf("0") {
		s.keepDigits(s.keepBaseLetter(), true)
		return 0
	}
	base = baseOfVerb(verb)
	s.requireMore()
	if !s.keepDigits(base, verb == 'v') {
		s.complain("expected integer")
	}
	if verb == 'v' {
		return 0 // the only base in which strconv allows underscores
	}
	return base
}

func baseOfVerb(verb rune) int {
	switch verb {
	case 'b':
		return 2
	case 'o':
		return 8
	case 'x', 'X', 'U':
		return 16
	}
	return 10
}

// keepBaseLetter reads what follows a leading zero, and returns the base.
func (s *scanner) keepBaseLetter() int {
	if s.keepOneOf("bB") {
		return 2
	}
	if s.keepOneOf("xX") {
		return 16
	}
	s.keepOneOf("oO")
	return 8
}

// keepDigits reports whether it found any.
func (s *scanner) keepDigits(base int, underscores bool) bool {
	start := len(s.token)
	for c := s.peek(); digitValue(c) < base || underscores && c == '_'; c = s.peek() {
		s.token = append(s.token, byte(s.take()))
	}
	return len(s.token) > start
}

// digitValue is 16 for a character that is not a hexadecimal digit.
func digitValue(c rune) int {
	switch {
	case '0' <= c && c <= '9':
		return int(c - '0')
	case 'a' <= c && c <= 'f':
		return int(c-'a') + 10
	case 'A' <= c && c <= 'F':
		return int(c-'A') + 10
	}
	return 16
}

func (s *scanner) readFloat(verb rune, bits int) float64 {
	if bits == 32 {
		s.checkVerb(verb, "beEfFgG", "float32")
	} else {
		s.checkVerb(verb, "beEfFgG", "float64")
	}
	s.startToken()
	return s.takeFloat(bits)
}

// readComplex reads 1+2i, with or without parentheses around it. Each part has so many bits.
func (s *scanner) readComplex(verb rune, bits int) (re, im float64) {
	s.checkVerb(verb, "beEfFgG", "complex")
	s.startToken()
	isEnclosed := s.keepOneOf("(")
	re = s.takeFloat(bits)
	hasSign := isOneOf(s.peek(), "+-")
	if hasSign {
		im = s.takeFloat(bits)
	}
	if !hasSign || !s.keepOneOf("i") || isEnclosed && !s.keepOneOf(")") {
		s.complain("syntax error scanning complex number")
	}
	return re, im
}

func (s *scanner) takeFloat(bits int) float64 {
	s.token = s.token[:0]
	s.collectFloat()
	if s.err != nil {
		return 0
	}
	x, err := strconv.ParseFloat(sys.StringOf(s.token), bits)
	s.checkParsed(err)
	return x
}

func (s *scanner) collectFloat() {
	if s.keepLetters("nan") {
		return
	}
	s.keepOneOf("+-")
	if s.keepLetters("inf") {
		return
	}
	base, exponentMarks := 10, "eEpP"
	if s.keepOneOf("0") && s.keepOneOf("xX") {
		base, exponentMarks = 16, "pP"
	}
	s.keepDigits(base, true)
	if s.keepOneOf(".") {
		s.keepDigits(base, true)
	}
	if s.keepOneOf(exponentMarks) {
		s.keepOneOf("+-")
		s.keepDigits(10, true)
	}
}
