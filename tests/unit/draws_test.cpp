// Draws, estimates and chances on graphs with cycles, against full enumeration. tests/planted has a
// bias for each method that these must notice.
#include "draws.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "api/handles.hpp"
#include "brute_force.hpp"
#include "chain/diagnostics.hpp"
#include "generators.hpp"
#include "solve/all_splits.hpp"
#include "split_check.hpp"

namespace cdbp::testing {
namespace {

struct SmallCase {
  Problem problem;
  std::optional<Value> value;
  std::vector<Colors> splits;
};

// With cycles and leaves, and by turns with weights, pins and a value.
SmallCase small_case(std::uint64_t seed, std::size_t most_splits) {
  for (Random random(seed);;) {
    Problem problem = make_forest(7 + random.below(6), 2, random);
    add_random_edges(problem, 3 + random.below(9), random);
    add_weights(problem, seed % 3 == 0 ? Weighting::none : random.pick(all_weightings), 4, random);
    add_pins(problem, seed % 2 * 2, random);
    std::vector<Colors> splits = brute_force_splits(problem);
    std::optional<Value> value;
    if (seed % 4 != 0 && !splits.empty()) {
      value = value_of(problem, random.pick(splits));
      std::erase_if(splits, [&](const Colors &split) { return value_of(problem, split) != value; });
    }
    if (splits.size() >= 8 && splits.size() <= most_splits) {
      return {problem, value, splits};
    }
  }
}

Owned<cdbp_options> rejecting(const Problem &problem, int narrowing, std::uint64_t seed) {
  auto options = make_options(problem);
  options->options.draws_from_circuits = false;
  options->options.drawing.narrowing = narrowing;
  options->options.work_for_exact_answers = 0;
  options->options.seed = seed;
  return options;
}

// No case may stand out, and neither may all together.
void expect_uniform(
    cdbp_method method, std::uint64_t cases, std::size_t most_splits, std::uint64_t draws_per_split,
    const std::function<Owned<cdbp_options>(const Problem &, std::uint64_t)> &options_for) {
  double sum = 0;
  for (std::uint64_t seed = 0; seed < cases; ++seed) {
    const auto [problem, value, splits] = small_case(seed, most_splits);
    const Drawn drawn = draw_all(problem, value, draws_per_split * splits.size(), method,
                                 options_for(problem, seed).get());
    const double excess = chi_square_excess(splits, drawn.splits);
    ASSERT_LT(std::abs(excess), 4) << seed << ": " << describe(problem);
    ASSERT_STREQ(cdbp_report_warning(drawn.report.get()), "") << seed;
    ASSERT_EQ(cdbp_report_method(drawn.report.get()), method);
    sum += excess;
  }
  EXPECT_LT(std::abs(sum) / std::sqrt(cases), 3.5);
}

TEST(Uniform, ByCircuits) {
  expect_uniform(CDBP_METHOD_EXACT, 24, 200, 40, [](const Problem &problem, std::uint64_t seed) {
    auto options = make_options(problem);
    options->options.most_bytes_for_exact_draws *= seed < 12 ? 1 : 0;
    return options;
  });
}

TEST(Uniform, ByRejection) {
  expect_uniform(CDBP_METHOD_EXACT, 60, 300, 40, [](const Problem &problem, std::uint64_t seed) {
    return rejecting(problem, std::array{0, 7, 16, 18, 40}[seed % 5], seed);
  });
}

TEST(Uniform, ByChains) {
  expect_uniform(CDBP_METHOD_CHAIN, 12, 60, 30, [](const Problem &problem, std::uint64_t seed) {
    return rejecting(problem, 0, seed);
  });
}

Problem web(std::size_t nodes, std::size_t chords, std::uint64_t seed) {
  Random random(seed);
  Problem problem = make_tree(Family::preferential, nodes, random);
  add_random_edges(problem, chords, random);
  return problem;
}

TEST(Draws, AreTheSameOnAnyThreadsAndExtendEachOther) {
  const Problem problem = web(120, 300, 1);
  for (const cdbp_method method : {CDBP_METHOD_EXACT, CDBP_METHOD_CHAIN}) {
    const auto options = make_options(problem);
    require_ok(cdbp_options_set_threads(options.get(), 1));
    const auto first = draw_all(problem, 55, 30, method, options.get()).splits;
    require_ok(cdbp_options_set_threads(options.get(), 3));
    auto longer = draw_all(problem, 55, 45, method, options.get()).splits;
    longer.resize(first.size());
    EXPECT_EQ(longer, first);
  }
}

TEST(Draws, DoNotDependOnWhetherJoinsListTheirLinks) {
  const Problem problem = web(60, 30, 2);
  for (const Value most_bytes : {Value{0}, Value{1} << 29}) {
    const auto options = make_options(problem);
    options->options.most_bytes_for_exact_draws = most_bytes;
    const auto listed = draw_all(problem, 25, 20, CDBP_METHOD_EXACT, options.get()).splits;
    options->options.most_listed_links = 0;
    EXPECT_EQ(draw_all(problem, 25, 20, CDBP_METHOD_EXACT, options.get()).splits, listed);
  }
  Budget budget({});
  Options options;
  options.most_listed_links = 0;
  const auto circuit = circuit_for_draws(Instance(make_graph(problem)->graph, options),
                                         circuit::Shape::folded, budget);
  EXPECT_TRUE(circuit && !circuit->unlisted.empty());
}

// The promise of docs/compatibility.md, for graphs that only rejection serves.
TEST(Draws, ASeedKeepsItsDrawsByRejection) {
  Problem weighted = web(150, 400, 4);
  Random random(5);
  add_weights(weighted, Weighting::positive, 5, random);
  add_pins(weighted, 6, random);
  std::vector<std::uint64_t> digests;
  for (const auto &[problem, value] : {std::pair{web(120, 300, 1), std::optional<Value>()},
                                       {web(300, 500, 3), 140},
                                       {weighted, 200}}) {
    const auto options = make_options(problem);
    require_ok(cdbp_options_set_seed(options.get(), 12));
    std::uint64_t &digest = digests.emplace_back(0);
    for (const Colors &split :
         draw_all(problem, value, 5, CDBP_METHOD_EXACT, options.get()).splits) {
      std::ranges::for_each(split,
                            [&](Color color) { digest = (digest * 31 + color) % 1'000'000'007; });
    }
  }
  EXPECT_EQ(digests, (std::vector<std::uint64_t>{202431346, 324490476, 388122240}));
}

// The black nodes of a seed's draws, as bits.
std::vector<std::uint32_t> draws_under(const Problem &problem, Value memory_limit,
                                       cdbp_method method) {
  const auto options = make_options(problem);
  require_ok(cdbp_options_set_seed(options.get(), 5));
  require_ok(cdbp_options_set_memory_limit(options.get(), memory_limit));
  std::vector<std::uint32_t> blacks;
  for (const Colors &split : draw_all(problem, 9, 3, method, options.get()).splits) {
    std::uint32_t &bits = blacks.emplace_back(0);
    for (std::size_t node = 0; node < split.size(); ++node) {
      bits |= split[node] == black ? 1U << node : 0;
    }
  }
  return blacks;
}

// The first release refused this graph below a limit of about 43 GiB, and gave these draws above
// it.
TEST(Draws, ASeedKeepsItsDrawsUnderALargeMemoryLimit) {
  Problem problem{19};
  for (std::size_t node = 0; node < 17; ++node) {
    for (std::size_t other = 0; other < node; ++other) {
      add_edge(problem, node, other);
    }
  }
  add_edge(problem, 0, 17);
  add_edge(problem, 17, 18);
  add_edge(problem, 18, 1);
  const auto draws = [&](Value gibibytes, cdbp_method method) {
    return draws_under(problem, gibibytes << 30, method);
  };
  EXPECT_EQ(draws(64, CDBP_METHOD_EXACT), (std::vector<std::uint32_t>{0x545a9, 0x34d94, 0x2cc47}));
  const std::vector<std::uint32_t> by_rejection{0x3126d, 0x4521f, 0x32746};
  EXPECT_EQ(draws(1, CDBP_METHOD_EXACT), by_rejection);
  EXPECT_EQ(draws(16, CDBP_METHOD_EXACT), by_rejection);
  EXPECT_EQ(draws(64, CDBP_METHOD_AUTO), by_rejection);
}

TEST(Draws, KeepTheCircuitWhereItsLinksFitTheRoomOrTheMemoryLimit) {
  const Problem problem = web(60, 30, 2);
  const auto graph = make_graph(problem);
  Options options;
  options.most_listed_links = largest_value;
  const auto circuit = [&](Value room, Value memory_limit) {
    options.least_room_for_circuit = room;
    options.limits.bytes = memory_limit;
    Budget budget(options.limits);
    return circuit_for_draws(Instance(graph->graph, options), circuit::Shape::folded, budget);
  };
  constexpr Value plenty = Value{1} << 30;
  const auto whole = circuit(plenty, plenty);
  ASSERT_TRUE(whole);
  Value bytes = 0;
  for (const circuit::Gate &gate : whole->gates) {
    bytes += 12 * std::ssize(gate.links);
  }
  EXPECT_TRUE(circuit(0, plenty));
  options.keeps_seeds = false;
  EXPECT_FALSE(circuit(0, plenty));
  for (const Value most_listed : {largest_value, Value{0}}) {
    options.most_listed_links = most_listed;
    options.most_bytes_for_exact_draws = plenty;
    EXPECT_FALSE(circuit(bytes - 1, plenty));
    EXPECT_TRUE(circuit(bytes * 3 / 2, plenty));
    options.most_bytes_for_exact_draws = 0;  // Rounded draws keep a chance for each link.
    EXPECT_FALSE(circuit(bytes * 3 / 2, plenty));
    EXPECT_TRUE(circuit(bytes * 2, plenty));
  }
}

TEST(Estimates, CoverTheTrueCountNineteenTimesInTwenty) {
  int covered = 0;
  int estimated = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const auto [problem, value, splits] = small_case(seed, 3000);
    const auto graph = make_graph(problem);
    const auto options = rejecting(problem, seed % 2 == 0 ? 18 : 40, seed);
    const auto estimate =
        value ? call<cdbp_estimate>(cdbp_estimate_compute_for, graph.get(), *value, options.get())
              : call<cdbp_estimate>(cdbp_estimate_compute, graph.get(), options.get());
    ASSERT_STREQ(cdbp_estimate_splits(estimate.get()), "");
    const double low = cdbp_estimate_log10_end(estimate.get(), CDBP_BELOW);
    const double high = cdbp_estimate_log10_end(estimate.get(), CDBP_ABOVE);
    const double truth = std::log10(splits.size());
    ASSERT_LT(high - low, 0.03) << seed;
    if (high - low > 1e-6) {
      ++estimated;
      covered += low <= truth && truth <= high ? 1 : 0;
    } else {
      ASSERT_TRUE(low <= truth && truth <= high) << seed;
    }
  }
  EXPECT_GT(estimated, 150);
  EXPECT_GE(covered, 0.9 * estimated);
  EXPECT_LT(covered, estimated);
}

TEST(Chances, AndTheCountOfOneValueMatchBruteForce) {
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const auto [problem, value, splits] = small_case(seed, 3000);
    const auto graph = make_graph(problem);
    const bool by_draws = seed % 10 < 2;
    const auto options = by_draws ? rejecting(problem, 18, seed) : make_options(problem);
    const auto found =
        value ? call<cdbp_probabilities>(cdbp_probabilities_compute_for, graph.get(), *value, 2000U,
                                         CDBP_METHOD_AUTO, options.get())
              : call<cdbp_probabilities>(cdbp_probabilities_compute, graph.get(), 2000U,
                                         CDBP_METHOD_AUTO, options.get());
    ASSERT_EQ(cdbp_probabilities_is_exact(found.get()), by_draws ? 0 : 1) << seed;
    std::vector<double> chances(problem.node_count);
    require_ok(cdbp_probabilities_black(found.get(), chances.data(), std::ssize(chances)));
    for (std::size_t node = 0; node < chances.size(); ++node) {
      const auto blacks =
          std::ranges::count(splits, black, [&](const Colors &split) { return split[node]; });
      ASSERT_NEAR(chances[node], static_cast<double>(blacks) / static_cast<double>(splits.size()),
                  1e-12 + 4 * cdbp_probabilities_standard_error(found.get()))
          << seed;
    }
    if (value) {
      ASSERT_EQ(
          cdbp_text_data(call<cdbp_text>(cdbp_count_for, graph.get(), *value, options.get()).get()),
          std::to_string(splits.size()))
          << seed;
    }
  }
}

TEST(Chances, OfALargeTreeAddUpToTheSizeWhoseCountIsThatOfTheTable) {
  Random random(7);
  const auto graph = make_graph(make_tree(Family::deep, 1200, random));
  const auto counts = call<cdbp_counts>(cdbp_counts_compute, graph.get(), nullptr);
  for (const Value size : {500, 600, 1300}) {
    EXPECT_STREQ(cdbp_text_data(call<cdbp_text>(cdbp_count_for, graph.get(), size, nullptr).get()),
                 cdbp_counts_of(counts.get(), size));
  }
  const auto found = call<cdbp_probabilities>(cdbp_probabilities_compute_for, graph.get(), 500, 0U,
                                              CDBP_METHOD_AUTO, nullptr);
  std::vector<double> chances(1200);
  require_ok(cdbp_probabilities_black(found.get(), chances.data(), std::ssize(chances)));
  EXPECT_EQ(cdbp_probabilities_is_exact(found.get()), 1);
  EXPECT_NEAR(std::accumulate(chances.begin(), chances.end(), 0.0), 500, 1e-8);
}

// Four autoregressive chains, of which the last may be shifted or stretched.
chain::Diagnosis diagnosis_of(double correlation, double shift, double stretch) {
  Random random(8);
  chain::Series series(4);
  for (std::vector<double> &row : series) {
    const bool is_odd = &row == &series.back();
    for (double number = 0; row.size() < 30'000;) {
      number = correlation * number + static_cast<double>(random.between(-1000, 1000)) / 1000;
      row.push_back(is_odd ? stretch * number + shift : number);
    }
  }
  return chain::diagnose(series).value_or(chain::Diagnosis{});
}

TEST(Diagnostics, TellSlowChainsAndChainsThatDiffer) {
  EXPECT_NEAR(diagnosis_of(0, 0, 1).r_hat, 1, 0.002);
  EXPECT_GT(diagnosis_of(0, 0, 1).effective_share, 0.9);
  // In theory (1 - 0.8) / (1 + 0.8).
  EXPECT_NEAR(diagnosis_of(0.8, 0, 1).effective_share, 1.0 / 9, 0.02);
  EXPECT_GT(diagnosis_of(0, 0.8, 1).r_hat, 1.05);
  EXPECT_GT(diagnosis_of(0, 0, 3).r_hat, 1.05);
  EXPECT_FALSE(chain::diagnose({{1, 1, 1, 1}, {1, 1, 1, 1}}));
  EXPECT_TRUE(
      std::isinf(chain::diagnose({{0, 0, 0, 0}, {1, 1, 1, 1}}).value_or(chain::Diagnosis{}).r_hat));
}

}  // namespace
}  // namespace cdbp::testing
