#include "runtime/kernel/worker/evaluate.hpp"

#include "runtime/kernel/worker/blend.hpp"
#include "runtime/kernel/worker/forms.hpp"
#include "runtime/kernel/worker/offset.hpp"
#include "runtime/kernel/worker/transform.hpp"

#include <set>
#include <utility>

namespace {

using SolidPointer = std::shared_ptr<const Solid>;

// Beyond this, results that the last program didn't use are dropped.
constexpr size_t MOST_FACES_KEPT = 50000;

// By operand; 0 for a ref.
std::vector<double> numbers_of(const Step &step) {
    std::vector<double> numbers;
    numbers.reserve(step.operands.size());
    for (const OperandRecord &operand : step.operands) {
        numbers.push_back(operand.number);
    }
    return numbers;
}

Transform map_of(const Step &step) {
    Transform map = transform_identity();
    for (size_t i = 0; i + 1 < step.operands.size(); i++) {
        (i < 3 ? map.origin : map.axes[i / 3 - 1]).at[i % 3] = step.operands[i + 1].number;
    }
    return map;
}

Combination combination_of(const Step &step) {
    return step.record.opcode == OP_UNION      ? Combination::UNION
           : step.record.opcode == OP_SUBTRACT ? Combination::SUBTRACT
                                               : Combination::INTERSECT;
}

bool is_placing(const Step &step) {
    return step.record.opcode == OP_MOVE || step.record.opcode == OP_PLACE;
}

// The features in a filter are only names.
size_t inputs_of(const Step &step) {
    return step.record.opcode == OP_ONLY ? 1 : step.operands.size();
}

} // namespace

Evaluator::Evaluator(std::function<void(IrRef)> announce) : progress(std::move(announce)) {
}

void Evaluator::start_program() {
    steps.clear();
    if (faces_kept > MOST_FACES_KEPT) {
        for (auto entry = memo.begin(); entry != memo.end();) {
            entry = entry->second.last_program < program ? memo.erase(entry) : std::next(entry);
        }
        faces_kept = 0;
    }
    program++;
}

void Evaluator::learn(Step step) {
    const IrRef ref = step.record.ref;
    steps[ref] = std::move(step);
}

IrRef Evaluator::culprit(const Fault &fault) {
    const IrRef ref = std::exchange(current, 0);
    return ref && fault.operand >= 0 ? steps.at(ref).operands.at(fault.operand).ref : ref;
}

const Solid &Evaluator::solid(IrRef ref) {
    return *std::get<SolidPointer>(evaluate(ref));
}

const Profile &Evaluator::profile(IrRef ref) {
    return std::get<Profile>(evaluate(ref));
}

// In the order written, so that the first fault is the one reported.
const Evaluator::Value &Evaluator::evaluate(IrRef ref) {
    std::set<IrRef> missing;
    for (std::vector<IrRef> pending{ref}; !pending.empty();) {
        const Step &step = steps.at(pending.back());
        pending.pop_back();
        if (const auto known = memo.find(step.record.digest); known != memo.end()) {
            known->second.last_program = program;
        } else if (missing.insert(step.record.ref).second) {
            for (size_t i = 0; i < inputs_of(step); i++) {
                if (step.operands[i].ref) {
                    pending.push_back(step.operands[i].ref);
                }
            }
        }
    }
    for (const IrRef next : missing) {
        const Step &step = steps.at(next);
        if (memo.count(step.record.digest) == 0) {
            current = next;
            progress(next);
            Value value = carry_out(step);
            const SolidPointer *made = std::get_if<SolidPointer>(&value);
            faces_kept += made ? (*made)->face_count() : 1;
            memo.emplace(step.record.digest, Entry{std::move(value), program});
        }
    }
    if (std::exchange(current, 0) != 0) {
        progress(0);
    }
    return memo.at(steps.at(ref).record.digest).value;
}

template <typename Type> const Type &Evaluator::operand(const Step &step, size_t index) {
    const Value &value = memo.at(steps.at(step.operands[index].ref).record.digest).value;
    if constexpr (std::is_same_v<Type, Solid>) {
        return *std::get<SolidPointer>(value);
    } else {
        return std::get<Type>(value);
    }
}

template <typename Type> std::vector<Type> Evaluator::operands(const Step &step) {
    std::vector<Type> values;
    for (size_t i = 0; i < step.operands.size(); i++) {
        values.push_back(operand<Type>(step, i));
    }
    return values;
}

