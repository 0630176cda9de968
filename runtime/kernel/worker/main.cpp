// plainpart-kernel: answers questions about solids, one at a time, until its socket closes.
#include "runtime/kernel/worker/answer.hpp"
#include "runtime/limits.h"

extern "C" {
#include "base/text.h"
}

#include <Standard_Failure.hxx>

#include <cerrno>
#include <csignal>
#include <cstring>

#include <poll.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <unistd.h>

namespace {

// Ends the worker with its parent, or at its limit of memory, even in the middle of an operation.
void keep_watch(int) {
    const int error = errno;
    pollfd socket{STDIN_FILENO, 0, 0};
    if (poll(&socket, 1, 0) > 0) {
        _exit(0);
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    if (usage.ru_maxrss / 1024 > MOST_KERNEL_MEBIBYTES) {
        _exit(EXIT_OUT_OF_MEMORY);
    }
    errno = error;
}

// By a timer, since a second thread would make every lock and allocation dearer.
void start_watch() {
    struct sigaction action {};
    action.sa_handler = keep_watch;
    action.sa_flags = SA_RESTART;
    sigaction(SIGALRM, &action, nullptr);
    const itimerval often{{0, 200000}, {0, 200000}};
    setitimer(ITIMER_REAL, &often, nullptr);
}

void receive(void *bytes, size_t length) {
    for (char *at = static_cast<char *>(bytes); length > 0;) {
        const ssize_t count = recv(STDIN_FILENO, at, length, 0);
        if (count <= 0) {
            _exit(0);
        }
        at += count;
        length -= count;
    }
}

void reply(MessageKind kind, FaultKind fault, IrRef ref, const std::string &body) {
    const Header header{uint16_t(kind), uint16_t(fault), ref, body.size()};
    const std::string message =
        std::string(reinterpret_cast<const char *>(&header), sizeof header) + body;
    for (size_t sent = 0; sent < message.size();) {
        const ssize_t count =
            send(STDIN_FILENO, &message[sent], message.size() - sent, MSG_NOSIGNAL);
        if (count <= 0) {
            _exit(0);
        }
        sent += count;
    }
}

Question read_request(Evaluator &evaluator) {
    Header header{};
    receive(&header, sizeof header);
    std::vector<char> body(header.length);
    receive(body.data(), body.size());
    size_t at = 0;
    const auto take = [&](void *item, size_t size) {
        if (size > body.size() - at) {
            _exit(EXIT_OTHER_VERSION);
        }
        std::copy_n(body.data() + at, size, static_cast<char *>(item));
        at += size;
    };
    Request request{};
    take(&request, sizeof request);
    if (request.version != PROTOCOL_VERSION) {
        _exit(EXIT_OTHER_VERSION);
    }
    if (request.new_program) {
        evaluator.start_program();
    }
    while (at < body.size()) {
        Step step;
        take(&step.record, sizeof step.record);
        step.operands.resize(step.record.operand_count);
        take(step.operands.data(), step.operands.size() * sizeof(OperandRecord));
        evaluator.learn(std::move(step));
    }
    return request.question;
}

void serve(Evaluator &evaluator) {
    const Question question = read_request(evaluator);
    Fault fault{FAULT_KERNEL, "the geometry kernel failed on this: "};
    try {
        reply(MESSAGE_ANSWER, FAULT_KERNEL, 0, answer(evaluator, question));
        return;
    } catch (const Fault &thrown) {
        fault = thrown;
    } catch (const Standard_Failure &failure) {
        const char *message = failure.GetMessageString();
        fault.message += *message ? message : failure.DynamicType()->Name();
    } catch (const std::exception &exception) {
        fault.message += exception.what();
    }
    reply(MESSAGE_FAULT, fault.kind, evaluator.culprit(fault),
          fault.message + '\0' + fault.hint + '\0');
}

} // namespace

std::string number_text(double value) {
    Arena arena{};
    std::string text = string_of_number(&arena, value);
    arena_free(&arena);
    return text;
}

int main() {
    try {
        const rlimit no_core{0, 0};
        setrlimit(RLIMIT_CORE, &no_core);
        start_watch();
        Evaluator evaluator([](IrRef ref) { reply(MESSAGE_PROGRESS, FAULT_KERNEL, ref, ""); });
        for (;;) {
            serve(evaluator);
        }
    } catch (...) {
        _exit(EXIT_OUT_OF_MEMORY);
    }
}
