// What the sums of some of a list of weights have in common. Each takes the weights one by one.
#pragma once

#include <algorithm>
#include <numeric>

#include "support/integers.hpp"

namespace cdbp {

struct SumRange {
  void add(Value weight) { (weight < 0 ? least : greatest) += weight; }

  Value least = 0;
  Value greatest = 0;
};

class CommonDivisor {
 public:
  void add(Value weight) { divisor_ = divisor_ == 1 ? 1 : std::gcd(divisor_, weight); }
  // 1 where all weights are zero.
  [[nodiscard]] Value value() const { return std::max<Value>(divisor_, 1); }

 private:
  Value divisor_ = 0;
};

}  // namespace cdbp
