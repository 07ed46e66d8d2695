// A network's open wants as clauses: each needs one of its members to take its colour.
#pragma once

#include "graph/network.hpp"

namespace cdbp::minimum {

struct Clauses {
  Clauses(const Network &network, Budget &budget);

  // No colouring has a lower value, by a packing of the clauses into the costs of their members.
  [[nodiscard]] Value packing_bound(Budget &budget) const;

  // By node. A pinned node has its pin as the cheap colour, and is in no clause.
  Colors cheap;
  std::vector<Value> cost;
  Lists clauses_of;
  // By clause.
  std::vector<Color> wanted;
  Lists members;
  Value cheapest_value;
};

}  // namespace cdbp::minimum
