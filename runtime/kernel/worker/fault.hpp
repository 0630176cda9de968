// Why an instruction can't be carried out.
#pragma once

extern "C" {
#include "runtime/kernel/protocol.h"
}

#include <string>

struct Fault {
    FaultKind kind;
    std::string message;
    std::string hint = {};
    int operand = -1; // the operand that is to blame, if the instruction itself is not
};

// As people write it.
std::string number_text(double value);
