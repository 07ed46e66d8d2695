#pragma once

#include <string>
#include <vector>

#include "drawing/settings.hpp"
#include "forest/settings.hpp"
#include "graph/types.hpp"
#include "minimum/methods.hpp"
#include "support/budget.hpp"

namespace cdbp {

struct Options {
  std::vector<Pin> pins;  // sorted by node, each node once
  bool ignore_isolated = false;
  std::vector<Node> exempt;  // sorted, each once
  std::vector<std::string> strata;
  std::vector<std::string> quotas;  // as "rooms=10..20"
  std::string cost;
  std::uint64_t seed = 0;
  Limits limits;
  bool draws_from_circuits = true;
  bool keeps_seeds = true;  // even where that takes a circuit past its least room
  // Only tests change the rest.
  forest::Settings forest;
  Methods methods;
  Value most_bytes_for_exact_draws = Value{1} << 29;
  Value least_room_for_circuit = Value{16} << 30;
  Value most_listed_links = 1 << 20;  // of one join, for draws
  // Past about this much, estimates and probabilities turn from counts to draws.
  Work work_for_exact_answers = 5'000'000'000;
  drawing::Settings drawing;
};

}  // namespace cdbp
