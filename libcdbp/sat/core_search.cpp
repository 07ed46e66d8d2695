#include "sat/core_search.hpp"

#include <algorithm>
#include <utility>

#include "support/error.hpp"
#include "support/invariant.hpp"

namespace cdbp::sat {
namespace {

// For the calls that only improve a core.
constexpr Work short_allowance = 10'000'000;
constexpr int few_decisions = 100;

}  // namespace

CoreSearch::CoreSearch(const Network &network, std::vector<KnownCore> known, Budget &budget)
    : network_(network), budget_(budget), solver_(network, budget) {
  std::vector<std::size_t> soft_of(network.size());
  for (Node node = 0; node < network.size(); ++node) {
    const Value weight = network.nodes[node].weight;
    if (!network.is_free(node)) {
      bound_ += network.may_be(node, black) ? weight : 0;
    } else if (weight != 0) {
      bound_ += std::min<Value>(weight, 0);
      soft_of[node] = softs_.size();
      softs_.push_back({has_color(node, weight > 0 ? white : black), std::abs(weight)});
      solver_.keep(softs_.back().literal);
    }
  }
  for (const auto &[nodes, weight, is_clique] : known) {
    Core core;
    for (const Node node : nodes) {
      core.push_back(soft_of[node]);
      softs_[core.back()].weight -= weight;
      CDBP_ASSERT(softs_[core.back()].weight >= 0, "known cores take no more than a node's weight");
    }
    if (is_clique) {
      relax_clique(core, weight);
    } else {
      bound_ += weight;
      unrelaxed_.push_back({std::move(core), weight});
    }
  }
  budget.settle("cores", std::ssize(known));
  if (unrelaxed_.empty()) {
    cliques_ = std::move(known);
  }
  lower_stratum();
}

// All members but one fail, and a new soft clause asks for that one.
void CoreSearch::relax_clique(const Core &clique, Value weight) {
  bound_ += (std::ssize(clique) - 1) * weight;
  const Literal has_one = solver_.fresh();
  std::vector<Literal> clause{-has_one};
  for (const std::size_t soft : clique) {
    clause.push_back(softs_[soft].literal);
  }
  solver_.add(clause);
  solver_.keep(has_one);
  softs_.push_back({has_one, weight});
}

// Assumptions clog the learned clauses. So where the very first question is hard, it is also put to
// a solver in which the soft clauses are hard.
void CoreSearch::try_to_meet_cliques(Work allowance) {
  if (cliques_.empty()) {
    return;
  }
  if (!hardened_) {
    hardened_.emplace(network_, budget_);
    for (const SoftClause &soft : std::span(softs_).first(softs_.size() - cliques_.size())) {
      if (soft.weight > 0) {
        hardened_->add({soft.literal});
      }
    }
    for (const KnownCore &clique : cliques_) {
      std::vector<Literal> clause;
      for (const Node node : clique.nodes) {
        clause.push_back(has_color(node, network_.nodes[node].weight > 0 ? white : black));
      }
      hardened_->add(clause);
    }
  }
  // Its conflicts are that much cheaper.
  const Answer answer = hardened_->solve({}, saturated_mul(allowance, 4));
  if (answer == Answer::satisfiable) {
    take_model(*hardened_);
  } else if (answer == Answer::unsatisfiable) {
    cliques_.clear();
    hardened_.reset();
  }
}

void CoreSearch::lower_stratum() {
  Value heaviest = 0;
  for (const SoftClause &soft : softs_) {
    heaviest = soft.weight < stratum_ ? std::max(heaviest, soft.weight) : heaviest;
  }
  stratum_ = heaviest / 2 + 1;
}

Answer CoreSearch::solve(const Core &softs, Work allowance, int most_decisions) {
  std::vector<Literal> assumptions;
  assumptions.reserve(softs.size());
  for (const std::size_t soft : softs) {
    assumptions.push_back(softs_[soft].literal);
  }
  return solver_.solve(assumptions, allowance, most_decisions);
}

CoreSearch::Core CoreSearch::failed(Core softs) const {
  std::erase_if(softs, [&](std::size_t soft) { return !solver_.failed(softs_[soft].literal); });
  return softs;
}

void CoreSearch::advance(Work effort, Value enough) {
  const Work end = saturated_add(solver_.spent(), effort);
  while (bound_ < std::min(enough, best_value_) && solver_.spent() < end) {
    Core active;
    // The newest come first: they say the most, so the cores are smaller.
    for (std::size_t soft = softs_.size(); soft-- > 0;) {
      if (softs_[soft].weight >= stratum_) {
        active.push_back(soft);
      }
    }
    const Answer answer = solve(active, (end - solver_.spent()) / (hardened_ ? 16 : 1));
    if (answer == Answer::unknown) {
      try_to_meet_cliques(effort);
      return;
    }
    cliques_.clear();
    hardened_.reset();
    if (answer == Answer::unsatisfiable) {
      raise_bound(minimized(failed(std::move(active))));
      continue;
    }
    take_model(solver_);
    if (unrelaxed_.empty()) {
      ensure(stratum_ > 1 || best_value_ == bound_, "a model of all soft clauses meets the bound");
      lower_stratum();
    }
    for (const WeightedCore &weighted : std::exchange(unrelaxed_, {})) {
      relax(weighted);
    }
  }
}

void CoreSearch::take_model(const Solver &solver) {
  Colors colors = solver.colors();
  CDBP_ASSERT(network_.value_of(colors) >= bound_, "no model lies below the bound from cores");
  if (const Value value = network_.value_of(colors); value < best_value_) {
    budget_.settle("improvements", 1);
    best_value_ = value;
    best_ = std::move(colors);
  }
}

// Deletion-based minimisation: tries to do without each member in turn, the lightest first.
CoreSearch::Core CoreSearch::minimized(Core core) {
  std::ranges::stable_sort(core, std::greater(), [&](std::size_t i) { return softs_[i].weight; });
  for (std::size_t untried = core.size(); untried > 0 && core.size() > 1;) {
    Core others = core;
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(--untried));
    if (solve(others, short_allowance, few_decisions) == Answer::unsatisfiable) {
      core = failed(others);
      others.resize(untried);
      untried = failed(others).size();
    }
  }
  return core;
}

