// Union, subtraction and intersection, of solids or of flat regions, each with its result checked.
#pragma once

#include "runtime/kernel/worker/solid.hpp"

enum class Combination { UNION, SUBTRACT, INTERSECT };

struct Making {
    Combination how;
    std::vector<Solid> operands;
};

// From left to right. The result may be empty.
Solid combine(Combination how, const std::vector<Solid> &operands);
// Leaves faces split, for a result that is only measured.
Solid combine_roughly(Combination how, const std::vector<Solid> &operands);
// As the instructions do it: what removes nothing, or leaves nothing, is a fault.
Solid combine_strictly(Combination how, const std::vector<Solid> &operands);
// The volume, or the area of a region.
double amount_of(const Solid &solid);
// With neighbours that lie on one surface or curve merged, where that can be done safely.
Solid merged(const Solid &solid);
// Whether one of the `suspects`, by face, crosses a face that it shares no vertex with. Open
// CASCADE's check of validity doesn't look for that.
bool runs_through_itself(const Solid &solid, const std::vector<bool> &suspects);
