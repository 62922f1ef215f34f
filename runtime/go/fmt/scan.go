// Scan, Scanln and their relatives. They return how many operands they
// filled; the operand that failed and those after it are left unchanged.

package fmt

import (
	"internal/value"
	"io"
)

// Scan reads values, separated by white space, from standard input into the
// variables that its operands point to.
func Scan(a ...any) (n int, err error) { return Fscan(standardInput{}, a...) }

// Fscan is Scan, reading from r.
func Fscan(r io.Reader, a ...any) (n int, err error) { return scanReader(r).scanWords(a) }

// Sscan is Scan, reading from str.
func Sscan(str string, a ...any) (n int, err error) { return scanString(str).scanWords(a) }

// Scanln is like Scan, but the values must make up exactly one line.
func Scanln(a ...any) (n int, err error) { return Fscanln(standardInput{}, a...) }

// Fscanln is Scanln, reading from r.
func Fscanln(r io.Reader, a ...any) (n int, err error) { return scanReader(r).scanLine(a) }

// Sscanln is Scanln, reading from str.
func Sscanln(str string, a ...any) (n int, err error) { return scanString(str).scanLine(a) }

func (s *scanner) scanWords(targets []any) (int, error) {
	s.newlineIsSpace = true
	return s.finish(s.fillAll(targets))
}

func (s *scanner) scanLine(targets []any) (int, error) {
	count := s.fillAll(targets)
	s.skipBlanks()
	if c := s.take(); c != '\n' && c != endOfInput {
		s.complain("expected newline")
	}
	return s.finish(count)
}

func (s *scanner) fillAll(targets []any) int {
	for i, target := range targets {
		if s.fill(target, 'v'); s.err != nil {
			return i
		}
	}
	return len(targets)
}

func (s *scanner) fill(target any, verb rune) {
	switch variable := target.(type) {
	case *int:
		if n := s.readSigned(verb, 32<<(^uint(0)>>63)); s.err == nil {
			*variable = int(n)
		}
	case *[]byte:
		if text := s.readText(verb); s.err == nil {
			*variable = []byte(text)
		}
	case Scanner:
		s.callScan(variable, verb)
	default:
		s.fillByReflection(value.Of(target), verb)
	}
}

func (s *scanner) fillByReflection(pointer value.Value, verb rune) {
	if pointer.Kind() != value.Pointer {
		s.complain("type not a pointer: " + pointer.TypeName())
		return
	}
	switch variable := pointer.Elem(); variable.Kind() {
	case value.Bool:
		if b := s.readBool(verb); s.err == nil {
			variable.SetBool(b)
		}
	case value.Int:
		if n := s.readSigned(verb, variable.Bits()); s.err == nil {
			variable.SetInt(n)
		}
	case value.Uint:
		if n := s.readUnsigned(verb, variable.Bits()); s.err == nil {
			variable.SetUint(n)
		}
	case value.Float:
		if x := s.readFloat(verb, variable.Bits()); s.err == nil {
			variable.SetFloat(x)
		}
	case value.Complex:
		if re, im := s.readComplex(verb, variable.Field(0).Bits()); s.err == nil {
			variable.Field(0).SetFloat(re)
			variable.Field(1).SetFloat(im)
		}
	case value.String:
		if text := s.readText(verb); s.err == nil {
			variable.SetText(text)
		}
	default:
		s.complain("can't scan type: " + pointer.TypeName())
	}
}

func (s *scanner) checkVerb(verb rune, allowed, typeName string) {
	if verb != 'v' && !isOneOf(verb, allowed) {
		s.complain("bad verb '%" + string(verb) + "' for " + typeName)
	}
}
