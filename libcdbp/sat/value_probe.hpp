// Asks whether a split has its value in a range. The value is a binary number, made by adders.
#pragma once

#include <vector>

#include "sat/solver.hpp"
#include "sumset/line.hpp"

namespace cdbp::sat {

class ValueProbe {
 public:
  ValueProbe(const Network &network, Budget &budget);

  // The range must hold a sum of weights at each end.
  Answer ask(sumset::Run range, Work allowance);
  [[nodiscard]] const Solver &solver() const { return solver_; }

 private:
  void add_up(std::vector<std::vector<Literal>> columns);
  // Where `guard` holds, the number with these bits is at most the bound.
  void add_at_most(Literal guard, int sign, std::uint64_t bound);

  Solver solver_;
  // The value is base + unit * the number, whose lowest bit is first.
  Value base_;
  Value unit_ = 0;
  std::vector<Literal> bits_;
};

}  // namespace cdbp::sat
