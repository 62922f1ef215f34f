// Package sys is what the library needs from the operating system, and the few things that Go cannot say.
package sys

func c_front_write(to int32, bytes string)
func c_front_read(buffer pointer, room int) int
func c_front_exit(status int)
func c_front_argument(index int) pointer
func c_front_measure(text pointer) int
func c_front_now() int64
func c_front_find_byte(s string, c byte) int
func c_front_format_float(buffer pointer, room int, verb byte, precision int, x float64) int
func c_front_parse_float(text pointer, bits int) float64

// Write writes to standard output, which is 1, or to standard error, which is 2.
func Write(descriptor int, b []byte)       { WriteString(descriptor, StringOf(b)) }
func WriteString(descriptor int, s string) { c_front_write(int32(descriptor), s) }

// Read reads from standard input. It gives 0 only at the end, or if b is empty.
func Read(b []byte) int { return c_front_read(cast(pointer, b), len(b)) }

func Exit(status int) { c_front_exit(status) }

func Args() (args []string) {
	for c_front_argument(len(args)) != nil {
		args = append(args, fromC(c_front_argument(len(args))))
	}
	return args
}

// fromC does not copy the C string, which must last as long as the program.
func fromC(bytes pointer) string {
	type text struct {
		bytes  pointer
		length int
	}
	return cast(string, text{bytes, c_front_measure(bytes)})
}

// Now is in nanoseconds since 1970.
func Now() int64 { return c_front_now() }

// StringOf does not copy b, which must not change afterwards.
func StringOf(b []byte) string { return cast(string, b) }

func IndexByte(s string, c byte) int { return c_front_find_byte(s, c) }

// FormatFloat is C's %.*e or %.*f. It gives the length of the whole text, which fits only if the buffer
// is longer.
func FormatFloat(buffer []byte, verb byte, precision int, x float64) int {
	return c_front_format_float(cast(pointer, buffer), len(buffer), verb, precision, x)
}

// ParseFloat rounds a well-formed number to 32 or 64 bits.
func ParseFloat(s string, bits int) float64 {
	return c_front_parse_float(cast(pointer, s+"\x00"), bits)
}

func Float64bits(x float64) uint64        { return cast(uint64, x) }
func Float64frombits(bits uint64) float64 { return cast(float64, bits) }
func Float32bits(x float32) uint32        { return cast(uint32, x) }
func Float32frombits(bits uint32) float32 { return cast(float32, bits) }
