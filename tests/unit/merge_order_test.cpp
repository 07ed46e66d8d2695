// The forest solver with lowered thresholds, so that small forests are merged as matrices and
// groups, in halves and on two threads, with tables dropped and made again.
#include <gtest/gtest.h>

#include "api.hpp"
#include "api/handles.hpp"
#include "brute_force.hpp"
#include "paper_algorithm.hpp"
#include "split_check.hpp"
#include "tunings.hpp"

namespace cdbp::testing {
namespace {

void expect_answers(const Problem &problem, const Values &expected, Random &random) {
  const auto graph = make_graph(problem);
  const auto options = make_options(problem);
  options->options.forest = random_settings(problem, random);
  const auto spectrum = call<cdbp_spectrum>(cdbp_spectrum_compute, graph.get(), options.get());
  ASSERT_EQ(values_of(spectrum.get()), expected);
  for (int round = 0; round < 2 && !expected.empty(); ++round) {
    const Value value = random.pick(expected);
    const auto stored = call<cdbp_split>(cdbp_spectrum_split, spectrum.get(), value, nullptr);
    ASSERT_EQ(split_fault(problem, colors_of(stored.get()), value), "");

    const Value target = value + random.between(-2, 2);
    const Value nearest =
        *std::ranges::min_element(expected, {}, [&](Value v) { return std::abs(v - target); });
    std::array<Colors, 2> by_threads;
    for (const int threads : {1, 2}) {
      require_ok(cdbp_options_set_threads(options.get(), threads));
      by_threads[threads == 1 ? 0 : 1] =
          colors_of(call<cdbp_split>(cdbp_solve_nearest, graph.get(), target, options.get()).get());
    }
    ASSERT_EQ(split_fault(problem, by_threads[0], nearest), "");
    ASSERT_EQ(by_threads[0], by_threads[1]);
  }
}

TEST(MergeOrder, SmallForestsMatchBruteForce) {
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    Random random(seed);
    Problem forest = make_forest(2 + random.below(13), 3, random);
    add_weights(forest, random.pick(all_weightings),
                random.pick(std::array<Value, 4>{5, 100, 1000, 5'000'000'000}), random);
    add_pins(forest, random.below(3), random);
    ASSERT_NO_FATAL_FAILURE(expect_answers(forest, brute_force_spectrum(forest), random)) << seed;
  }
}

TEST(MergeOrder, LargerForestsMatchThePaper) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    Random random(seed);
    Problem forest = make_forest(30 + random.below(90), 2, random);
    add_weights(forest, random.pick(all_weightings), random.pick(std::array<Value, 2>{4, 70}),
                random);
    add_pins(forest, random.below(4), random);
    ASSERT_NO_FATAL_FAILURE(expect_answers(forest, paper_spectrum(forest), random)) << seed;
  }
}

}  // namespace
}  // namespace cdbp::testing
