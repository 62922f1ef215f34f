// What the library can learn about the running program.

package sys

func c_front_monotonic_now() int64
func c_front_environment_entry(index int) pointer
func c_front_caller_file() pointer
func c_front_caller_line() int
func c_front_drop_input() int64
func c_front_process_id() int
func c_front_system_name() pointer
func c_front_processor_name() pointer

// MonotonicNow is in nanoseconds, on a clock that nobody can set.
func MonotonicNow() int64 { return c_front_monotonic_now() }

// Environment gives the variables that the program started with, each as NAME=value.
func Environment() (entries []string) {
	for c_front_environment_entry(len(entries)) != nil {
		entries = append(entries, fromC(c_front_environment_entry(len(entries))))
	}
	return entries
}

// Caller says where the program has called the library. The line is 0 if that is not known.
func Caller() (file string, line int) {
	if c_front_caller_line() == 0 {
		return "", 0
	}
	return fromC(c_front_caller_file()), c_front_caller_line()
}

// DropInput forgets the bytes of standard input that Read has fetched but not yet given, and counts them.
func DropInput() int64 { return c_front_drop_input() }

func ProcessID() int { return c_front_process_id() }

func SystemName() string    { return fromC(c_front_system_name()) }
func ProcessorName() string { return fromC(c_front_processor_name()) }
