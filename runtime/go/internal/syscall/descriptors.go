// Calls that work on an open file, which the system knows by a number: its descriptor.

package syscall

func c_front_open_file(path pointer, flags int, permissions uint32) int64
func c_front_close_file(descriptor int) int64
func c_front_read_file(descriptor int, buffer pointer, room int, offset int64) int64
func c_front_write_file(descriptor int, bytes string, offset int64) int64
func c_front_seek_file(descriptor int, offset int64, whence int) int64
func c_front_truncate_file(descriptor int, size int64) int64
func c_front_sync_file(descriptor int) int64
func c_front_chmod_file(descriptor int, permissions uint32) int64
func c_front_list_folder(descriptor int, buffer pointer, room int) int64

// AtPosition, as the offset of a Read or a Write, means the file's own position.
const AtPosition = -1

func Open(path string, flags int, permissions uint32) (descriptor int, err error) {
	if err := check(path); err != nil {
		return 0, err
	}
	return counted(c_front_open_file(toC(path), flags, permissions))
}

// Read gives 0 at the end of the file. The buffer must not be empty.
func Read(descriptor int, buffer []byte, offset int64) (int, error) {
	return counted(c_front_read_file(descriptor, cast(pointer, buffer), len(buffer), offset))
}

// Write writes all of s, unless it fails.
func Write(descriptor int, s string, offset int64) (written int, err error) {
	for {
		n, err := counted(c_front_write_file(descriptor, s[written:], offset))
		written += n
		if err != nil || written == len(s) {
			return written, err
		}
		if offset != AtPosition {
			offset += int64(n)
		}
	}
}

func Seek(descriptor int, offset int64, whence int) (position int64, err error) {
	if whence < 0 || whence > 2 {
		return 0, EINVAL
	}
	outcome := c_front_seek_file(descriptor, offset, whence)
	return max(outcome, 0), failure(outcome)
}

func Close(descriptor int) error { return failure(c_front_close_file(descriptor)) }
func Fsync(descriptor int) error { return failure(c_front_sync_file(descriptor)) }
func Ftruncate(descriptor int, size int64) error {
	return failure(c_front_truncate_file(descriptor, size))
}
func Fchmod(descriptor int, mode uint32) error { return failure(c_front_chmod_file(descriptor, mode)) }

// An Entry is a name in a folder. Its Kind is S_IFDIR or S_IFREG, or 0 if only Lstat can tell.
type Entry struct {
	Name string
	Kind uint32
}

// List gives all that is in a folder, in the system's order, without "." and "..".
func List(descriptor int) (entries []Entry, err error) {
	var list []byte
	size := 16 << 10
	for size > len(list) {
		list = make([]byte, 2*size)
		if size, err = counted(c_front_list_folder(descriptor, cast(pointer, list), len(list))); err != nil {
			return nil, err
		}
	}
	start := 0
	for end := range size {
		if list[end] != 0 {
			continue
		}
		entry := Entry{Name: string(list[start+1 : end])}
		switch list[start] {
		case 'd':
			entry.Kind = S_IFDIR
		case 'f':
			entry.Kind = S_IFREG
		}
		if entry.Name != "." && entry.Name != ".." {
			entries = append(entries, entry)
		}
		start = end + 1
	}
	return entries, nil
}

func counted(outcome int64) (int, error) { return int(max(outcome, 0)), failure(outcome) }
