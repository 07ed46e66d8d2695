#include "minimum/dense_search.hpp"

#include <algorithm>
#include <numeric>

#include "cover/set_cover.hpp"
#include "cover/vertex_cover.hpp"
#include "support/phase.hpp"
#include "support/weight_sums.hpp"

namespace cdbp::minimum {
namespace {

constexpr const char *dense_method = "branch and bound on bit sets";

bool is_vertex_cover(const Clauses &clauses) {
  for (Node clause = 0; clause < clauses.color_of.size(); ++clause) {
    if (!clauses.is_costly_pair(clause)) {
      return false;
    }
  }
  return true;
}

std::vector<Node> nodes_in_clauses(const Clauses &clauses) {
  std::vector<Node> nodes;
  for (Node node = 0; node < clauses.cost.size(); ++node) {
    if (!clauses.clauses_of[node].empty()) {
      nodes.push_back(node);
    }
  }
  return nodes;
}

std::vector<Node> by_rising_cost(const Clauses &clauses) {
  std::vector<Node> nodes = nodes_in_clauses(clauses);
  std::ranges::stable_sort(nodes, {}, [&](Node node) { return clauses.cost[node]; });
  return nodes;
}

// The degeneracy order of the complement: the node with the most neighbours left goes last.
std::vector<Node> by_degeneracy(const Clauses &clauses, Budget &budget) {
  std::vector<Node> nodes = nodes_in_clauses(clauses);
  std::vector<std::size_t> degree(clauses.cost.size());
  std::ranges::for_each(nodes, [&](Node node) { degree[node] = clauses.clauses_of[node].size(); });
  for (auto end = nodes.end(); end != nodes.begin(); --end) {
    budget.spend(end - nodes.begin());
    std::iter_swap(end - 1, std::ranges::max_element(nodes.begin(), end, {},
                                                     [&](Node node) { return degree[node]; }));
    for (const Node clause : clauses.clauses_of[*(end - 1)]) {
      std::ranges::for_each(clauses.members[clause], [&](Node member) { --degree[member]; });
    }
  }
  return nodes;
}

Value unit_of_costs(const Clauses &clauses, const std::vector<Node> &nodes) {
  CommonDivisor unit;
  std::ranges::for_each(nodes, [&](Node node) { unit.add(clauses.cost[node]); });
  return unit.value();
}

Value sum_of_costs(const Clauses &clauses, const std::vector<Node> &nodes) {
  return std::accumulate(nodes.begin(), nodes.end(), Value{0},
                         [&](Value sum, Node node) { return sum + clauses.cost[node]; });
}

Value matrix_bits(const Clauses &clauses, Value candidates, bool is_square) {
  return candidates * (is_square ? candidates : std::ssize(clauses.color_of));
}

}  // namespace

bool DenseSearch::suits(const Clauses &clauses) {
  constexpr Value most_candidates = 1 << 14;
  constexpr Value most_bits_per_literal = 48;
  const Value candidates = std::ssize(nodes_in_clauses(clauses));
  return candidates <= most_candidates &&
         matrix_bits(clauses, candidates, is_vertex_cover(clauses)) <=
             most_bits_per_literal * clauses.members.entry_count();
}

bool DenseSearch::is_dense() const {
  constexpr Value least_literals_per_node = 10;
  return clauses_.members.entry_count() >=
         (is_vertex_cover_ ? 3 : 1) * least_literals_per_node * std::ssize(nodes_);
}

// The memory is that of the matrices, and of each walker's scratch and stack.
DenseSearch::DenseSearch(const Clauses &clauses, cover::Instructions instructions,
                         std::uint64_t seed, Budget &budget)
    : clauses_(clauses),
      is_vertex_cover_(is_vertex_cover(clauses)),
      nodes_(is_vertex_cover_ ? by_degeneracy(clauses, budget) : by_rising_cost(clauses)),
      bytes_(budget, matrix_bits(clauses, std::ssize(nodes_), is_vertex_cover_) +
                         2000 * std::ssize(nodes_)),
      unit_(unit_of_costs(clauses, nodes_)),
      all_costs_(sum_of_costs(clauses, nodes_)),
      search_(as_bit_sets(instructions), seed) {}

cover::MakeBranching DenseSearch::as_bit_sets(cover::Instructions instructions) const {
  std::vector<Value> costs;
  std::vector<Node> candidate_of(clauses_.cost.size());
  for (const Node node : nodes_) {
    candidate_of[node] = static_cast<Node>(costs.size());
    costs.push_back(clauses_.cost[node] / unit_);
  }
  if (is_vertex_cover_) {
    cover::BitMatrix adjacent(nodes_.size(), nodes_.size(), instructions);
    for (Node clause = 0; clause < clauses_.color_of.size(); ++clause) {
      const Node one = candidate_of[clauses_.members[clause][0]];
      const Node other = candidate_of[clauses_.members[clause][1]];
      cover::insert(adjacent[one], other);
      cover::insert(adjacent[other], one);
    }
    return branching_of(cover::VertexCover{std::move(costs), std::move(adjacent)});
  }
  cover::SetCover problem(std::move(costs), clauses_.color_of.size(), instructions);
  for (Node clause = 0; clause < clauses_.color_of.size(); ++clause) {
    cover::BitSet blockers;
    for (const Node member : clauses_.members[clause]) {
      if (clauses_.cheap[member] == clauses_.color_of[clause]) {
        blockers.resize(problem.covered_by.words());
        cover::insert(blockers.data(), candidate_of[member]);
      } else {
        problem.connect(candidate_of[member], clause);
      }
    }
    if (blockers.empty()) {
      cover::insert(problem.required.data(), clause);
    } else {
      problem.conditionals.push_back({clause, std::move(blockers)});
    }
  }
  return branching_of(std::move(problem));
}

Value DenseSearch::most_cost(Value incumbent) const {
  const Value highest = std::min(incumbent - 1, clauses_.cheapest_value + all_costs_);
  return floor_div(highest - clauses_.cheapest_value, unit_);
}

void DenseSearch::advance(Work effort, Value incumbent, cover::Threads threads, Budget &budget) {
  const Phase phase(budget, dense_method);
  search_.advance(effort, most_cost(incumbent), threads, budget);
  budget.settle("components", is_done() ? 1 : 0);
}

double DenseSearch::estimate(Work effort, Value incumbent, Budget &budget) {
  const Phase phase(budget, dense_method);
  return search_.estimate(effort, most_cost(incumbent), budget);
}

std::optional<Colors> DenseSearch::best() const {
  const std::optional<cover::Solution> &solution = search_.best();
  if (!solution) {
    return std::nullopt;
  }
  Colors colors = clauses_.cheap;
  const auto flip = [&](Node node) { colors[node] = opposite(colors[node]); };
  if (is_vertex_cover_) {
    std::ranges::for_each(nodes_, flip);
  }
  std::ranges::for_each(solution->chosen, [&](Node candidate) { flip(nodes_[candidate]); });
  return colors;
}

}  // namespace cdbp::minimum
