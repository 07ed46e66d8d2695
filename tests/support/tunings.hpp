// Thresholds drawn at random from low values, so that small cases reach every path.
#pragma once

#include <algorithm>
#include <array>

#include "forest/settings.hpp"
#include "generators.hpp"

namespace cdbp::testing {

inline sumset::Tuning random_tuning(Random &random, bool is_range_huge) {
  sumset::Tuning tuning;
  if (random.one_in(5)) {
    return tuning;
  }
  tuning.few_runs = random.pick(std::array{0, 2, 8});
  tuning.long_run = random.pick(std::array{1, 3, 20, 64, 512});
  tuning.wide_gap = random.pick(std::array{1, 4, 64, 1024});
  tuning.period_search_size = random.pick(std::array{0, 14, 64});
  tuning.restep_gain = random.pick(std::array{0.2, 1.0, 1.25});
  // A transform that costs nothing is used for everything, however wide the range.
  tuning.transform_work_per_value = random.pick(std::array{is_range_huge ? 1 : 0, 1, 24});
  tuning.free_work = random.pick(std::array{0, 100, 20'000});
  tuning.kernels = random.one_in(2) ? &sumset::portable_kernels() : &sumset::best_kernels();
  return tuning;
}

inline forest::Settings random_settings(const Problem &problem, Random &random) {
  const auto is_huge = [](Value weight) { return std::abs(weight) > 100'000; };
  return {.sets = random_tuning(random, std::ranges::any_of(problem.weights, is_huge)),
          .eager_bytes = random.pick(std::array<Value, 3>{0, 4096, 4096}),
          .eager_bytes_per_span = random.pick(std::array<Value, 2>{0, 256}),
          .eager_work = random.pick(std::array<Value, 3>{0, 300, 50'000}),
          .eager_work_per_span = random.pick(std::array<Value, 2>{0, 4}),
          .thinning_bytes = random.pick(std::array<Value, 3>{1, 2000, 1 << 20}),
          .fewest_nodes_to_halve = random.pick(std::array<Value, 2>{0, 4096}),
          .fewest_nodes_to_flip = random.pick(std::array<Node, 3>{0, no_node, no_node})};
}

}  // namespace cdbp::testing
