#include "minimum/local_search.hpp"

#include <algorithm>
#include <utility>

#include "support/invariant.hpp"
#include "support/phase.hpp"

namespace cdbp::minimum {

void LocalSearch::SparseSet::insert(Node item) {
  place[item] = static_cast<Node>(items.size());
  items.push_back(item);
}

void LocalSearch::SparseSet::erase(Node item) {
  place[items.back()] = place[item];
  items[place[item]] = items.back();
  items.pop_back();
}

LocalSearch::LocalSearch(const Clauses &clauses, const Colors &start, std::uint64_t seed,
                         Budget &budget)
    : clauses_(clauses),
      random_(seed),
      colors_(start),
      nodes_(colors_.size()),
      states_(clauses.color_of.size()),
      costly_(colors_.size()),
      value_(clauses.cheapest_value) {
  unsatisfied_.place.resize(states_.size());
  for (Node node = 0; node < nodes_.size(); ++node) {
    nodes_[node].inverse_cost = 1 / (static_cast<double>(clauses.cost[node]) + 1e-3);
  }
  for (Node clause = 0; clause < states_.size(); ++clause) {
    budget.spend(2 * work_per_visit * std::ssize(clauses.members[clause]));
    ClauseState &state = states_[clause];
    for (const Node member : clauses.members[clause]) {
      if (colors_[member] == clauses.color_of[clause]) {
        ++state.true_literals;
        state.true_xor ^= member;
      }
    }
    if (state.true_literals == 0) {
      unsatisfied_.insert(clause);
      add_to_members(clause, 1);
    } else if (state.true_literals == 1) {
      --nodes_[state.true_xor].score;
    }
  }
  for (Node node = 0; node < nodes_.size(); ++node) {
    budget.spend(work_per_visit);
    note_if_costly(node);
  }
}

Merit LocalSearch::merit_of(Node node) const {
  const NodeState &state = nodes_[node];
  return {static_cast<double>(state.score) * state.inverse_cost, state.flipped_at};
}

void LocalSearch::add_score(Node node, Value score) {
  nodes_[node].score += score;
  if (nodes_[node].is_costly) {
    spent_ += 20;
    costly_.update(node, merit_of(node));
  }
}

void LocalSearch::add_to_members(Node clause, Value score) {
  spent_ += 2 * std::ssize(clauses_.members[clause]);
  for (const Node member : clauses_.members[clause]) {
    add_score(member, score);
    nodes_[member].may_flip = true;
  }
}

void LocalSearch::flip(Node node) {
  NodeState &own = nodes_[node];
  colors_[node] = opposite(colors_[node]);
  if (std::exchange(own.is_costly, false)) {
    value_ -= clauses_.cost[node];
    costly_.erase(node);
  }
  const Value score = own.score;
  spent_ += 70 + 8 * std::ssize(clauses_.clauses_of[node]);
  for (const Node clause : clauses_.clauses_of[node]) {
    ClauseState &state = states_[clause];
    if (colors_[node] == clauses_.color_of[clause]) {
      if (++state.true_literals == 1) {
        unsatisfied_.erase(clause);
        add_to_members(clause, -state.weight);
      } else if (state.true_literals == 2) {
        add_score(state.true_xor, state.weight);
      }
    } else if (--state.true_literals == 0) {
      unsatisfied_.insert(clause);
      add_to_members(clause, state.weight);
    } else if (state.true_literals == 1) {
      add_score(state.true_xor ^ node, -state.weight);
    }
    state.true_xor ^= node;
  }
  own.score = -score;
  own.flipped_at = steps_;
  own.may_flip = false;
  if (!std::exchange(own.is_changed, true)) {
    changed_.push_back(node);
  }
  note_if_costly(node);
}

void LocalSearch::note_if_costly(Node node) {
  if (clauses_.cost[node] > 0 && colors_[node] != clauses_.cheap[node]) {
    nodes_[node].is_costly = true;
    value_ += clauses_.cost[node];
    costly_.insert(node, merit_of(node));
  }
}

Node LocalSearch::best_to_satisfy(Node clause) {
  const auto members = clauses_.members[clause];
  spent_ += 4 * std::ssize(members);
  Node best = no_node;
  for (const Node member : members) {
    if (nodes_[member].may_flip && (best == no_node || merit_of(member).beats(merit_of(best)))) {
      best = member;
    }
  }
  return best != no_node ? best : members[random_.below(members.size())];
}

// A large graph gains thousands of times a second, so one gain must not cost a pass over it.
void LocalSearch::keep_as_best() {
  if (!best_) {
    best_ = colors_;
  }
  for (const Node node : changed_) {
    (*best_)[node] = colors_[node];
    nodes_[node].is_changed = false;
  }
  changed_.clear();
  best_value_ = value_;
  published_value_.store(value_, std::memory_order_relaxed);
  gained_at_ = steps_;
}

void LocalSearch::weigh_unsatisfied() {
  for (const Node clause : unsatisfied_.items) {
    ++states_[clause].weight;
    spent_ += 5 + std::ssize(clauses_.members[clause]);
    for (const Node member : clauses_.members[clause]) {
      add_score(member, 1);
    }
  }
}

// The first colouring is built greedily. While gains then come easily, a clause gets one step to be
// met again before it grows heavier: on a large graph, early weights would drown those gains.
void LocalSearch::step() {
  constexpr Value clauses_per_patient_step = 32;
  ++steps_;
  Node added = no_node;
  if (!unsatisfied_.items.empty()) {
    added = best_to_satisfy(unsatisfied_.items[random_.below(unsatisfied_.items.size())]);
    flip(added);
  }
  if (unsatisfied_.items.empty() && value_ < best_value_) {
    keep_as_best();
  }
  const Value patience = std::ssize(states_) / (best_ ? clauses_per_patient_step : 1);
  has_stalled_ = has_stalled_ || steps_ - gained_at_ > patience;
  if (best_ && !has_stalled_) {
    weigh_unsatisfied();
  }
  while (value_ >= best_value_ && !costly_.empty()) {
    flip(costly_.best_but(added));
  }
  if (has_stalled_) {
    weigh_unsatisfied();
  }
}

bool LocalSearch::is_consistent() const {
  std::vector<Value> scores(nodes_.size(), 0);
  std::size_t unsatisfied = 0;
  for (Node clause = 0; clause < states_.size(); ++clause) {
    const ClauseState &state = states_[clause];
    Node true_literals = 0;
    for (const Node member : clauses_.members[clause]) {
      const bool is_true = colors_[member] == clauses_.color_of[clause];
      true_literals += is_true ? 1U : 0U;
      scores[member] += state.true_literals == 0 ? state.weight : 0;
      scores[member] -= is_true && state.true_literals == 1 ? state.weight : 0;
    }
    if (true_literals != state.true_literals) {
      return false;
    }
    unsatisfied += true_literals == 0 ? 1U : 0U;
  }
  return unsatisfied == unsatisfied_.items.size() &&
         std::ranges::equal(scores, nodes_, {}, {}, &NodeState::score);
}

void LocalSearch::advance(Work effort, Value enough, const std::atomic<bool> &is_needless,
                          Budget &budget) {
  const Phase phase(budget, "local search");
  const Work end = saturated_add(spent_, effort);
  while (spent_ < end && best_value_ > enough && !is_needless.load(std::memory_order_relaxed)) {
    const Work before = spent_++;
    step();
    if (gained_at_ == steps_) {
      budget.settle("improvements", 1);
    }
    budget.spend(spent_ - before);
  }
  CDBP_ASSERT(is_consistent(), "the local search's counts and scores match its colouring");
}

}  // namespace cdbp::minimum
