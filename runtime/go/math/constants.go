// Package math provides numerical constants and functions on float64.
//
// This file has the constants. They are untyped, and carry more digits than a
// float64 so that expressions made from them round only once.
package math

const (
	E   = 2.71828182845904523536028747135266249775724709369995957
	Pi  = 3.14159265358979323846264338327950288419716939937510582
	Phi = 1.61803398874989484820458683436563811772030917980576286

	Sqrt2   = 1.41421356237309504880168872420969807856967187537694807
	SqrtE   = 1.64872127070012814684865078781416357165377610071014801
	SqrtPi  = 1.77245385090551602729816748334114518279754945612238713
	SqrtPhi = 1.27201964951406896425242246173749149171560804184009625

	Ln2    = 0.69314718055994530941723212145817656807550013436025525
	Ln10   = 2.30258509299404568401799145468436420760110148862877298
	Log2E  = 1 / Ln2
	Log10E = 1 / Ln10
)

// The limits of the floating-point types.
const (
	MaxFloat32             = 0x1.fffffep127
	MaxFloat64             = 0x1.fffffffffffffp1023
	SmallestNonzeroFloat32 = 0x1p-149
	SmallestNonzeroFloat64 = 0x1p-1074
)

// bitsInInt is 32 or 64. Shifting an untyped constant gives an untyped one,
// so the limits below are untyped too.
const bitsInInt = 32 << (^uint(0) >> 63)

// The limits of the integer types.
const (
	MaxInt, MinInt     = 1<<(bitsInInt-1) - 1, -1 << (bitsInInt - 1)
	MaxInt8, MinInt8   = 1<<7 - 1, -1 << 7
	MaxInt16, MinInt16 = 1<<15 - 1, -1 << 15
	MaxInt32, MinInt32 = 1<<31 - 1, -1 << 31
	MaxInt64, MinInt64 = 1<<63 - 1, -1 << 63

	MaxUint   = 1<<bitsInInt - 1
	MaxUint8  = 1<<8 - 1
	MaxUint16 = 1<<16 - 1
	MaxUint32 = 1<<32 - 1
	MaxUint64 = 1<<64 - 1
)
