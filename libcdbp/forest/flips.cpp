#include "forest/flips.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "forest/corona.hpp"
#include "forest/extremes.hpp"
#include "support/disjoint_sets.hpp"
#include "support/invariant.hpp"
#include "support/weight_sums.hpp"

namespace cdbp::forest {
namespace {

// Joins each node with one neighbour that covers it in both splits, or else with one for each.
// Nodes with the same colour in both never change, so they join nothing.
DisjointSets tie_to_covers(const Problem &problem, const Colors &low, const Colors &high) {
  const Node size = problem.size();
  DisjointSets groups(size);
  const auto tie = [&](Node one, Node other) {
    if (low[one] != high[one] && low[other] != high[other]) {
      groups.unite(one, other);
    }
  };
  BigVector<std::array<Node, 2>> covers(size, {no_node, no_node});
  BigVector<std::uint8_t> is_tied(size, 0);
  for (Node node = 0; node < size; ++node) {
    prefetch(&covers[problem.parent_ahead(node)]);
    const Node parent = problem.parent(node);
    const bool in_low = parent != no_node && low[node] != low[parent];
    const bool in_high = parent != no_node && high[node] != high[parent];
    const auto offer = [&](Node to, Node cover) {
      auto &[low_cover, high_cover] = covers[to];
      low_cover = in_low && (in_high || low_cover == no_node) ? cover : low_cover;
      high_cover = in_high && (in_low || high_cover == no_node) ? cover : high_cover;
    };
    if (in_low || in_high) {
      offer(parent, node);
      offer(node, parent);
    }
    if (is_tied[node] == 0) {
      const auto [low_cover, high_cover] = covers[node];
      CDBP_ASSERT(low_cover != no_node && high_cover != no_node,
                  "both extreme splits cover every node");
      tie(node, low_cover);
      if (low_cover == high_cover) {
        is_tied[low_cover] = 1;
      } else {
        tie(node, high_cover);
        tie(low_cover, high_cover);
      }
    }
  }
  return groups;
}

}  // namespace

Flips::Flips(Colors lowest, BigVector<Node> flip_of, std::vector<Value> gains, Value minimum,
             Value stride, bool are_exhaustive)
    : lowest_(std::move(lowest)),
      flip_of_(std::move(flip_of)),
      gains_(std::move(gains)),
      minimum_(minimum),
      stride_(stride),
      are_exhaustive_(are_exhaustive) {}

std::optional<Flips> Flips::of(const Problem &problem) {
  if (std::optional<Stars> stars = stars_of(problem)) {
    CommonDivisor stride;
    std::ranges::for_each(stars->gains, [&](Value gain) { stride.add(gain); });
    const Value minimum = problem.value_of(stars->lowest);
    return Flips(std::move(stars->lowest), std::move(stars->gain_index), std::move(stars->gains),
                 minimum, stride.value(), true);
  }
  std::optional<Colors> low = extreme_split(problem, Extreme::minimum);
  if (!low) {
    return std::nullopt;
  }
  Colors high = *low;
  if (problem.has_pins()) {
    high = extreme_split(problem, Extreme::maximum).value_or(high);
  } else {
    std::ranges::transform(high, high.begin(), opposite);
  }
  DisjointSets groups = tie_to_covers(problem, *low, high);

  // A group goes by its last position, so its gain is whole on getting there. None is negative,
  // or the least split would not be the least.
  BigVector<Value> gain_of(problem.size(), 0);
  BigVector<Node> flip_of(problem.size(), no_node);
  std::vector<Value> gains;
  for (Node position = 0; position < problem.size(); ++position) {
    const Node group = groups.find(position);
    gain_of[group] += problem.weight(position) * (high[position] - (*low)[position]);
    CDBP_ASSERT(group > position || (group == position && gain_of[group] >= 0),
                "no flip lowers the least split");
    if (group == position && gain_of[group] > 0) {
      flip_of[group] = static_cast<Node>(gains.size());
      gains.push_back(gain_of[group]);
    }
  }
  for (Node position = 0; position < problem.size(); ++position) {
    flip_of[position] = flip_of[groups.find(position)];
  }
  const Value minimum = problem.value_of(*low);
  CDBP_ASSERT(std::accumulate(gains.begin(), gains.end(), minimum) == problem.value_of(high),
              "all flips together give the greatest split");
  return Flips(std::move(*low), std::move(flip_of), std::move(gains), minimum, problem.unit(),
               false);
}

Colors Flips::colors(const sumset::Choice &choice) const {
  Colors colors = lowest_;
  for (std::size_t position = 0; position < colors.size(); ++position) {
    if (flip_of_[position] != no_node && choice[flip_of_[position]] != 0) {
      colors[position] = opposite(colors[position]);
    }
  }
  return colors;
}

}  // namespace cdbp::forest
