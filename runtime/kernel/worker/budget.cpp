#include "runtime/kernel/worker/budget.hpp"

#include <Standard.hxx>

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <new>

namespace {

// 0 when there is no budget.
size_t &allocations_left() {
    static size_t count = 0;
    return count;
}

} // namespace

// Takes the place of the library's function, which does the same without counting.
Standard_Address Standard::Allocate(const Standard_Size aSize) {
    if (allocations_left() > 0 && --allocations_left() == 0) {
        throw Budget::Spent();
    }
    // Not calloc, which passes by glibc's cache of small blocks.
    void *memory = std::malloc(std::max<size_t>(aSize, 1));
    if (!memory) {
        throw std::bad_alloc();
    }
    explicit_bzero(memory, aSize);
    return memory;
}

Budget::Budget(size_t allocations) {
    allocations_left() = allocations;
}

Budget::~Budget() {
    allocations_left() = 0;
}
