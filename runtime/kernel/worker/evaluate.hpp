// Carries out instructions, and keeps their results for as long as they may be asked for again.
#pragma once

#include "runtime/kernel/worker/select.hpp"
#include "runtime/kernel/worker/sweep.hpp"

#include <unordered_map>
#include <variant>

struct Step {
    StepRecord record;
    std::vector<OperandRecord> operands;
};

class Evaluator {
  public:
    // `announce` hears of each instruction before it is carried out.
    explicit Evaluator(std::function<void(IrRef)> announce);

    void start_program();
    void learn(Step step);
    const Solid &solid(IrRef ref);
    const Profile &profile(IrRef ref);
    // The instruction that a fault is to be blamed on, or 0.
    IrRef culprit(const Fault &fault);

  private:
    using Value = std::variant<Profile, Path, std::shared_ptr<const Solid>, Selection>;
    struct Entry {
        Value value;
        size_t last_program;
    };
    struct DigestHash {
        size_t operator()(const Digest &digest) const {
            return digest.low ^ digest.high;
        }
    };

    const Value &evaluate(IrRef ref);
    Value carry_out(const Step &step);
    Solid make_solid(const Step &step);
    Profile make_profile(const Step &step);
    Selection make_selection(const Step &step);
    Solid place_solid(const Step &step);
    template <typename Type> const Type &operand(const Step &step, size_t index);
    template <typename Type> std::vector<Type> operands(const Step &step);

    std::function<void(IrRef)> progress;
    std::unordered_map<IrRef, Step> steps;
    std::unordered_map<Digest, Entry, DigestHash> memo;
    size_t program = 0;
    size_t faces_kept = 0;
    IrRef current = 0;
};