Profile Evaluator::make_profile(const Step &step) {
    const std::vector<double> n = numbers_of(step);
    switch (step.record.opcode) {
    case OP_CIRCLE:
    case OP_ELLIPSE:
        return ellipse_profile(n.front(), n.back());
    case OP_RECTANGLE:
        return outline_profile({-n[0] / 2, -n[1] / 2, 0, n[0] / 2, -n[1] / 2, 0, n[0] / 2, n[1] / 2,
                                0, -n[0] / 2, n[1] / 2, 0});
    case OP_OUTLINE:
        return outline_profile(n);
    case OP_APEX:
        return apex_profile();
    case OP_SECTION:
        return section_profile(operand<Solid>(step, 0), map_of(step));
    case OP_MOVE:
    case OP_PLACE:
        return place_profile(operand<Profile>(step, 0), map_of(step));
    case OP_OFFSET:
        return offset_profile(operand<Profile>(step, 0), n[1]);
    default:
        return combine_profiles(combination_of(step), operands<Profile>(step));
    }
}

Solid Evaluator::place_solid(const Step &step) {
    const Solid &original = operand<Solid>(step, 0);
    Solid copy(transformed(original.shape(), map_of(step)));
    copy.marks = original.marks;
    const Step *source = &step;
    while (is_placing(*source)) {
        source = &steps.at(source->operands[0].ref);
    }
    for (size_t i = 0; source->record.opcode == OP_FEATURE && i < copy.marks.size(); i++) {
        copy.marks[i].tags.push_back(step.record.digest);
    }
    return copy;
}

Solid Evaluator::make_solid(const Step &step) {
    const std::vector<double> n = numbers_of(step);
    const Digest &digest = step.record.digest;
    const auto selected = [&](size_t index) {
        return selected_in(operand<Selection>(step, index), operand<Solid>(step, 0));
    };
    switch (step.record.opcode) {
    case OP_EXTRUDE:
        return extrude(operand<Profile>(step, 0), n[1], n.size() > 2 ? n[2] : 0);
    case OP_REVOLVE:
        return revolve(operand<Profile>(step, 0), n[1]);
    case OP_SWEEP:
        return sweep(operand<Profile>(step, 0), operand<Path>(step, 1));
    case OP_LOFT:
        return loft(operands<Profile>(step));
    case OP_THREAD:
        return threaded_rod(n[0], n[1], {n.begin() + 2, n.end()});
    case OP_ELLIPSOID:
        return ellipsoid(n[0], n[1], n[2]);
    case OP_SHEET:
        return sheet(n[0] != 0, n[1], int(n[2]), int(n[3]), &n[4]);
    case OP_MOVE:
    case OP_PLACE:
        return place_solid(step);
    case OP_FILLET:
    case OP_CHAMFER:
        return blend(operand<Solid>(step, 0), selected(1),
                     {step.record.opcode == OP_FILLET, n[2], n.back(), digest});
    case OP_HOLLOW:
        return hollow(operand<Solid>(step, 0), n[1],
                      n.size() > 2 ? selected(2) : std::vector<int>(), digest);
    case OP_OFFSET:
        return offset_solid(operand<Solid>(step, 0), n[1]);
    case OP_DRAFT:
        return draft(operand<Solid>(step, 0), selected(1), n[2], {n[3], n[4], n[5]},
                     {n[6], n[7], n[8]});
    case OP_FEATURE: {
        Solid marked = operand<Solid>(step, 0);
        for (Mark &mark : marked.marks) {
            if (!mark.feature) {
                mark.feature = digest;
                mark.tags.push_back(digest);
            }
        }
        return marked;
    }
    default:
        return combine_strictly(combination_of(step), operands<Solid>(step));
    }
}

Selection Evaluator::make_selection(const Step &step) {
    if (step.record.opcode == OP_EDGES || step.record.opcode == OP_FACES) {
        return select_all(operand<SolidPointer>(step, 0), step.record.opcode == OP_FACES);
    }
    if (step.record.opcode != OP_ONLY) {
        return combine_selections(combination_of(step), operands<Selection>(step));
    }
    std::vector<Criterion> criteria;
    for (size_t i = 1; i < step.operands.size(); i++) {
        const OperandRecord &word = step.operands[i];
        if (word.is_keyword) {
            criteria.push_back({Filter(int(word.number)), {}, {}});
        } else if (word.ref) {
            criteria.back().features.push_back(steps.at(word.ref).record.digest);
        } else {
            criteria.back().numbers.push_back(word.number);
        }
    }
    Selection selection = operand<Selection>(step, 0);
    for (const Criterion &criterion : criteria) {
        selection = narrow(selection, criterion);
    }
    return selection;
}

Evaluator::Value Evaluator::carry_out(const Step &step) {
    if (step.record.type == TYPE_PROFILE) {
        return make_profile(step);
    }
    if (step.record.type == TYPE_SOLID) {
        return std::make_shared<const Solid>(make_solid(step));
    }
    if (step.record.type == TYPE_SELECTION) {
        return make_selection(step);
    }
    const std::vector<double> n = numbers_of(step);
    switch (step.record.opcode) {
    case OP_TRACK:
        return track_path(n);
    case OP_ROUTE:
        return route_path(n);
    case OP_HELIX:
        return Path{{}, Helix{gp::OZ(), n[1], n[2]}};
    default:
        return place_path(operand<Path>(step, 0), map_of(step));
    }
}
