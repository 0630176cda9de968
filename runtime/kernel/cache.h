// The kernel's answers as files in a folder, which any number of builds may share at once.
#ifndef PLAINPART_RUNTIME_KERNEL_CACHE_H
#define PLAINPART_RUNTIME_KERNEL_CACHE_H

#include "base/text.h"
#include "runtime/kernel/protocol.h"

// Stands for this build of the worker, so that another's answers are not taken for its own.
Digest cache_version(const char *worker_path);

// Fills an empty text. False when the entry is missing or damaged.
bool cache_load(const char *folder, Digest key, Text *answer);
// 0, or an errno.
int cache_store(const char *folder, Digest key, const Text *answer);

#endif
