// The one table of opcodes; docs/ir.md gives their meanings.
//
// OPCODE(constant, name, result type, signature). A signature has a letter an operand:
//   n number (a literal, or a ref to one)   w keyword   t text   a anything
//   p profile   c path   s solid   e selection   o node
//   g profile, path, solid or node          b profile, solid or selection (all of one type)
// "[..]" is optional and "{..}" repeats, zero or more times. TYPE_SAME is the first operand's type.
#ifndef PLAINPART_RUNTIME_IR_OPCODES_H
#define PLAINPART_RUNTIME_IR_OPCODES_H

#define OPCODES(OPCODE)                                                                            \
    OPCODE(OP_VALUE, "value", TYPE_NUMBER, "twn")                                                  \
    OPCODE(OP_ADD, "add", TYPE_NUMBER, "nn")                                                       \
    OPCODE(OP_MULTIPLY, "multiply", TYPE_NUMBER, "nn")                                             \
    OPCODE(OP_DIVIDE, "divide", TYPE_NUMBER, "nn")                                                 \
    OPCODE(OP_REACH, "reach", TYPE_NUMBER, "sp[n]")                                                \
    OPCODE(OP_MEASURE, "measure", TYPE_NUMBER, "wg[g]")                                            \
    OPCODE(OP_CIRCLE, "circle", TYPE_PROFILE, "n")                                                 \
    OPCODE(OP_ELLIPSE, "ellipse", TYPE_PROFILE, "nn")                                              \
    OPCODE(OP_RECTANGLE, "rectangle", TYPE_PROFILE, "nn")                                          \
    OPCODE(OP_OUTLINE, "outline", TYPE_PROFILE, "nnnnnn{nnn}")                                     \
    OPCODE(OP_APEX, "apex", TYPE_PROFILE, "")                                                      \
    OPCODE(OP_TRACK, "track", TYPE_PATH, "nnnnnn{nnn}")                                            \
    OPCODE(OP_ROUTE, "route", TYPE_PATH, "nnnnnnn{nnn}")                                           \
    OPCODE(OP_HELIX, "helix", TYPE_PATH, "nnn")                                                    \
    OPCODE(OP_EXTRUDE, "extrude", TYPE_SOLID, "pn[n]")                                             \
    OPCODE(OP_REVOLVE, "revolve", TYPE_SOLID, "pn")                                                \
    OPCODE(OP_SWEEP, "sweep", TYPE_SOLID, "pc")                                                    \
    OPCODE(OP_LOFT, "loft", TYPE_SOLID, "pp{p}")                                                   \
    OPCODE(OP_THREAD, "thread", TYPE_SOLID, "nnnnnn{nn}")                                          \
    OPCODE(OP_ELLIPSOID, "ellipsoid", TYPE_SOLID, "nnn")                                           \
    OPCODE(OP_SHEET, "sheet", TYPE_SOLID, "wnnn{nnnn}")                                            \
    OPCODE(OP_MOVE, "move", TYPE_SAME, "gnnn")                                                     \
    OPCODE(OP_PLACE, "place", TYPE_SAME, "gnnnnnnnnnnnn")                                          \
    OPCODE(OP_UNION, "union", TYPE_SAME, "bb{b}")                                                  \
    OPCODE(OP_SUBTRACT, "subtract", TYPE_SAME, "bb{b}")                                            \
    OPCODE(OP_INTERSECT, "intersect", TYPE_SAME, "bb{b}")                                          \
    OPCODE(OP_EDGES, "edges", TYPE_SELECTION, "s")                                                 \
    OPCODE(OP_FACES, "faces", TYPE_SELECTION, "s")                                                 \
    OPCODE(OP_ONLY, "only", TYPE_SELECTION, "ew{a}")                                               \
    OPCODE(OP_FILLET, "fillet", TYPE_SOLID, "sen")                                                 \
    OPCODE(OP_CHAMFER, "chamfer", TYPE_SOLID, "sen[n]")                                            \
    OPCODE(OP_HOLLOW, "hollow", TYPE_SOLID, "sn[e]")                                               \
    OPCODE(OP_OFFSET, "offset", TYPE_SAME, "gn")                                                   \
    OPCODE(OP_DRAFT, "draft", TYPE_SOLID, "sennnnnnn")                                             \
    OPCODE(OP_SECTION, "section", TYPE_PROFILE, "snnnnnnnnnnnn")                                   \
    OPCODE(OP_FEATURE, "feature", TYPE_SOLID, "stt{ta}")                                           \
    OPCODE(OP_OBJECT, "object", TYPE_NODE, "ts{wa}")                                               \
    OPCODE(OP_ASSEMBLY, "assembly", TYPE_NODE, "t{o}")                                             \
    OPCODE(OP_INSTANCE, "instance", TYPE_NODE, "to")                                               \
    OPCODE(OP_CHECK, "check", TYPE_NONE, "nwnntt")                                                 \
    OPCODE(OP_CHECK_CLEAR, "check-clear", TYPE_NONE, "o{o}")                                       \
    OPCODE(OP_TELL, "tell", TYPE_NONE, "tt{n}")                                                    \
    OPCODE(OP_REQUEST, "request", TYPE_NONE, "w{a}")                                               \
    OPCODE(OP_MODEL, "model", TYPE_NONE, "o")

#endif
