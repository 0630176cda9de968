// Some of Open CASCADE's algorithms can loop for ever where there is another way to the result. A
// budget stops them by counting their allocations, which unlike time is the same on every run.
#pragma once

#include "runtime/kernel/worker/fault.hpp"

#include <Standard_Failure.hxx>

#include <cstddef>

// While one lives, the allocation that exceeds it throws Spent. Budgets don't nest.
class Budget {
  public:
    // No Standard_Failure, which Open CASCADE would catch before going round again.
    struct Spent {};

    explicit Budget(size_t allocations);
    ~Budget();
    Budget(const Budget &) = delete;
    Budget &operator=(const Budget &) = delete;
};

// What `attempt` gives, or nothing after a fault, a failure of Open CASCADE or a spent budget.
template <typename Attempt> auto unless_it_fails(const Attempt &attempt) -> decltype(attempt()) {
    try {
        return attempt();
    } catch (const Standard_Failure &) {
        return {};
    } catch (const Fault &) {
        return {};
    } catch (const Budget::Spent &) {
        return {};
    }
}
