// Reading floating-point numbers, correctly rounded. The syntax is checked
// here, because the C library accepts more than Go does.

package strconv

import "internal/sys"

// ParseFloat reads a decimal or hexadecimal number, Inf or NaN, and rounds it
// to the nearest float of bitSize bits.
func ParseFloat(s string, bitSize int) (float64, error) {
	unsigned, negative := cutSign(s)
	if bitSize != 32 {
		bitSize = 64
	}
	x, reason := readMagnitude(unsigned, bitSize)
	if reason == ErrSyntax || x != x && unsigned != s {
		return 0, failure("ParseFloat", s, ErrSyntax)
	}
	if negative {
		x = -x
	}
	return x, failure("ParseFloat", s, reason)
}

func readMagnitude(s string, bits int) (float64, error) {
	if x, ok := readShortFraction(s); ok && bits == 64 {
		return x, nil
	}
	if spells(s, "inf") || spells(s, "infinity") {
		return sys.Float64frombits(0x7FF0000000000000), nil
	}
	if spells(s, "nan") {
		return sys.Float64frombits(0x7FF8000000000001), nil
	}
	plain := withoutUnderscores(s)
	if !isFloatSyntax(plain) || plain != s && !underscoresAreValid(s, plain) {
		return 0, ErrSyntax
	}
	x := sys.ParseFloat(plain, bits)
	if x-x != 0 {
		return x, ErrRange
	}
	return x, nil
}

// underscoresAreValid also rejects an underscore inside the prefix, as in 0_x1p0.
func underscoresAreValid(s, plain string) bool {
	return underscoresSeparateDigits(s) && isHex(s) == isHex(plain)
}

// readShortFraction is a short cut for text such as 12.75. With at most 15
// digits, both sides of the division are exact, so it rounds only once.
func readShortFraction(s string) (x float64, ok bool) {
	if len(s) > 15 || s == "" || s == "." {
		return 0, false
	}
	numerator, denominator, afterPoint := int64(0), int64(1), false
	for i := 0; i < len(s); i++ {
		if s[i] == '.' && !afterPoint {
			afterPoint = true
			continue
		}
		if s[i]-'0' > 9 {
			return 0, false
		}
		numerator = numerator*10 + int64(s[i]-'0')
		if afterPoint {
			denominator *= 10
		}
	}
	return float64(numerator) / float64(denominator), true
}

// spells reports whether s is the lower-case word, in any mixture of cases.
func spells(s, word string) bool {
	if len(s) != len(word) {
		return false
	}
	for i := 0; i < len(s); i++ {
		if s[i] != word[i] && s[i] != word[i]-'a'+'A' {
			return false
		}
	}
	return true
}

func isHex(s string) bool {
	return len(s) > 2 && spells(s[1:2], "x") && s[0] == '0'
}

func isFloatSyntax(s string) bool {
	base, exponentMark := 10, "e"
	if isHex(s) {
		s, base, exponentMark = s[2:], 16, "p"
	}
	s, hasDigits := skipDigits(s, base)
	if s != "" && s[0] == '.' {
		rest, hasFraction := skipDigits(s[1:], base)
		s, hasDigits = rest, hasDigits || hasFraction
	}
	if s == "" {
		return hasDigits && base == 10 // a hexadecimal float needs its exponent
	}
	exponent, _ := cutSign(s[1:])
	rest, hasExponent := skipDigits(exponent, 10)
	return hasDigits && spells(s[:1], exponentMark) && hasExponent && rest == ""
}

func skipDigits(s string, base int) (rest string, found bool) {
	end := 0
	for end < len(s) && digitValue(s[end]) < base {
		end++
	}
	return s[end:], end > 0
}
