#include "forest/extremes.hpp"

#include <algorithm>

#include "forest/recurrence.hpp"
#include "support/invariant.hpp"

namespace cdbp::forest {
namespace {

using Costs = std::array<Value, slot_count>;

constexpr Value impossible = largest_value;

Value plus(Value a, Value b) {
  return a == impossible || b == impossible ? impossible : a + b;
}

Costs lone_node(Value weight, Color pin) {
  Costs costs{impossible, impossible, impossible, impossible};
  costs[any_slot(black)] = pin == white ? impossible : weight;
  costs[any_slot(white)] = pin == black ? impossible : 0;
  return costs;
}

// Returns a bit for each slot: which of its two rules won.
std::uint8_t fold(Costs &parent, const Costs &child) {
  const Costs before = parent;
  unsigned choices = 0;
#ifdef __GNUC__
#pragma GCC unroll 4
#endif
  for (Slot slot = 0; slot < slot_count; ++slot) {
    const auto [one, other] = fold_rules(slot);
    const Value by_one = plus(before[one.left], child[one.right]);
    const Value by_other = plus(before[other.left], child[other.right]);
    parent[slot] = std::min(by_one, by_other);
    choices |= (by_other < by_one ? 1U : 0U) << slot;
  }
  return static_cast<std::uint8_t>(choices);
}

}  // namespace

std::optional<Colors> extreme_split(const Problem &problem, Extreme extreme) {
  const Node size = problem.size();
  const Value sign = extreme == Extreme::minimum ? 1 : -1;
  BigVector<Costs> costs(size);
  for (Node position = 0; position < size; ++position) {
    costs[position] = lone_node(sign * problem.weight(position), problem.pin(position));
  }
  BigVector<std::uint8_t> choices(size);
  for (Node position = 0; position < size; ++position) {
    prefetch(&costs[problem.parent_ahead(position)]);
    if (const Node parent = problem.parent(position); parent != no_node) {
      choices[position] = fold(costs[parent], costs[position]);
    }
  }

  // The traceback: in reverse order, each node passes through the slots that its best value used.
  BigVector<std::uint8_t> slots(size);
  Value optimum = 0;
  for (Node position = size; position-- > 0;) {
    const Node parent = problem.parent(position);
    if (parent != no_node) {
      const Rule rule = fold_rules(slots[parent])[choices[position] >> slots[parent] & 1U];
      slots[parent] = static_cast<std::uint8_t>(rule.left);
      slots[position] = static_cast<std::uint8_t>(rule.right);
      continue;
    }
    const Costs &root = costs[position];
    // Ties are mirrored too, so that away from pins the greatest split is the least one swapped.
    const Color first = extreme == Extreme::minimum ? black : white;
    const bool is_first = root[covered_slot(first)] <= root[covered_slot(opposite(first))];
    const Slot best = covered_slot(is_first ? first : opposite(first));
    if (root[best] == impossible) {
      return std::nullopt;
    }
    slots[position] = static_cast<std::uint8_t>(best);
    optimum += root[best];
  }
  CDBP_ASSERT(std::ranges::none_of(slots, is_covered),
              "the traceback ends at lone nodes, which nothing covers");
  std::ranges::transform(slots, slots.begin(), color_of);
  ensure(problem.value_of(slots) == sign * optimum, "an extreme split has the optimal value");
  return slots;
}

}  // namespace cdbp::forest
