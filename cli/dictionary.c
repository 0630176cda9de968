#include "cli/dictionary.h"

#include "cli/batch.h"
#include "lexicon/lookup.h"

bool dictionary_put_entry(Text *out, const Lexicon *lexicon, const char *word, Span where,
                          Diagnostics *diagnostics) {
    return lookup(lexicon, (LookupQuery){.word = word}, out, NULL, where, diagnostics);
}

// A text that shows the word at its default size; one that only cuts needs something to cut.
static const char *example_of(Arena *arena, const FeatureWord *word) {
    if (word->effect == FEATURE_BLENDS) {
        return string_format(arena, "Make a 30 mm cube. Add a 5 mm %s to the top edges.",
                             word->name);
    }
    if (word->effect == FEATURE_CUTS) {
        return string_format(arena, "Make a block 60 by 60 by 30. Add a %s.", word->name);
    }
    return string_format(arena, "Make a %s.%s", word->name, word->flat ? " Extrude it by 2." : "");
}

static bool draw_words(const Invocation *invocation, const Strings *words) {
    Job *job = invocation->job;
    Orders orders = {0};
    VEC_EACH (name, words) {
        const FeatureWord *word =
            catalogue_feature(&job->settings.compile.lexicon->catalogue, *name);
        VEC_PUSH(&job->arena, &orders,
                 (Order){.path = *name, .stem = *name, .text = example_of(&job->arena, word)});
    }
    // Every size here is assumed, which is not worth a note.
    Options quietly = *invocation->options;
    quietly.quiet = true;
    Invocation drawing = *invocation;
    drawing.options = &quietly;
    return batch_run(&drawing, &orders);
}

bool lookup_command(Invocation *invocation) {
    const Options *options = invocation->options;
    Job *job = invocation->job;
    const LookupQuery query = {.word = operands_joined(&job->arena, options, 0),
                               .form = options->form,
                               .group = options->group,
                               .list = options->list};
    Strings words = {0};
    return lookup(job->settings.compile.lexicon, query, &invocation->console->out, &words,
                  (Span){0}, &job->diagnostics) &&
           (!options->sheet || draw_words(invocation, &words));
}
