// From the inputs and options to a list of parts, each with its files.
#include "base/path.h"
#include "cli/batch.h"
#include "cli/family.h"

static bool add_orders(Invocation *invocation, Orders *orders) {
    const Options *options = invocation->options;
    Job *job = invocation->job;
    Family family = {0};
    if (options->family &&
        !family_read(&job->arena, inputs_read(&job->inputs, options->family, &job->diagnostics),
                     &family, &job->diagnostics)) {
        return false;
    }
    VEC_EACH (path, &options->operands) {
        const char *stem = string_equal(*path, "-") ? "stdin" : path_stem(&job->arena, *path);
        ledger_add_input(invocation->ledger, file_stamp(*path));
        if (!options->family) {
            VEC_PUSH(&job->arena, orders,
                     (Order){.path = *path, .stem = stem, .overrides = options->overrides});
        }
        VEC_EACH (member, &family) {
            const char *name = member->name
                                   ? member->name
                                   : string_format(&job->arena, "%td", member - family.items + 1);
            Order order = {.path = *path, .stem = name, .row = member->row};
            if (!member->name || options->operands.count > 1) {
                order.stem = string_format(&job->arena, "%s-%s", stem, name);
            }
            VEC_EACH (override, &options->overrides) {
                overrides_set(&job->arena, &order.overrides, *override);
            }
            VEC_EACH (override, &member->values) {
                overrides_set(&job->arena, &order.overrides, *override);
            }
            VEC_PUSH(&job->arena, orders, order);
        }
    }
    return true;
}

static const char *describe(Job *job, const Order *order) {
    return order->row.source
               ? string_format(&job->arena, "\"%s\" with line %u of \"%s\"", order->path,
                               order->row.line, inputs_path(&job->inputs, order->row.source))
               : string_format(&job->arena, "\"%s\"", order->path);
}

static bool add_targets(Invocation *invocation, Orders *orders) {
    const Options *options = invocation->options;
    Job *job = invocation->job;
    Map makers = {0};
    VEC_EACH (order, orders) {
        order->targets = options->targets;
        VEC_EACH (format, &options->formats) {
            const char *name = string_format(&job->arena, "%s.%s", order->stem, (*format)->name);
            const Target target = {path_join(&job->arena, options->out_dir, name), *format};
            VEC_PUSH(&job->arena, &order->targets, target);
        }
        VEC_EACH (target, &order->targets) {
            const Order *other = map_get(&makers, target->path);
            if (other == order) {
                REPORT_ERROR(&job->diagnostics, (Span){0}, "usage", "\"%s\" is asked for twice",
                             target->path);
            } else if (other) {
                REPORT_ERROR(&job->diagnostics, (Span){0}, "usage",
                             "%s and %s would both give \"%s\"", describe(job, other),
                             describe(job, order), target->path);
                diagnose_hint(&job->diagnostics, "%s",
                              options->targets.count ? "build several parts with --out-dir DIR "
                                                       "--format F, in place of -o"
                                                     : "rename one, or give it another --out-dir");
            }
            if (other) {
                return false;
            }
            map_put(&job->arena, &makers, target->path, order);
        }
    }
    return true;
}

// Clashes are looked for among all the parts first, since shards share their folder.
bool batch_plan(Invocation *invocation, Orders *orders) {
    const Options *options = invocation->options;
    Orders all = {0};
    if (!add_orders(invocation, &all) || !add_targets(invocation, &all)) {
        return false;
    }
    for (size_t i = options->shard - 1; i < all.count; i += options->shard_count) {
        all.items[i].alone = all.count == 1;
        VEC_PUSH(&invocation->job->arena, orders, all.items[i]);
    }
    return !options->out_dir || make_folder(invocation->job, options->out_dir);
}
