#include "solve/sampling.hpp"

#include "counting/tallies.hpp"
#include "solve/all_splits.hpp"
#include "solve/exit_check.hpp"
#include "solve/rejection.hpp"
#include "support/fast_random.hpp"
#include "support/phase.hpp"

namespace cdbp {

Sampler::Sampler(Instance instance, std::optional<Value> value, Budget &budget)
    : instance_(std::move(instance)), request_(request_for(value)) {
  const Value held = budget.held_here();
  if (auto circuit = circuit_for_draws(instance_, circuit::Shape::balanced, budget)) {
    prepare_circuit(std::move(*circuit), value, held, budget);
  } else {
    prepare_rejection(value, budget);
  }
}

void Sampler::prepare_circuit(circuit::Circuit circuit, std::optional<Value> value, Value held,
                              Budget &budget) {
  const Value most_bytes = instance_.options().most_bytes_for_exact_draws;
  if (may_count_exactly(
          static_cast<Value>(circuit.first_states().back()) - 2 * std::ssize(circuit.leaves) - 1,
          instance_.options())) {
    circuit.list_all(budget);
  }
  const bool is_listed = circuit.unlisted.empty();
  const sumset::Set spectrum = value ? spectrum_for(instance_, budget) : sumset::Set::single(0);
  if (value       ? spectrum.empty()
      : is_listed ? !counting::has_split(circuit, budget)
                  : circuit.gates.back().size == 0) {
    refusal_ = instance_.infeasible(why_no_split(instance_, std::nullopt));
  } else if (value && !spectrum.contains(*value)) {
    refusal_ = instance_.lacks_value(*value);
  }
  if (refusal_) {
    return;
  }
  // The method must not depend on the machine, or a seed would not give the same draws.
  const Value bytes = is_listed ? counting::predicted_bytes(circuit, spectrum.count(),
                                                            circuit::Keep::all, budget, most_bytes)
                                : largest_value;
  is_exact_ = bytes <= most_bytes;
  if (is_exact_) {
    check_room(bytes, "allow more", budget);
    draws_ = counting::exact_draws(std::move(circuit), value, budget);
    return;
  }
  if (instance_.is_forest()) {
    circuit = circuit::Circuit(0);
    budget.release(budget.held_here() - held);
    circuit = circuit_for(instance_, circuit::Shape::folded, budget);
  }
  draws_ = counting::tilted_draws(std::move(circuit), value, budget);
}

void Sampler::prepare_rejection(std::optional<Value> value, Budget &budget) {
  if (Split split = quick_answer(instance_, value, budget); split.outcome == CDBP_INFEASIBLE) {
    refusal_ = std::move(split);
    return;
  }
  is_exact_ = false;
  draws_ = RejectionDraws::of(instance_, value, budget);
  if (!draws_) {
    throw Error(
        CDBP_ERROR_UNSUPPORTED,
        "exact draws are out of reach here: the graph's cycles are too tangled to count its "
        "splits, and too few random colourings would be kept; for Markov chains, which are "
        "not exact, use --method auto");
  }
}

Split Sampler::draw(std::uint64_t index, Budget &budget) const {
  Random random(scrambled(scrambled(instance_.options().seed) + index));
  const Phase phase(budget, "drawing a split");
  Split split = instance_.feasible(draws_->draw(random, budget));
  check_at_exit(split, request_);
  return split;
}

Split Sampler::draw(std::uint64_t index, const Limits &limits) const {
  return refusal_ ? *refusal_ : within_limits(instance_, limits, [&](Budget &budget) {
    return draw(index, budget);
  });
}

Sampler make_sampler(const Graph &graph, std::optional<Value> value, const Options &options) {
  const Instance instance(graph, options);
  return within_limits(instance, options.limits,
                       [&](Budget &budget) { return Sampler(instance, value, budget); });
}

}  // namespace cdbp
