/* What is particular to Unix about files: they have permissions, and a program is a process. */

#include "runtime.h"

#include <sys/stat.h>
#include <unistd.h>

bool front_can_use_paths(void) { return true; }

uint32_t front_permissions(uint32_t mode) { return mode & 07777; }

int64_t front_chmod_file(int32_t descriptor, uint32_t mode) { return front_outcome(fchmod(descriptor, (mode_t)mode)); }

int64_t front_chmod_path(void *path, uint32_t mode) { return front_outcome(chmod(path, (mode_t)mode)); }

int32_t front_process_id(void) { return getpid(); }
