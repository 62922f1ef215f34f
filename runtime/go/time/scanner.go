// Reading text from the left, for times, durations and the rules of zones.

package time

// A scanner remembers that it has failed, so its user checks only once.
type scanner struct {
	rest      string
	hasFailed bool
}

// take fails if length is negative, or more than is left.
func (s *scanner) take(length int) string {
	if length < 0 || length > len(s.rest) {
		s.hasFailed = true
		return ""
	}
	taken := s.rest[:length]
	s.rest = s.rest[length:]
	return taken
}

// accept moves past text if that comes next.
func (s *scanner) accept(text string) bool {
	if !hasPrefix(s.rest, text) {
		return false
	}
	s.rest = s.rest[len(text):]
	return true
}

func (s *scanner) expect(text string) {
	if !s.accept(text) {
		s.hasFailed = true
	}
}

// number reads from fewest to most digits.
func (s *scanner) number(fewest, most int) int {
	digits := s.take(min(countDigits(s.rest), most))
	if len(digits) < fewest {
		s.hasFailed = true
	}
	n := 0
	for i := range len(digits) {
		n = 10*n + int(digits[i]-'0')
	}
	return n
}

func countDigits(text string) int {
	count := 0
	for isDigit(byteAt(text, count)) {
		count++
	}
	return count
}

// byteAt gives 0 past the end.
func byteAt(text string, i int) byte {
	if i >= len(text) {
		return 0
	}
	return text[i]
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
func isLower(c byte) bool { return 'a' <= c && c <= 'z' }
func isUpper(c byte) bool { return 'A' <= c && c <= 'Z' }

func hasPrefix(text, prefix string) bool {
	return len(text) >= len(prefix) && text[:len(prefix)] == prefix
}

// quote puts text in quotes for a message. Unlike strconv.Quote, it escapes every byte that is not plain ASCII.
func quote(text string) string {
	const hex = "0123456789abcdef"
	quoted := []byte{'"'}
	for _, c := range []byte(text) {
		switch {
		case c < ' ' || c >= 0x80:
			quoted = append(quoted, '\\', 'x', hex[c/16], hex[c%16])
		case c == '"' || c == '\\':
			quoted = append(quoted, '\\', c)
		default:
			quoted = append(quoted, c)
		}
	}
	return string(quoted) + `"`
}
