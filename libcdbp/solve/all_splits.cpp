#include "solve/all_splits.hpp"

#include "circuit/constrain.hpp"
#include "counting/tallies.hpp"
#include "elimination/steps.hpp"
#include "graph/subsumption.hpp"
#include "solve/spectrum.hpp"
#include "support/decimal_text.hpp"
#include "support/phase.hpp"

namespace cdbp {
namespace {

using elimination::TreeDecomposition;

// Most states of a bag are never reached, so this is what the luckiest graph would take.
constexpr Value least_bytes_per_state = 2;

std::optional<circuit::Circuit> circuit_without_cycles(const Instance &instance,
                                                       circuit::Shape shape, Budget &budget) {
  if (instance.isolation()) {
    const Phase phase(budget, isolation_method);
    circuit::Circuit none(instance.graph().node_count());
    none.add(circuit::Gate{0, 0, 0, {}}, budget);
    return none;
  }
  if (instance.is_forest()) {
    return circuit_of(instance.graph(), instance.options().pins, shape, budget);
  }
  return std::nullopt;
}

circuit::Circuit eliminated(const Instance &instance, const Network &network,
                            const TreeDecomposition &decomposition,
                            const elimination::StepSettings &settings, Budget &budget) {
  const Phase phase(budget, elimination::method_name);
  circuit::Circuit circuit = circuit_of(network, decomposition, budget, settings);
  circuit.node_count = instance.graph().node_count();
  for (circuit::Leaf &leaf : circuit.leaves) {
    leaf.node = network.nodes[leaf.node].origin;
  }
  return circuit;
}

circuit::Circuit circuit_without_sums(const Instance &instance, circuit::Shape shape,
                                      Budget &budget) {
  if (auto circuit = circuit_without_cycles(instance, shape, budget)) {
    return std::move(*circuit);
  }
  const Network network = without_idle_edges(essential_network(instance, budget), budget);
  Random random(0);
  const auto decomposition = TreeDecomposition::of(network, random, budget);
  if (!decomposition) {
    throw Error(CDBP_ERROR_UNSUPPORTED,
                "the graph's cycles are too tangled to count or enumerate its splits: no narrow "
                "tree decomposition was found; count --estimate may still serve");
  }
  check_room(decomposition->states * least_bytes_per_state,
             "the graph's cycles make its tree decomposition wide", budget);
  return eliminated(instance, network, *decomposition, {}, budget);
}

// The limits are fixed, so that no machine changes the method.
std::optional<circuit::Circuit> small_circuit_with_sums(const Instance &instance, Budget &budget) {
  constexpr Value most_states = 1 << 20;
  constexpr Work most_work = 200'000'000;
  Random random(0);
  std::optional<circuit::Circuit> circuit;
  if (instance.is_forest() ||
      TreeDecomposition::within(without_idle_edges(essential_network(instance, budget), budget),
                                most_states, random, budget)) {
    finishes_within(most_work, budget,
                    [&] { circuit = circuit_for(instance, circuit::Shape::folded, budget); });
  }
  return circuit;
}

// A seed keeps its draws wherever any release drew from the circuit, and the first did so wherever
// the circuit, with all links listed, fitted the memory limit. So these sizes are its own, or less,
// and must never change. The least room keeps the limits of most machines out of the choice.
std::optional<circuit::Circuit> circuit_in_room(const Instance &instance, Budget &budget) {
  const Options &options = instance.options();
  const Value room =
      std::max(options.least_room_for_circuit, options.keeps_seeds ? budget.memory_limit() : 0);
  const Network network = Network::of(instance.graph(), options.pins, budget);
  Random random(0);
  const auto decomposition = TreeDecomposition::of(network, random, budget);
  if (!decomposition || decomposition->states * least_bytes_per_state > room) {
    return std::nullopt;
  }
  struct OutOfRoom {};
  const auto check_step = [&](elimination::Totals made, elimination::LinkRange links) {
    constexpr Value bytes_per_link = 12;
    constexpr Value bytes_per_chance = 8;
    const Value chances = may_count_exactly(made.states, options) ? 0 : made.links + links.least;
    if (links.most >= elimination::too_many_links ||
        bytes_per_link * (made.links + links.most) > room ||
        (bytes_per_link + bytes_per_chance) * chances > room) {
      throw OutOfRoom();
    }
  };
  const Value held = budget.held_here();
  try {
    return eliminated(instance, network, *decomposition, {options.most_listed_links, check_step},
                      budget);
  } catch (const OutOfRoom &) {
    budget.release(budget.held_here() - held);
    return std::nullopt;
  }
}

}  // namespace

// The count of a state takes at least 48 bytes, and no state of an elimination is empty.
bool may_count_exactly(Value states, const Options &options) {
  return 48 * states <= options.most_bytes_for_exact_draws;
}

void check_room(Value bytes, const std::string &advice, const Budget &budget) {
  if (!budget.fits(bytes)) {
    throw Error(CDBP_ERROR_LIMIT, "this would take about " + size_text(bytes) +
                                      ", which is past the memory limit of " +
                                      size_text(budget.memory_limit()) + "; " + advice);
  }
}

bool finishes_within(Work allowance, Budget &budget, const std::function<void()> &method) {
  const Attempt attempt = budget.attempt(allowance, method);
  if (attempt == Attempt::too_large) {
    throw LimitReached(CDBP_LIMIT_MEMORY);
  }
  return attempt == Attempt::finished;
}

bool can_be_counted(Work allowance, Budget &budget, const std::function<void()> &method) {
  const Value held = budget.held_here();
  try {
    return budget.attempt(allowance, method) == Attempt::finished;
  } catch (const Error &error) {
    if (error.status() != CDBP_ERROR_UNSUPPORTED && error.status() != CDBP_ERROR_LIMIT) {
      throw;
    }
    budget.release(budget.held_here() - held);
    return false;
  }
}

Network essential_network(const Instance &instance, Budget &budget) {
  Network network = Network::of(instance.graph(), instance.options().pins, budget);
  drop_implied_clauses(network, budget);
  return network;
}

circuit::Circuit circuit_for(const Instance &instance, circuit::Shape shape, Budget &budget) {
  if (!instance.has_sums() || instance.isolation()) {
    return circuit_without_sums(instance, shape, budget);
  }
  // A transfer matrix would multiply the wider index by four.
  const circuit::Circuit plain = circuit_without_sums(instance, circuit::Shape::folded, budget);
  const std::vector<SumRule> rules(instance.rules().sums.begin(), instance.rules().sums.end());
  return constrain(plain, rules, budget);
}

std::optional<circuit::Circuit> circuit_for_draws(const Instance &instance, circuit::Shape shape,
                                                  Budget &budget) {
  if (!instance.options().draws_from_circuits && !instance.isolation()) {
    return std::nullopt;
  }
  if (instance.has_sums() && !instance.isolation()) {
    return small_circuit_with_sums(instance, budget);
  }
  if (auto circuit = circuit_without_cycles(instance, shape, budget)) {
    return circuit;
  }
  return circuit_in_room(instance, budget);
}

sumset::Set spectrum_for(const Instance &instance, Budget &budget) {
  const Value held = budget.held_here();
  const auto findings = find_values(instance, budget);
  if (findings->limit() != CDBP_LIMIT_NONE) {
    throw LimitReached(findings->limit());
  }
  budget.release(budget.held_here() - held);
  return findings->feasible().copy();
}

void check_room_to_count(const Instance &instance, const circuit::Circuit &circuit, Value value,
                         circuit::Keep keep, Budget &budget) {
  // The spectrum bounds the size of every table, but may itself cost more than the count.
  if (!budget.fits(
          counting::predicted_bytes_towards(circuit, value, largest_value, keep, budget))) {
    const Value values = spectrum_for(instance, budget).count();
    check_room(counting::predicted_bytes_towards(circuit, value, values, keep, budget),
               "the total alone is far cheaper than the count of one value, and so is an estimate",
               budget);
  }
}

std::string why_no_split(const Instance &instance, std::optional<Value> value) {
  return value && !instance.isolation() ? instance.lacks_value(*value).reason
                                        : instance.why_no_split();
}

}  // namespace cdbp
