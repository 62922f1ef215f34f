// Reading a length of time from text.

package time

import "errors"

// largestMagnitude is that of the most negative Duration.
const largestMagnitude uint64 = 1 << 63

// ParseDuration reads text such as "1h30m" or "-2.5s". The units are ns, us or µs, ms, s, m and h.
func ParseDuration(s string) (Duration, error) {
	input := &scanner{rest: s}
	isNegative := !input.accept("+") && input.accept("-")
	if input.rest == "0" {
		return 0, nil
	}
	var total uint64
	for isFirst := true; isFirst || input.rest != ""; isFirst = false {
		term, problem := readTerm(input)
		if problem == "" && term > largestMagnitude-total {
			problem = invalidDuration
		}
		if problem != "" {
			return 0, errors.New("time: " + problem + " " + quote(s))
		}
		total += term
	}
	if isNegative {
		return -Duration(total), nil
	}
	if total == largestMagnitude {
		return 0, errors.New("time: " + invalidDuration + " " + quote(s))
	}
	return Duration(total), nil
}

const invalidDuration = "invalid duration"

// readTerm reads one number and its unit.
func readTerm(input *scanner) (nanoseconds uint64, problem string) {
	wholeDigits, fractionDigits := input.take(countDigits(input.rest)), ""
	if input.accept(".") {
		fractionDigits = input.take(countDigits(input.rest))
	}
	whole, used := leadingValue(wholeDigits)
	if used < len(wholeDigits) || wholeDigits+fractionDigits == "" {
		return 0, invalidDuration
	}

	length := 0
	for length < len(input.rest) && input.rest[length] != '.' && !isDigit(input.rest[length]) {
		length++
	}
	name := input.take(length)
	unit := uint64(unitNamed(name))
	switch {
	case name == "":
		return 0, "missing unit in duration"
	case unit == 0:
		return 0, "unknown unit " + quote(name) + " in duration"
	case whole > largestMagnitude/unit:
		return 0, invalidDuration
	}

	numerator, used := leadingValue(fractionDigits)
	denominator := 1.0
	for range used {
		denominator *= 10
	}
	return whole*unit + uint64(float64(numerator)*(float64(unit)/denominator)), ""
}

// leadingValue uses as many of the digits as it can without passing largestMagnitude.
func leadingValue(digits string) (value uint64, used int) {
	for ; used < len(digits); used++ {
		digit := uint64(digits[used] - '0')
		if value > (largestMagnitude-digit)/10 {
			break
		}
		value = 10*value + digit
	}
	return value, used
}

// unitNamed gives 0 for a name that it does not know.
func unitNamed(name string) Duration {
	switch name {
	case "ns":
		return Nanosecond
	case "us", "\u00b5s", "\u03bcs": // the micro sign, and the Greek letter that looks the same
		return Microsecond
	case "ms":
		return Millisecond
	case "s":
		return Second
	case "m":
		return Minute
	case "h":
		return Hour
	}
	return 0
}
