// Faces and edges, picked by what they are and never by their number.
#pragma once

#include "runtime/kernel/worker/boolean.hpp"

extern "C" {
#include "runtime/ir/keywords.h"
}

struct Selection {
    std::shared_ptr<const Solid> solid;
    bool of_faces;
    std::vector<int> items; // faces or borders, in rising order
};

struct Criterion {
    Filter filter;
    std::vector<double> numbers;
    std::vector<Digest> features;
};

Selection select_all(const std::shared_ptr<const Solid> &solid, bool faces);
Selection narrow(const Selection &selection, const Criterion &criterion);
Selection combine_selections(Combination how, const std::vector<Selection> &operands);
// The same faces or edges in `solid`, which may be a later state. None at all is a fault.
std::vector<int> selected_in(const Selection &selection, const Solid &solid);
