#include "minimum/local_search.hpp"

namespace cdbp::minimum {
namespace {

// Among more dear nodes than this, only a sample is looked at.
constexpr std::size_t most_scanned = 400;
constexpr std::size_t sampled = 64;
// The work between two sweeps for dear nodes that no clause needs.
constexpr Work work_per_swept_node = 30;

}  // namespace

void LocalSearch::Pool::insert(Node item) {
  place[item] = static_cast<Node>(items.size());
  items.push_back(item);
}

void LocalSearch::Pool::erase(Node item) {
  place[items.back()] = place[item];
  items[place[item]] = items.back();
  items.pop_back();
}

LocalSearch::LocalSearch(const Clauses &clauses, std::uint64_t seed, Budget &budget)
    : clauses_(clauses),
      random_(seed),
      colors_(clauses.cheap),
      nodes_(colors_.size()),
      states_(clauses.wanted.size()),
      value_(clauses.cheapest_value) {
  unmet_.place.resize(states_.size());
  dear_.place.resize(nodes_.size());
  for (Node node = 0; node < nodes_.size(); ++node) {
    nodes_[node].inverse_cost = 1 / (static_cast<double>(clauses.cost[node]) + 1e-3);
  }
  for (Node clause = 0; clause < states_.size(); ++clause) {
    budget.spend(2 * work_per_visit * std::ssize(clauses.members[clause]));
    ClauseState &state = states_[clause];
    for (const Node member : clauses.members[clause]) {
      if (colors_[member] == clauses.wanted[clause]) {
        ++state.givers;
        state.giver_sum ^= member;
      }
    }
    if (state.givers == 0) {
      unmet_.insert(clause);
      add_to_members(clause, 1);
    } else if (state.givers == 1) {
      --nodes_[state.giver_sum].score;
    }
  }
}

void LocalSearch::add_to_members(Node clause, Value score) {
  spent_ += 2 * std::ssize(clauses_.members[clause]);
  for (const Node member : clauses_.members[clause]) {
    nodes_[member].score += score;
    nodes_[member].has_news = true;
  }
}

void LocalSearch::flip(Node node) {
  colors_[node] = opposite(colors_[node]);
  if (const Value cost = clauses_.cost[node]; cost > 0) {
    const bool is_dear = colors_[node] != clauses_.cheap[node];
    value_ += is_dear ? cost : -cost;
    is_dear ? dear_.insert(node) : dear_.erase(node);
  }
  const Value score = nodes_[node].score;
  spent_ += 20 + 8 * std::ssize(clauses_.clauses_of[node]);
  for (const Node clause : clauses_.clauses_of[node]) {
    ClauseState &state = states_[clause];
    if (colors_[node] == clauses_.wanted[clause]) {
      if (++state.givers == 1) {
        unmet_.erase(clause);
        add_to_members(clause, -state.weight);
      } else if (state.givers == 2) {
        nodes_[state.giver_sum].score += state.weight;
      }
    } else if (--state.givers == 0) {
      unmet_.insert(clause);
      add_to_members(clause, state.weight);
    } else if (state.givers == 1) {
      nodes_[state.giver_sum ^ node].score -= state.weight;
    }
    state.giver_sum ^= node;
  }
  if (!nodes_[node].is_changed) {
    changed_.push_back(node);
  }
  nodes_[node] = {-score, nodes_[node].inverse_cost, steps_, false, true};
}

bool LocalSearch::is_better(Node node, Node rival) const {
  if (rival == no_node) {
    return true;
  }
  const NodeState &own = nodes_[node];
  const NodeState &other = nodes_[rival];
  const double own_rate = static_cast<double>(own.score) * own.inverse_cost;
  const double other_rate = static_cast<double>(other.score) * other.inverse_cost;
  return own_rate > other_rate || (own_rate == other_rate && own.flipped_at < other.flipped_at);
}

Node LocalSearch::best_giver(Node clause) {
  const auto members = clauses_.members[clause];
  spent_ += 4 * std::ssize(members);
  Node best = no_node;
  for (const Node member : members) {
    best = nodes_[member].has_news && is_better(member, best) ? member : best;
  }
  return best != no_node ? best : members[random_.below(members.size())];
}

Node LocalSearch::best_saving(Node spared) {
  const std::vector<Node> &dear = dear_.items;
  const bool scans = dear.size() <= most_scanned;
  const std::size_t count = scans ? dear.size() : sampled;
  spent_ += static_cast<Work>(count) * (scans ? 2 : 12);
  Node best = no_node;
  for (std::size_t i = 0; i < count; ++i) {
    const Node node = dear[scans ? i : random_.below(dear.size())];
    best = node != spared && is_better(node, best) ? node : best;
  }
  return best != no_node ? best : spared;
}

// A large graph gains thousands of times a second, so one gain must not cost a pass over it.
void LocalSearch::keep_as_best() {
  if (spent_ >= next_sweep_) {
    for (std::size_t i = dear_.items.size(); i-- > 0;) {
      if (nodes_[dear_.items[i]].score == 0) {
        flip(dear_.items[i]);
      }
    }
    next_sweep_ = spent_ + work_per_swept_node * std::ssize(dear_.items);
  }
  if (!best_) {
    best_ = colors_;
  }
  for (const Node node : changed_) {
    (*best_)[node] = colors_[node];
    nodes_[node].is_changed = false;
  }
  changed_.clear();
  best_value_ = value_;
}

void LocalSearch::step() {
  ++steps_;
  Node added = no_node;
  if (!unmet_.items.empty()) {
    added = best_giver(unmet_.items[random_.below(unmet_.items.size())]);
    flip(added);
  }
  if (unmet_.items.empty() && value_ < best_value_) {
    keep_as_best();
  }
  while (value_ >= best_value_ && !dear_.items.empty()) {
    flip(best_saving(added));
  }
  // The first colouring is built greedily, without weights.
  if (best_ || steps_ > std::ssize(states_)) {
    for (const Node clause : unmet_.items) {
      ++states_[clause].weight;
      spent_ += 5 + std::ssize(clauses_.members[clause]);
      for (const Node member : clauses_.members[clause]) {
        ++nodes_[member].score;
      }
    }
  }
}

void LocalSearch::advance(Work effort, Value enough, Budget &budget) {
  const Work end = saturated_add(spent_, effort);
  while (spent_ < end && best_value_ > enough) {
    const Work before = spent_++;
    step();
    budget.spend(spent_ - before);
  }
}

}  // namespace cdbp::minimum
