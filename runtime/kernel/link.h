// The worker process, and the socket to it.
#ifndef PLAINPART_RUNTIME_KERNEL_LINK_H
#define PLAINPART_RUNTIME_KERNEL_LINK_H

#include "base/text.h"
#include "runtime/kernel/protocol.h"

#include <sys/types.h>

// A zeroed Link has no worker.
typedef struct {
    pid_t process;
    int socket;
    bool interruptible;
} Link;

typedef enum { LINK_DONE, LINK_LATE, LINK_INTERRUPTED, LINK_BROKEN } LinkResult;

// Seconds since some fixed time.
double link_clock(void);

// 0, or an errno.
int link_start(Link *link, const char *worker_path);
// Gives the worker's wait status.
int link_stop(Link *link);
// False too when the worker has ended since its last answer.
bool link_is_ready(const Link *link);

// The deadlines are by link_clock.
LinkResult link_send(const Link *link, const void *bytes, size_t length, double deadline);
LinkResult link_receive(const Link *link, void *bytes, size_t length, double deadline);

#endif
