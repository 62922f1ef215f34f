// The standard streams. They go through the runtime's buffers, which other files do not.

package os

import (
	"internal/sys"
	"internal/syscall"
	"runtime"
)

var Stdin = &File{&file{descriptor: 0, name: "/dev/stdin", isBufferedInput: true, write: refuseWrite}}
var Stdout = &File{&file{descriptor: 1, name: "/dev/stdout", write: writeBuffered}}
var Stderr = &File{&file{descriptor: 2, name: "/dev/stderr", write: writeBuffered}}

func writeBuffered(f *file, s string) (int, error) {
	sys.WriteString(f.descriptor, s)
	// A goroutine that prints without end must let main wake up and end the program.
	runtime.Poll()
	return len(s), nil
}

func refuseWrite(f *file, s string) (int, error) { return 0, pathError("write", f.name, syscall.EBADF) }
