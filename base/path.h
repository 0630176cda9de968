// File names as text. Nothing here touches the file system.
#ifndef PLAINPART_BASE_PATH_H
#define PLAINPART_BASE_PATH_H

#include "base/arena.h"

// What follows the last slash.
const char *path_name(const char *path);
// The name without its ending.
const char *path_stem(Arena *arena, const char *path);
// "." for a bare name.
const char *path_folder(Arena *arena, const char *path);
// `path` as seen from outside `folder`; an absolute one stays as it is.
const char *path_join(Arena *arena, const char *folder, const char *path);

#endif
