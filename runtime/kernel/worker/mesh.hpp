// A solid as the plain data of runtime/shape.h.
#pragma once

#include "runtime/kernel/worker/solid.hpp"

// The answer to ASK_SHAPE.
std::string describe_solid(const Solid &solid, bool meshed, double tolerance);

template <typename Item> std::string bytes_of(const Item *items, size_t count) {
    return count ? std::string(reinterpret_cast<const char *>(items), count * sizeof(Item)) : "";
}
