/* Files and folders, for Go's package `internal/syscall`.
 *
 * Flags, kinds of file and errors have Linux's numbers on every host, so the library has no case for any host.
 * A function that fails gives minus the number of its error. Paths end in a zero byte. */

#include "runtime.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#define st_atim st_atimespec
#define st_mtim st_mtimespec
#define st_ctim st_ctimespec
#endif

struct translation {
  int host, portable;
};

int64_t front_outcome(int64_t result) {
  enum { INPUT_OUTPUT_ERROR = 5 };
  static const struct translation errors[] = {
      {EPERM, 1},         {ENOENT, 2},        {EINTR, 4},         {ENXIO, 6},         {EBADF, 9},
      {EAGAIN, 11},       {ENOMEM, 12},       {EACCES, 13},       {EBUSY, 16},        {EEXIST, 17},
      {EXDEV, 18},        {ENODEV, 19},       {ENOTDIR, 20},      {EISDIR, 21},       {EINVAL, 22},
      {ENFILE, 23},       {EMFILE, 24},       {ETXTBSY, 26},      {EFBIG, 27},        {ENOSPC, 28},
      {ESPIPE, 29},       {EROFS, 30},        {EMLINK, 31},       {EPIPE, 32},        {ERANGE, 34},
      {ENAMETOOLONG, 36}, {ENOSYS, 38},       {ENOTEMPTY, 39},    {ELOOP, 40},        {EOVERFLOW, 75},
      {ENOTSUP, 95},      {EDQUOT, 122},
#ifdef ENOTCAPABLE
      {ENOTCAPABLE, 1},
#endif
  };
  if (result >= 0) return result;
  for (size_t i = 0; i < sizeof errors / sizeof *errors; i++) {
    if (errors[i].host == errno) return -errors[i].portable;
  }
  return -INPUT_OUTPUT_ERROR;
}

/* ---- Open files ----
 *
 * Any of them may be the terminal or the standard output, so what has been printed is written out first. */

int64_t front_open_file(void *path, int32_t flags, uint32_t permissions) {
  enum { ACCESS = 3, READ_ONLY = 0, WRITE_ONLY = 1 };
  static const struct translation options[] = {
      {O_CREAT, 0x40}, {O_EXCL, 0x80}, {O_TRUNC, 0x200}, {O_APPEND, 0x400}, {O_SYNC, 0x101000}};
  int host_flags = (flags & ACCESS) == READ_ONLY ? O_RDONLY : (flags & ACCESS) == WRITE_ONLY ? O_WRONLY : O_RDWR;
  for (size_t i = 0; i < sizeof options / sizeof *options; i++) {
    if ((flags & options[i].portable) != 0) host_flags |= options[i].host;
  }
  front_flush();
  return front_outcome(front_can_use_paths() ? open(path, host_flags, (mode_t)permissions) : -1);
}

int64_t front_close_file(int32_t descriptor) {
  front_flush();
  return front_outcome(close(descriptor));
}

/* For this and the next, a negative offset means the file's own position, which then moves. */
int64_t front_read_file(int32_t descriptor, void *buffer, int64_t room, int64_t offset) {
  front_flush();
  if (offset < 0) return front_outcome(read(descriptor, buffer, (size_t)room));
  return front_outcome(pread(descriptor, buffer, (size_t)room, offset));
}

int64_t front_write_file(int32_t descriptor, void *bytes, int64_t count, int64_t offset) {
  front_flush();
  if (count == 0) bytes = "";
  if (offset < 0) return front_outcome(write(descriptor, bytes, (size_t)count));
  return front_outcome(pwrite(descriptor, bytes, (size_t)count, offset));
}

int64_t front_seek_file(int32_t descriptor, int64_t offset, int32_t whence) {
  front_flush();
  return front_outcome(lseek(descriptor, offset, whence == 0 ? SEEK_SET : whence == 1 ? SEEK_CUR : SEEK_END));
}

int64_t front_truncate_file(int32_t descriptor, int64_t size) {
  front_flush();
  return front_outcome(ftruncate(descriptor, size));
}

int64_t front_sync_file(int32_t descriptor) {
  front_flush();
  return front_outcome(fsync(descriptor));
}

/* ---- What is known of a file ---- */

