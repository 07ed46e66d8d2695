// Adapts each rule's penalty between the rounds of a warm-up, by stochastic approximation. A
// penalty rises while its rule is met too seldom, unless the sum is already nearer than a node's
// amount, where a higher one would only freeze the chain. Otherwise it falls.
#pragma once

#include <algorithm>

#include "chain/walker.hpp"

namespace cdbp::chain {

// What one walker has seen of the rules in one round.
struct Observations {
  explicit Observations(std::size_t rules) : met(rules, 0), distance(rules, 0) {}
  void add(const Walker &walker);

  double count = 0;
  std::vector<double> met;
  std::vector<double> distance;
};

class Penalties {
 public:
  // A penalty falls this many times more slowly than it rises. With many rules that must be more
  // than 1, or half of them would always be too loose.
  Penalties(std::span<const SumRule> rules, double patience);

  // One walker's round, with about so many looks at it. `goes_on` gets the work of each step.
  template <class GoesOn>
  Observations walk(Walker &walker, Value steps, Value looks, const GoesOn &goes_on) const {
    const Value steps_between_looks = std::max<Value>(steps / looks, std::ssize(bits_) / 8 + 1);
    Observations seen(bits_.size());
    bool is_going = true;
    for (Value step = 0; step < steps && is_going; ++step) {
      is_going = goes_on(walker.step(bits_));
      if (step % steps_between_looks == 0) {
        seen.add(walker);
      }
    }
    return seen;
  }
  void adapt(std::span<const Observations> round);
  // In bits for each unit of distance.
  [[nodiscard]] const std::vector<double> &bits() const { return bits_; }

 private:
  double decay_;
  double wanted_share_;  // of the time that each rule is met
  std::vector<double> bits_;
  std::vector<double> least_bits_;
  std::vector<double> near_enough_;
};

}  // namespace cdbp::chain
