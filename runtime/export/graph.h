// The dependency graph, through Graphviz. Export.only narrows it.
#ifndef PLAINPART_RUNTIME_EXPORT_GRAPH_H
#define PLAINPART_RUNTIME_EXPORT_GRAPH_H

#include "runtime/export/export.h"

// DOT, with a node for each instruction.
Writer write_dot;
// SVG, with one operation for each sentence.
Writer write_graph_picture;

#endif
