// The answers to the runtime's questions.
#pragma once

#include "runtime/kernel/worker/evaluate.hpp"

std::string answer(Evaluator &evaluator, const Question &question);

// The answer to ASK_PATCHES.
std::vector<double> patches_of(const Solid &solid);

// The answer to ASK_STEP. It is in a library of its own, since Open CASCADE's STEP code takes as
// long to load as all the rest. False when it can't be written.
extern "C" bool step_entities(const TopoDS_Shape &shape, std::string &text);
