// Rearranging bits. No bit is lost, so each operation can be undone.

package bits

// RotateLeft64 moves the bits of x left by k places, or right if k is
// negative. Bits that leave one end come in at the other.
func RotateLeft64(x uint64, k int) uint64 { return x<<(uint(k)%64) | x>>(uint(-k)%64) }

// Reverse64 returns x with its bits in the opposite order.
func Reverse64(x uint64) uint64 {
	x = swapGroups(x, 1, 0x5555555555555555)
	x = swapGroups(x, 2, 0x3333333333333333)
	return ReverseBytes64(swapGroups(x, 4, 0x0F0F0F0F0F0F0F0F))
}

// ReverseBytes64 returns x with its bytes in the opposite order.
func ReverseBytes64(x uint64) uint64 {
	x = swapGroups(x, 8, 0x00FF00FF00FF00FF)
	x = swapGroups(x, 16, 0x0000FFFF0000FFFF)
	return x<<32 | x>>32
}

// swapGroups exchanges each group of bits in mask with the group above it.
func swapGroups(x uint64, width uint, mask uint64) uint64 { return x&mask<<width | x>>width&mask }

// The same for a uint.

func RotateLeft(x uint, k int) uint { return x<<(uint(k)%UintSize) | x>>(uint(-k)%UintSize) }
func Reverse(x uint) uint           { return uint(Reverse64(uint64(x)) >> (64 - UintSize)) }
func ReverseBytes(x uint) uint      { return uint(ReverseBytes64(uint64(x)) >> (64 - UintSize)) }

// The same for a uint32.

func RotateLeft32(x uint32, k int) uint32 { return x<<(uint(k)%32) | x>>(uint(-k)%32) }
func Reverse32(x uint32) uint32           { return uint32(Reverse64(uint64(x)) >> (64 - 32)) }
func ReverseBytes32(x uint32) uint32      { return uint32(ReverseBytes64(uint64(x)) >> (64 - 32)) }

// The same for a uint16.

func RotateLeft16(x uint16, k int) uint16 { return x<<(uint(k)%16) | x>>(uint(-k)%16) }
func Reverse16(x uint16) uint16           { return uint16(Reverse64(uint64(x)) >> (64 - 16)) }
func ReverseBytes16(x uint16) uint16      { return uint16(ReverseBytes64(uint64(x)) >> (64 - 16)) }

// The same for a uint8.

func RotateLeft8(x uint8, k int) uint8 { return x<<(uint(k)%8) | x>>(uint(-k)%8) }
func Reverse8(x uint8) uint8           { return uint8(Reverse64(uint64(x)) >> (64 - 8)) }
