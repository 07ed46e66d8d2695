// What counting, sampling and enumeration share. Each reads one arithmetic circuit whose monomials
// are the splits, and none has a partial answer, so a limit is an error here.
#pragma once

#include <string>

#include "circuit/evaluate.hpp"
#include "circuit/of_forest.hpp"
#include "graph/network.hpp"
#include "solve/instance.hpp"
#include "sumset/set.hpp"
#include "support/error.hpp"

namespace cdbp {

template <class Method>
auto within_limits(const Instance &instance, const Limits &limits, const Method &method) {
  Budget budget(limits);
  try {
    budget.check();
    auto result = method(budget);
    budget.report_finished();
    return result;
  } catch (const LimitReached &reached) {
    throw Error(CDBP_ERROR_LIMIT, instance.describe_limit(reached.limit, budget));
  }
}

// Refuses work before it is begun, where it would pass the memory limit.
void check_room(Value bytes, const std::string &advice, const Budget &budget);
void check_room_to_count(const Instance &instance, const circuit::Circuit &circuit, Value value,
                         circuit::Keep keep, Budget &budget);
// For a choice of method that no machine may change: a lack of memory throws, and is no failure.
bool finishes_within(Work allowance, Budget &budget, const std::function<void()> &method);
// Runs a count that has a fallback. False where it is refused, or is too long or too large.
bool can_be_counted(Work allowance, Budget &budget, const std::function<void()> &method);

// Without its implied clauses.
Network essential_network(const Instance &instance, Budget &budget);
// The shape counts for forests only. Throws where a graph has no narrow tree decomposition.
circuit::Circuit circuit_for(const Instance &instance, circuit::Shape shape, Budget &budget);
// Seeded draws follow its gates, so it keeps every clause. Nothing where it would be too large.
std::optional<circuit::Circuit> circuit_for_draws(const Instance &instance, circuit::Shape shape,
                                                  Budget &budget);
// False where draws from a circuit of so many states, beside its leaves', must be rounded.
bool may_count_exactly(Value states, const Options &options);
// Once it is known that there is none, at all or with the value.
std::string why_no_split(const Instance &instance, std::optional<Value> value);
// The whole spectrum, without the means to read splits from it.
sumset::Set spectrum_for(const Instance &instance, Budget &budget);

}  // namespace cdbp