void CoreSearch::raise_bound(Core core) {
  budget_.settle("cores", 1);
  if (core.empty()) {
    bound_ = largest_value;
    return;
  }
  Value weight = largest_value;
  for (const std::size_t soft : core) {
    weight = std::min(weight, softs_[soft].weight);
  }
  for (const std::size_t soft : core) {
    softs_[soft].weight -= weight;
  }
  CDBP_ASSERT(weight > 0, "every soft clause of a core has weight left");
  bound_ += weight;
  unrelaxed_.push_back({std::move(core), weight});
}

std::size_t CoreSearch::add_soft(Totalizer &counter, std::size_t count) {
  softs_.push_back({-counter.at_least(count, solver_), 0, &counter, count});
  solver_.keep(softs_.back().literal);
  return softs_.size() - 1;
}

// One member of the core is in the bound already, and each further one that fails costs its
// weight again.
void CoreSearch::relax(const WeightedCore &weighted) {
  std::vector<Literal> failures;
  for (const std::size_t index : weighted.core) {
    const SoftClause soft = softs_[index];
    failures.push_back(-soft.literal);
    if (soft.counter != nullptr && soft.count < soft.counter->size()) {
      const std::size_t next = soft.next != 0 ? soft.next : add_soft(*soft.counter, soft.count + 1);
      softs_[index].next = next;
      softs_[next].weight += weighted.weight;
    }
  }
  solver_.add(failures);
  Totalizer &counter = counters_.emplace_back(failures);
  // Core exhaustion: the bound rises for as long as more members are quickly shown to fail.
  for (std::size_t count = 2; count <= counter.size(); ++count) {
    const std::size_t soft = add_soft(counter, count);
    if (solve({soft}, short_allowance, few_decisions) != Answer::unsatisfiable) {
      softs_[soft].weight = weighted.weight;
      return;
    }
    solver_.add({-softs_[soft].literal});
    bound_ += weighted.weight;
  }
}

}  // namespace cdbp::sat
