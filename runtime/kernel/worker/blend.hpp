// Fillets and chamfers.
#pragma once

#include "runtime/kernel/worker/anatomy.hpp"

struct Blend {
    bool round;
    double size;
    double other_size; // a chamfer's leg on the face that looks less nearly along Z
    Digest maker;

    // How far it reaches along one of the faces.
    double setback(const Station &at, int side) const;
};

Solid blend(const Solid &solid, const std::vector<int> &borders, const Blend &how);

// The same by booleans, for where Open CASCADE gives up: where a blend uses up a whole face, or
// meets another. It takes straight edges between planes, and round ones between planes, cylinders
// and cones. Nothing when the blend doesn't fit or the edges are of another kind.
std::optional<Solid> carve(const Solid &solid, const std::vector<int> &borders, const Blend &how);
