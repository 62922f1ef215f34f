// Package bits counts and rearranges the bits of unsigned integers.
//
// This file counts them. A number at the end of a name is the width of the
// operand; each width is answered by the 64-bit function.
package bits

// UintSize is the number of bits in a uint.
const UintSize = 32 << (^uint(0) >> 63)

// OnesCount64 returns the number of one bits in x.
func OnesCount64(x uint64) int {
	// Add up the bits in pairs, then in fours, then in bytes.
	x -= x >> 1 & 0x5555555555555555
	x = x&0x3333333333333333 + x>>2&0x3333333333333333
	x = (x + x>>4) & 0x0F0F0F0F0F0F0F0F
	return int(x * 0x0101010101010101 >> 56)
}

// Len64 returns the number of bits needed to write x, which is 0 for 0.
func Len64(x uint64) int {
	// Turn on every bit below the highest one.
	x |= x >> 1
	x |= x >> 2
	x |= x >> 4
	x |= x >> 8
	x |= x >> 16
	return OnesCount64(x | x>>32)
}

// LeadingZeros64 returns the number of zero bits above the highest one bit.
func LeadingZeros64(x uint64) int { return 64 - Len64(x) }

// TrailingZeros64 returns the number of zero bits below the lowest one bit.
func TrailingZeros64(x uint64) int { return OnesCount64((x - 1) &^ x) }

// The same for a uint.

func OnesCount(x uint) int     { return OnesCount64(uint64(x)) }
func Len(x uint) int           { return Len64(uint64(x)) }
func LeadingZeros(x uint) int  { return UintSize - Len(x) }
func TrailingZeros(x uint) int { return OnesCount((x - 1) &^ x) }

// The same for a uint32.

func OnesCount32(x uint32) int     { return OnesCount64(uint64(x)) }
func Len32(x uint32) int           { return Len64(uint64(x)) }
func LeadingZeros32(x uint32) int  { return 32 - Len32(x) }
func TrailingZeros32(x uint32) int { return OnesCount32((x - 1) &^ x) }

// The same for a uint16.

func OnesCount16(x uint16) int     { return OnesCount64(uint64(x)) }
func Len16(x uint16) int           { return Len64(uint64(x)) }
func LeadingZeros16(x uint16) int  { return 16 - Len16(x) }
func TrailingZeros16(x uint16) int { return OnesCount16((x - 1) &^ x) }

// The same for a uint8.

func OnesCount8(x uint8) int     { return OnesCount64(uint64(x)) }
func Len8(x uint8) int           { return Len64(uint64(x)) }
func LeadingZeros8(x uint8) int  { return 8 - Len8(x) }
func TrailingZeros8(x uint8) int { return OnesCount8((x - 1) &^ x) }
