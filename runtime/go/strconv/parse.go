// Reading integers and booleans. Every failure is a *NumError; a number out
// of range also gives the nearest value that fits.

package strconv

import "errors"

var (
	// ErrRange means that a number is too large for its type.
	ErrRange = errors.New("value out of range")
	// ErrSyntax means that text does not have the expected form.
	ErrSyntax = errors.New("invalid syntax")
)

// A NumError says which conversion failed, on what text, and why.
type NumError struct {
	Func string
	Num  string
	Err  error
}

func (e *NumError) Error() string {
	return "strconv." + e.Func + ": parsing " + Quote(e.Num) + ": " + e.Err.Error()
}

func (e *NumError) Unwrap() error { return e.Err }

// failure is nil if there is no reason.
func failure(function, text string, reason error) error {
	if reason == nil {
		return nil
	}
	return &NumError{function, text, reason}
}

// ParseBool accepts 1, t, T, TRUE, true, True and their opposites.
func ParseBool(str string) (bool, error) {
	switch str {
	case "1", "t", "T", "TRUE", "true", "True":
		return true, nil
	case "0", "f", "F", "FALSE", "false", "False":
		return false, nil
	}
	return false, failure("ParseBool", str, ErrSyntax)
}

// Atoi reads a decimal int.
func Atoi(s string) (int, error) {
	if n, ok := readShortDecimal(s); ok && int64(int(n)) == n {
		return int(n), nil
	}
	n, reason := readSigned(s, 10, IntSize)
	return int(n), failure("Atoi", s, reason)
}

// ParseInt reads an integer that fits in bitSize bits, or in an int if that is
// 0. With base 0 the text is read as in Go source, prefix and underscores too.
func ParseInt(s string, base int, bitSize int) (i int64, err error) {
	if bitSize == 64 && (base == 10 || base == 0 && !hasLeadingZero(s)) {
		if n, ok := readShortDecimal(s); ok {
			return n, nil
		}
	}
	n, reason := readSigned(s, base, bitSize)
	return n, failure("ParseInt", s, reason)
}

// ParseUint is like ParseInt, but allows no sign.
func ParseUint(s string, base int, bitSize int) (uint64, error) {
	n, reason := readUnsigned(s, base, bitSize)
	return n, failure("ParseUint", s, reason)
}

func cutSign(s string) (rest string, negative bool) {
	if s != "" && (s[0] == '-' || s[0] == '+') {
		return s[1:], s[0] == '-'
	}
	return s, false
}

func hasLeadingZero(s string) bool {
	digits, _ := cutSign(s)
	return len(digits) > 1 && digits[0] == '0'
}

// readShortDecimal is a short cut for numbers too short to overflow.
func readShortDecimal(s string) (n int64, ok bool) {
	digits, negative := cutSign(s)
	if digits == "" || len(digits) > 18 {
		return 0, false
	}
	for i := 0; i < len(digits); i++ {
		digit := digits[i] - '0'
		if digit > 9 {
			return 0, false
		}
		n = n*10 + int64(digit)
	}
	if negative {
		n = -n
	}
	return n, true
}

func readSigned(s string, base, bits int) (int64, error) {
	if bits == 0 {
		bits = IntSize
	}
	digits, negative := cutSign(s)
	magnitude, reason := readUnsigned(digits, base, bits)
	if reason != nil && reason != ErrRange {
		return 0, reason
	}
	largest := uint64(1) << uint(bits-1)
	if !negative {
		largest--
	}
	if magnitude > largest {
		magnitude, reason = largest, ErrRange
	}
	if negative {
		magnitude = -magnitude
	}
	return int64(magnitude), reason
}

func readUnsigned(s string, base, bits int) (uint64, error) {
	switch {
	case s == "":
		return 0, ErrSyntax
	case base < 0 || base == 1 || base > len(digitNames):
		return 0, errors.New("invalid base " + Itoa(base))
	case bits < 0 || bits > 64:
		return 0, errors.New("invalid bit size " + Itoa(bits))
	case bits == 0:
		bits = IntSize
	}
	largest := ^uint64(0) >> uint(64-bits)
	if base != 0 {
		return readDigits(s, base, largest)
	}
	digits, base := cutBasePrefix(s)
	n, reason := readDigits(withoutUnderscores(digits), base, largest)
	if reason == nil && !underscoresSeparateDigits(s) {
		return 0, ErrSyntax
	}
	return n, reason
}

func cutBasePrefix(s string) (digits string, base int) {
	if s[0] != '0' {
		return s, 10
	}
	if len(s) > 2 {
		switch s[1] {
		case 'b', 'B':
			return s[2:], 2
		case 'o', 'O':
			return s[2:], 8
		case 'x', 'X':
			return s[2:], 16
		}
	}
	return s, 8
}

func readDigits(digits string, base int, largest uint64) (uint64, error) {
	n, largestToMultiply := uint64(0), largest/uint64(base)
	for i := 0; i < len(digits); i++ {
		digit := digitValue(digits[i])
		if digit >= base {
			return 0, ErrSyntax
		}
		if n > largestToMultiply || uint64(digit) > largest-n*uint64(base) {
			return largest, ErrRange
		}
		n = n*uint64(base) + uint64(digit)
	}
	return n, nil
}

// digitValue is too large for any base if c is neither a digit nor a letter.
func digitValue(c byte) int {
	switch {
	case '0' <= c && c <= '9':
		return int(c - '0')
	case 'a' <= c && c <= 'z':
		return int(c-'a') + 10
	case 'A' <= c && c <= 'Z':
		return int(c-'A') + 10
	}
	return len(digitNames)
}

func withoutUnderscores(s string) string {
	var kept []byte
	start := 0
	for i := 0; i < len(s); i++ {
		if s[i] == '_' {
			kept, start = append(kept, s[start:i]...), i+1
		}
	}
	if start == 0 {
		return s
	}
	return string(kept) + s[start:]
}

// underscoresSeparateDigits reports whether each underscore in an unsigned
// number has a digit after it, and a digit or the base prefix before it.
func underscoresSeparateDigits(s string) bool {
	digits, base := cutBasePrefix(s)
	if base < 10 {
		base = 10 // a float may start with a zero too
	}
	afterDigit := len(digits) < len(s)
	for i := 0; i < len(digits); i++ {
		if digits[i] == '_' && (!afterDigit || i+1 == len(digits) || digitValue(digits[i+1]) >= base) {
			return false
		}
		afterDigit = digitValue(digits[i]) < base
	}
	return true
}
