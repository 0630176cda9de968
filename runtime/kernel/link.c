#include "runtime/kernel/link.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

double link_clock(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

// Open CASCADE prints as it pleases, and reads settings from the environment: it gets neither.
static int spawn(pid_t *process, const char *path, int socket) {
    extern char **environ; // NOLINT(cppcoreguidelines-avoid-non-const-global-variables)
    // Huge pages for its heap, as for an arena.
    char *kept[] = {"GLIBC_TUNABLES=glibc.malloc.hugetlb=1:glibc.malloc.top_pad=4194304", NULL,
                    NULL};
    for (char **variable = environ; variable && *variable; variable++) {
        kept[1] = string_starts_with(*variable, "LD_LIBRARY_PATH=") ? *variable : kept[1];
    }
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &none);
    // In a group of its own, it doesn't get the terminal's interrupts. It ends with the socket.
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETPGROUP);
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, socket, STDIN_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    char *const arguments[] = {(char *)path, NULL};
    const int error = posix_spawn(process, path, &actions, &attributes, arguments, kept);
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    return error;
}

int link_start(Link *link, const char *worker_path) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
        return errno;
    }
    pid_t process = 0;
    const int error = spawn(&process, worker_path, ends[1]);
    close(ends[1]);
    if (error) {
        close(ends[0]);
    } else {
        *link = (Link){.process = process, .socket = ends[0]};
    }
    return error;
}

int link_stop(Link *link) {
    int status = 0;
    if (link->process) {
        kill(link->process, SIGKILL);
        while (waitpid(link->process, &status, 0) < 0 && errno == EINTR) {
        }
        close(link->socket);
    }
    *link = (Link){0};
    return status;
}

bool link_is_ready(const Link *link) {
    struct pollfd watched = {.fd = link->socket, .events = POLLIN};
    return link->process && poll(&watched, 1, 0) == 0;
}

static LinkResult transfer(const Link *link, char *bytes, size_t length, short event,
                           double deadline) {
    while (length > 0) {
        const double left = deadline - link_clock();
        if (left <= 0) {
            return LINK_LATE;
        }
        const ssize_t moved = event == POLLIN
                                  ? recv(link->socket, bytes, length, MSG_DONTWAIT)
                                  : send(link->socket, bytes, length, MSG_DONTWAIT | MSG_NOSIGNAL);
        if (moved > 0) {
            bytes += moved;
            length -= (size_t)moved;
        } else if (moved == 0 || (errno != EAGAIN && errno != EINTR)) {
            return LINK_BROKEN;
        } else {
            struct pollfd watched = {.fd = link->socket, .events = event};
            if (poll(&watched, 1, (int)ceil(1000 * fmin(left, 60))) < 0 && link->interruptible) {
                return LINK_INTERRUPTED;
            }
        }
    }
    return LINK_DONE;
}

LinkResult link_send(const Link *link, const void *bytes, size_t length, double deadline) {
    return transfer(link, (char *)bytes, length, POLLOUT, deadline);
}

LinkResult link_receive(const Link *link, void *bytes, size_t length, double deadline) {
    return transfer(link, bytes, length, POLLIN, deadline);
}
