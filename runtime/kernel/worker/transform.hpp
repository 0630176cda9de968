// Affine maps of shapes.
#pragma once

#include "runtime/kernel/worker/solid.hpp"

extern "C" {
#include "runtime/moments.h"
}

#include <gp_Trsf.hxx>

// Of a map that scales all lengths alike.
gp_Trsf to_trsf(const Transform &map);
// A copy, with its faces in the same order.
TopoDS_Shape transformed(const TopoDS_Shape &shape, const gp_Trsf &map);
TopoDS_Shape transformed(const TopoDS_Shape &shape, const Transform &map);
TopoDS_Shape moved(const TopoDS_Shape &shape, const gp_Vec &by);
