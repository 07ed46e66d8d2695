// Thresholds drawn at random from low values, so that small cases reach every path.
#pragma once

#include "generators.hpp"
#include "sumset/tuning.hpp"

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

}  // namespace cdbp::testing