static int64_t kind_of_file(mode_t mode) {
  if (S_ISREG(mode)) return 0100000;
  if (S_ISDIR(mode)) return 0040000;
  if (S_ISLNK(mode)) return 0120000;
  if (S_ISCHR(mode)) return 0020000;
  if (S_ISBLK(mode)) return 0060000;
  return S_ISFIFO(mode) ? 0010000 : 0140000;
}

/* The numbers are in the order in which `statFrom` in the library takes them. */
static void copy_status(const struct stat *status, void *numbers) {
  int64_t mode = kind_of_file(status->st_mode) | front_permissions(status->st_mode);
  int64_t all[] = {
      (int64_t)status->st_dev, (int64_t)status->st_ino, (int64_t)status->st_nlink, mode,
      status->st_uid,          status->st_gid,          (int64_t)status->st_rdev,  status->st_size,
      status->st_blksize,      status->st_blocks,       status->st_atim.tv_sec,    status->st_atim.tv_nsec,
      status->st_mtim.tv_sec,  status->st_mtim.tv_nsec, status->st_ctim.tv_sec,    status->st_ctim.tv_nsec,
  };
  memcpy(numbers, all, sizeof all);
}

int64_t front_stat_file(int32_t descriptor, void *numbers) {
  struct stat status;
  front_flush();
  if (fstat(descriptor, &status) != 0) return front_outcome(-1);
  copy_status(&status, numbers);
  return 0;
}

int64_t front_stat_path(void *path, bool follows_link, void *numbers) {
  struct stat status;
  if (!front_can_use_paths()) return front_outcome(-1);
  if ((follows_link ? stat(path, &status) : lstat(path, &status)) != 0) return front_outcome(-1);
  copy_status(&status, numbers);
  return 0;
}

/* ---- Folders and names ---- */

/* Gives the size of the whole list, which is in the buffer only if it fits. An entry is a letter for its kind
 * (`d` for a folder, `f` for a regular file, or else `?`), its name, and a zero byte. */
int64_t front_list_folder(int32_t descriptor, void *buffer, int64_t room) {
  /* WASI would only say that the call is not allowed. */
  struct stat status;
  if (fstat(descriptor, &status) == 0 && !S_ISDIR(status.st_mode)) {
    errno = ENOTDIR;
    return front_outcome(-1);
  }
  /* `closedir` closes its descriptor, so it gets one of its own. */
  int own = openat(descriptor, ".", O_RDONLY | O_DIRECTORY);
  if (own < 0) return front_outcome(-1);
  DIR *folder = fdopendir(own);
  if (folder == NULL) {
    int64_t failure = front_outcome(-1);
    close(own);
    return failure;
  }
  int64_t size = 0;
  errno = 0;
  for (struct dirent *entry = readdir(folder); entry != NULL; entry = readdir(folder)) {
    int64_t length = (int64_t)strlen(entry->d_name) + 1;
    if (size + 1 + length <= room) {
      char *place = (char *)buffer + size;
      place[0] = entry->d_type == DT_DIR ? 'd' : entry->d_type == DT_REG ? 'f' : '?';
      memcpy(place + 1, entry->d_name, (size_t)length);
    }
    size += 1 + length;
    errno = 0;
  }
  if (errno != 0) size = front_outcome(-1);
  closedir(folder);
  return size;
}

int64_t front_make_folder(void *path, uint32_t permissions) {
  return front_outcome(front_can_use_paths() ? mkdir(path, (mode_t)permissions) : -1);
}

int64_t front_remove_path(void *path, bool is_folder) {
  if (!front_can_use_paths()) return front_outcome(-1);
  return front_outcome(is_folder ? rmdir(path) : unlink(path));
}

int64_t front_rename_path(void *from, void *to) { return front_outcome(front_can_use_paths() ? rename(from, to) : -1); }

int64_t front_make_link(void *target, void *path, bool is_symbolic) {
  if (!front_can_use_paths()) return front_outcome(-1);
  return front_outcome(is_symbolic ? symlink(target, path) : link(target, path));
}

int64_t front_read_link(void *path, void *buffer, int64_t room) {
  return front_outcome(front_can_use_paths() ? readlink(path, buffer, (size_t)room) : -1);
}

int64_t front_change_folder(void *path) { return front_outcome(front_can_use_paths() ? chdir(path) : -1); }

int64_t front_working_folder(void *buffer, int64_t room) {
  if (!front_can_use_paths() || getcwd(buffer, (size_t)room) == NULL) return front_outcome(-1);
  return (int64_t)strlen(buffer);
}
