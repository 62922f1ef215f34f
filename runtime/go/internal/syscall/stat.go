// What the system knows of a file. The fields are those that Go prints on Linux.

package syscall

func c_front_stat_file(descriptor int, numbers pointer) int64
func c_front_stat_path(path pointer, followsLink bool, numbers pointer) int64

// The bits of a mode. Those in S_IFMT say what kind of file it is.
const (
	S_IFMT   = 0o170000
	S_IFSOCK = 0o140000
	S_IFLNK  = 0o120000
	S_IFREG  = 0o100000
	S_IFBLK  = 0o060000
	S_IFDIR  = 0o040000
	S_IFCHR  = 0o020000
	S_IFIFO  = 0o010000
	S_ISUID  = 0o4000
	S_ISGID  = 0o2000
	S_ISVTX  = 0o1000
)

type Timespec struct{ Sec, Nsec int64 }

type Stat_t struct {
	Dev, Ino, Nlink       uint64
	Mode, Uid, Gid        uint32
	X__pad0               int32
	Rdev                  uint64
	Size, Blksize, Blocks int64
	Atim, Mtim, Ctim      Timespec
	X__unused             [3]int64
}

// statNumbers is how many numbers `files.c` gives about a file.
const statNumbers = 16

func Fstat(descriptor int, status *Stat_t) error {
	numbers := make([]int64, statNumbers)
	err := failure(c_front_stat_file(descriptor, cast(pointer, numbers)))
	*status = statFrom(numbers)
	return err
}

func Stat(path string, followsLink bool, status *Stat_t) error {
	if err := check(path); err != nil {
		return err
	}
	numbers := make([]int64, statNumbers)
	err := failure(c_front_stat_path(toC(path), followsLink, cast(pointer, numbers)))
	*status = statFrom(numbers)
	return err
}

func statFrom(n []int64) Stat_t {
	return Stat_t{
		Dev: uint64(n[0]), Ino: uint64(n[1]), Nlink: uint64(n[2]),
		Mode: uint32(n[3]), Uid: uint32(n[4]), Gid: uint32(n[5]),
		Rdev: uint64(n[6]), Size: n[7], Blksize: n[8], Blocks: n[9],
		Atim: Timespec{n[10], n[11]}, Mtim: Timespec{n[12], n[13]}, Ctim: Timespec{n[14], n[15]},
	}
}
