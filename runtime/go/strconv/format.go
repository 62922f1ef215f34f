// Package strconv converts between text and numbers or booleans.
//
// This file writes values. The Append functions allocate only to grow their
// destination, and the Format functions only for their result.
package strconv

import "internal/floattext"

// IntSize is the number of bits in an int.
const IntSize = 32 << (^uint(0) >> 63)

const digitNames = "0123456789abcdefghijklmnopqrstuvwxyz"

// digitPairs halves the number of divisions that a decimal number needs.
const digitPairs = "0001020304050607080910111213141516171819" +
	"2021222324252627282930313233343536373839" +
	"4041424344454647484950515253545556575859" +
	"6061626364656667686970717273747576777879" +
	"8081828384858687888990919293949596979899"

// scratch holds a sign and 64 binary digits. Every caller copies its text out
// at once, so one buffer serves them all.
var scratch [65]byte

// Itoa returns i in decimal.
func Itoa(i int) string { return FormatInt(int64(i), 10) }

// FormatInt returns i in a base from 2 to 36.
func FormatInt(i int64, base int) string {
	if i >= 0 {
		return FormatUint(uint64(i), base)
	}
	return string(scratch[spellSigned(i, base):])
}

// FormatUint returns i in a base from 2 to 36.
func FormatUint(i uint64, base int) string {
	switch {
	case base == 10 && i < 10:
		return digitNames[i : i+1]
	case base == 10 && i < 100:
		return digitPairs[2*i : 2*i+2]
	}
	return string(scratch[spell(i, base):])
}

// AppendInt adds the text of FormatInt to dst.
func AppendInt(dst []byte, i int64, base int) []byte {
	return append(dst, scratch[spellSigned(i, base):]...)
}

// AppendUint adds the text of FormatUint to dst.
func AppendUint(dst []byte, i uint64, base int) []byte {
	return append(dst, scratch[spell(i, base):]...)
}

func spellSigned(n int64, base int) (start int) {
	if n >= 0 {
		return spell(uint64(n), base)
	}
	start = spell(-uint64(n), base) - 1
	scratch[start] = '-'
	return start
}

// spell writes n at the end of scratch and returns where it starts.
func spell(n uint64, base int) (start int) {
	if base == 10 {
		return spellDecimal(n)
	}
	if base < 2 || base > len(digitNames) {
		panic("strconv: illegal AppendInt/FormatInt base")
	}
	for start = len(scratch) - 1; ; start-- {
		var digit uint64
		switch base { // dividing by a constant is much quicker
		case 2:
			n, digit = n/2, n%2
		case 16:
			n, digit = n/16, n%16
		default:
			n, digit = n/uint64(base), n%uint64(base)
		}
		if scratch[start] = digitNames[digit]; n == 0 {
			return start
		}
	}
}

func spellDecimal(n uint64) (start int) {
	for start = len(scratch) - 2; ; start -= 2 {
		pair := n % 100 * 2
		scratch[start], scratch[start+1] = digitPairs[pair], digitPairs[pair+1]
		if n < 10 {
			return start + 1
		}
		if n /= 100; n == 0 {
			return start
		}
	}
}

// FormatBool returns "true" or "false".
func FormatBool(b bool) string {
	if b {
		return "true"
	}
	return "false"
}

// AppendBool adds "true" or "false" to dst.
func AppendBool(dst []byte, b bool) []byte { return append(dst, FormatBool(b)...) }

// FormatFloat returns f, taken as a float of bitSize bits, in the style fmt:
// 'f', 'e', 'E', 'g', 'G', 'b', 'x' or 'X'. The precision -1 gives the fewest
// digits that read back as f.
func FormatFloat(f float64, fmt byte, prec, bitSize int) string {
	if bitSize != 32 && bitSize != 64 {
		panic("strconv: illegal FormatFloat bitSize")
	}
	return string(floattext.Append(scratch[:0], f, fmt, prec, bitSize))
}

// AppendFloat adds the text of FormatFloat to dst.
func AppendFloat(dst []byte, f float64, fmt byte, prec, bitSize int) []byte {
	if bitSize != 32 && bitSize != 64 {
		panic("strconv: illegal AppendFloat bitSize")
	}
	return floattext.Append(dst, f, fmt, prec, bitSize)
}
