// Finds the sentence around a span, for showing a person where something came from. The runtime
// knows no grammar, so it goes by punctuation and line breaks.
#ifndef PLAINPART_RUNTIME_VIEW_SENTENCES_H
#define PLAINPART_RUNTIME_VIEW_SENTENCES_H

#include "base/source.h"

// `span` itself when its text is not at hand.
Span sentence_around(Span span);

#endif
