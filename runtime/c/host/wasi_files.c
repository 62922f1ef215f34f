/* What is particular to WASI about files. A program has only the folders that its host has opened for it.
 * There are no permissions and no processes, and the working folder is a fiction of the C library's. */

#include "runtime.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>
#include <wasi/api.h>

bool front_can_use_paths(void) {
  enum { FIRST_FOLDER = 3 };
  static bool has_looked, has_folder;
  if (!has_looked) {
    __wasi_prestat_t folder;
    const char *start = getenv("PWD");
    has_looked = true;
    has_folder = __wasi_fd_prestat_get(FIRST_FOLDER, &folder) == 0;
    if (has_folder && start != NULL) (void)chdir(start);
  }
  /* The C library would say that the file does not exist, which may be false. */
  if (!has_folder) errno = EPERM;
  return has_folder;
}

uint32_t front_permissions(uint32_t mode) { return S_ISDIR(mode) ? 0700 : 0600; }

int64_t front_chmod_file(int32_t descriptor, uint32_t mode) {
  (void)descriptor, (void)mode;
  errno = ENOTSUP;
  return front_outcome(-1);
}

int64_t front_chmod_path(void *path, uint32_t mode) {
  (void)path;
  return front_chmod_file(-1, mode);
}

int32_t front_process_id(void) { return 1; }
