// Graphs with cycles against brute force, with each method forced in turn.
#include <gtest/gtest.h>

#include "api.hpp"
#include "api/handles.hpp"
#include "audit.hpp"
#include "brute_force.hpp"
#include "general/spectrum_search.hpp"
#include "generators.hpp"
#include "minimum/greedy.hpp"
#include "minimum/local_search.hpp"
#include "nauty.hpp"
#include "split_check.hpp"
#include "support/stats.hpp"

namespace cdbp::testing {
namespace {

Problem random_graph(std::size_t most_nodes, Random &random) {
  Problem graph = make_forest(3 + random.below(most_nodes - 2), 3, random);
  add_random_edges(graph, 1 + random.below(random.one_in(3) ? 50 : 6), random);
  if (random.one_in(8)) {
    ++graph.node_count;
    graph.ignore_isolated = true;
  }
  graph = shuffled(graph, random);
  // Compilers evaluate arguments in different orders.
  const Weighting weighting = random.pick(all_weightings);
  add_weights(graph, weighting, random.pick(std::array<Value, 4>{3, 20, 1000, Value{1} << 52}),
              random);
  add_pins(graph, random.one_in(2) ? 0 : random.below(6), random);
  return graph;
}

Problem square_grid(std::size_t side) {
  Problem grid{side * side};
  for (std::size_t node = 0; node < grid.node_count; ++node) {
    if (node % side > 0) {
      add_edge(grid, node, node - 1);
    }
    if (node >= side) {
      add_edge(grid, node, node - side);
    }
  }
  return grid;
}

Owned<cdbp_options> options_with(const Problem &problem, const Methods &methods) {
  auto options = make_options(problem);
  options->options.methods = methods;
  return options;
}

TEST(Cycles, EveryConnectedGraphUpTo8Nodes) {
  std::size_t count = 0;
  for (std::size_t nodes = 2; nodes <= 8; ++nodes) {
    for (const Problem &graph : all_graphs(nodes)) {
      ASSERT_EQ(audit(graph, brute_force_spectrum(graph), 2), "") << describe(graph);
      ++count;
    }
  }
  EXPECT_GE(count, 12112U);
}

TEST(Cycles, RandomGraphsWithWeightsAndPins) {
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    Random random(seed);
    const Problem graph = random_graph(13, random);
    ASSERT_EQ(audit(graph, brute_force_spectrum(graph), 2), "") << describe(graph);
  }
}

struct Forced {
  const char *name;
  std::vector<bool Methods::*> allowed;
};

class ForcedMethod : public ::testing::TestWithParam<Forced> {
 protected:
  static Methods methods() {
    Methods methods{false, false, false, false, false, false, false, false};
    for (const auto method : GetParam().allowed) {
      methods.*method = true;
    }
    return methods;
  }
  void SetUp() override {
    if (methods().sat && !sat::is_built()) {
      GTEST_SKIP() << "CaDiCaL is not built in";
    }
  }
};

class WholeSpectrum : public ForcedMethod {};
class Extremes : public ForcedMethod {};

TEST_P(WholeSpectrum, MatchesBruteForce) {
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    Random random(seed);
    const Problem graph = random_graph(methods().values_by_elimination ? 13 : 9, random);
    const auto options = options_with(graph, methods());
    ASSERT_EQ(audit(graph, brute_force_spectrum(graph), 3, options.get()), "") << describe(graph);
  }
}

void check_extremes(const Problem &problem, const Methods &methods) {
  SCOPED_TRACE(describe(problem));
  const Values expected = brute_force_spectrum(problem);
  const auto graph = make_graph(problem);
  const auto options = options_with(problem, methods);
  for (const auto solve : {cdbp_solve_minimum, cdbp_solve_maximum}) {
    const auto split = call<cdbp_split>(solve, graph.get(), options.get());
    if (expected.empty()) {
      ASSERT_EQ(cdbp_split_outcome(split.get()), CDBP_INFEASIBLE);
      continue;
    }
    const Value end = solve == cdbp_solve_minimum ? expected.front() : expected.back();
    ASSERT_EQ(cdbp_split_is_optimal(split.get()), 1);
    ASSERT_EQ(split_fault(problem, colors_of(split.get()), end), "");
  }
}

TEST_P(Extremes, MatchBruteForce) {
  for (std::uint64_t seed = 1000; seed < 1400 && !HasFailure(); ++seed) {
    Random random(seed);
    check_extremes(random_graph(14, random), methods());
  }
}

// Bounds in fixed point are scaled to the free nodes' weights, and must not take in the others.
TEST_P(Extremes, MatchBruteForceWherePinnedNodesOutweighTheRest) {
  for (std::uint64_t seed = 0; seed < 100 && !HasFailure(); ++seed) {
    Random random(seed);
    Problem problem = random_graph(10, random);
    add_weights(problem, Weighting::mixed_signs, 20, random);
    add_pins(problem, 2, random);
    for (std::size_t node = 0; node < problem.node_count; ++node) {
      if (problem.pins[node] != CDBP_UNCOLORED) {
        problem.weights[node] = random.between(-(Value{1} << 52), Value{1} << 52);
      }
    }
    check_extremes(problem, methods());
  }
}

std::string name_forced(const ::testing::TestParamInfo<Forced> &forced) {
  return forced.param.name;
}

INSTANTIATE_TEST_SUITE_P(
    Cycles, WholeSpectrum,
    ::testing::Values(
        Forced{"Elimination", {&Methods::least_by_elimination, &Methods::values_by_elimination}},
        Forced{"Sat", {&Methods::sat}}, Forced{"ForestsAndSat", {&Methods::forests, &Methods::sat}},
        Forced{"WalksAndSat", {&Methods::walks, &Methods::sat}},
        Forced{"AllButSat",
               {&Methods::reductions, &Methods::local_search, &Methods::forests,
                &Methods::least_by_elimination, &Methods::values_by_elimination, &Methods::walks}}),
    name_forced);

INSTANTIATE_TEST_SUITE_P(
    Cycles, Extremes,
    ::testing::Values(Forced{"Elimination", {&Methods::least_by_elimination}},
                      Forced{"Reduced", {&Methods::reductions, &Methods::least_by_elimination}},
                      Forced{"BranchAndBound", {&Methods::branch_and_bound}},
                      Forced{"ReducedBranchAndBound",
                             {&Methods::reductions, &Methods::branch_and_bound}},
                      Forced{"Cores", {&Methods::sat}},
                      Forced{"ReducedCores", {&Methods::reductions, &Methods::sat}},
                      Forced{"LocalSearchAndCores", {&Methods::local_search, &Methods::sat}}),
    name_forced);

TEST(Cycles, WithoutAnExactMethodTheRestIsUnknownAndNothingIsFalse) {
  const Methods heuristics{.least_by_elimination = false,
                           .values_by_elimination = false,
                           .sat = false,
                           .branch_and_bound = false};
  Random random(3);
  Problem problem = square_grid(4);
  add_weights(problem, Weighting::positive, 30, random);
  const Values expected = brute_force_spectrum(problem);
  const auto spectrum = call<cdbp_spectrum>(cdbp_spectrum_compute, make_graph(problem).get(),
                                            options_with(problem, heuristics).get());
  EXPECT_EQ(cdbp_spectrum_limit(spectrum.get()), CDBP_LIMIT_METHODS);
  EXPECT_EQ(values_of(spectrum.get()), expected);
  EXPECT_EQ(cdbp_spectrum_outcome(spectrum.get(), expected.front() - 1), CDBP_UNKNOWN);
}

TEST(Cycles, SquareGridsHaveTheirDominationNumbers) {
  // OEIS A104519.
  for (const auto &[side, least] : {std::pair{3U, 3}, {5U, 7}, {7U, 12}, {8U, 16}, {10U, 24}}) {
    const Problem grid = square_grid(side);
    EXPECT_EQ(values_of(compute_spectrum(grid).get()),
              progression(least, std::int64_t{side} * side - least));
  }
}

TEST(Cycles, TheLocalSearchAloneFindsALeastSplitAndGivesABound) {
  const Problem grid = square_grid(12);
  const auto options =
      options_with(grid, {.least_by_elimination = false, .sat = false, .branch_and_bound = false});
  const auto split = call<cdbp_split>(cdbp_solve_minimum, make_graph(grid).get(), options.get());
  EXPECT_EQ(split_fault(grid, colors_of(split.get()), 35), "");
  EXPECT_EQ(cdbp_split_is_optimal(split.get()), 0);
  EXPECT_GE(cdbp_split_bound(split.get()), 144 / 5);
  EXPECT_LT(cdbp_split_bound(split.get()), 35);
}

TEST(Cycles, ComponentsAreSummed) {
  Random random(4);
  for (int round = 0; round < 20; ++round) {
    Problem whole;
    Values expected{0};
    for (int component = 0; component < 4; ++component) {
      Problem part = make_tree(Family::recursive, 4 + random.below(9), random);
      add_random_edges(part, random.below(12), random);
      add_weights(part, Weighting::mixed_signs, 40, random);
      Values sums;
      for (const Value value : brute_force_spectrum(part)) {
        std::ranges::for_each(expected, [&](Value before) { sums.push_back(before + value); });
      }
      expected = sorted_distinct(sums);
      for (const std::int32_t end : part.edges) {
        whole.edges.push_back(end + static_cast<std::int32_t>(whole.node_count));
      }
      whole.weights.insert(whole.weights.end(), part.weights.begin(), part.weights.end());
      whole.node_count += part.node_count;
    }
    ASSERT_EQ(audit(whole, expected, 4), "") << describe(whole);
  }
}

TEST(Cycles, ASeedGivesOneAnswerAtAnyThreadCount) {
  Random random(5);
  Problem problem = make_tree(Family::uniform, 90, random);
  add_random_edges(problem, 150, random);
  const auto graph = make_graph(problem);
  const auto options = make_options(problem);
  require_ok(cdbp_options_set_time_limit(options.get(), sat::is_built() ? 1000 : 0));
  std::vector<Colors> answers;
  for (const int threads : {1, 2, 2}) {
    require_ok(cdbp_options_set_threads(options.get(), threads));
    answers.push_back(
        colors_of(call<cdbp_split>(cdbp_solve_minimum, graph.get(), options.get()).get()));
    EXPECT_EQ(answers.back(), answers.front());
  }
}

// On millions of edges each of these takes most of a second, and a limit must not wait for that.
TEST(Cycles, EachPassThatPreparesASearchCanBeStopped) {
  const auto graph = make_graph(square_grid(300));
  Budget unlimited({});
  const Network network = Network::of(graph->graph, {}, unlimited);
  const minimum::Clauses clauses(network, unlimited);
  const std::vector<std::function<void(Budget &)>> passes{
      [&](Budget &budget) { Network::of(graph->graph, {}, budget); },
      [&](Budget &budget) { std::ignore = network.components(budget); },
      [&](Budget &budget) {
        std::ignore = network.cut(std::vector<Node>(network.size()), 1, budget);
      },
      [&](Budget &budget) {
        minimum::Clauses{network, budget};
      },
      [&](Budget &budget) { minimum::greedy_coloring(network, 1, budget); },
      [&](Budget &budget) { std::ignore = clauses.packing_bound(budget); },
      [&](Budget &budget) {
        minimum::LocalSearch{clauses, clauses.cheap, 0, budget};
      }};
  for (const auto &pass : passes) {
    const auto stop = std::make_shared<std::atomic<bool>>();
    Budget budget({.stop = stop});
    budget.check();
    *stop = true;
    EXPECT_THROW(pass(budget), LimitReached) << &pass - passes.data();
  }
}

TEST(Cycles, AStopBeforeTheSearchStillGivesASplitAndATrueBound) {
  const Problem grid = square_grid(300);
  const auto graph = make_graph(grid);
  const auto options = make_options(grid);
  require_ok(cdbp_options_set_time_limit(options.get(), 0));
  for (const auto solve : {cdbp_solve_minimum, cdbp_solve_maximum}) {
    const auto split = call<cdbp_split>(solve, graph.get(), options.get());
    EXPECT_EQ(split_fault(grid, colors_of(split.get()), cdbp_split_value(split.get())), "");
    EXPECT_EQ(cdbp_split_limit(split.get()), CDBP_LIMIT_TIME);
    EXPECT_EQ(cdbp_split_bound(split.get()), solve == cdbp_solve_minimum ? 0 : 300 * 300);
  }
}

// Wherever the memory runs out, all that is claimed must hold.
TEST(Cycles, NoClaimIsFalseAtALimit) {
  int incomplete = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Random random(seed);
    const Problem problem = random_graph(12, random);
    const Values expected = brute_force_spectrum(problem);
    const auto graph = make_graph(problem);
    const auto options = make_options(problem);
    require_ok(cdbp_options_set_memory_limit(options.get(), Value{1000} << random.below(9)));
    const auto spectrum = call<cdbp_spectrum>(cdbp_spectrum_compute, graph.get(), options.get());
    incomplete += cdbp_spectrum_is_complete(spectrum.get()) == 0 ? 1 : 0;
    ASSERT_TRUE(std::ranges::includes(expected, values_of(spectrum.get()))) << seed;
    for (const Value value : expected) {
      ASSERT_NE(cdbp_spectrum_outcome(spectrum.get(), value), CDBP_INFEASIBLE) << seed;
    }
    const auto least = call<cdbp_split>(cdbp_solve_minimum, graph.get(), options.get());
    if (!expected.empty()) {
      ASSERT_NE(cdbp_split_outcome(least.get()), CDBP_INFEASIBLE) << seed;
      ASSERT_TRUE(cdbp_split_outcome(least.get()) == CDBP_UNKNOWN ||
                  cdbp_split_bound(least.get()) <= expected.front());
    }
  }
  EXPECT_GT(incomplete, 50);
}

TEST(Cycles, AStoppedRequestKeepsTheSplitInHand) {
  Random random(6);
  Problem problem = square_grid(4);
  add_weights(problem, Weighting::positive, 1000, random);
  const Value least = brute_force_spectrum(problem).front();
  const auto options = make_options(problem);
  options->options.limits.stop = std::make_shared<std::atomic<bool>>(true);
  const auto split =
      call<cdbp_split>(cdbp_solve_nearest, make_graph(problem).get(), 0, options.get());
  EXPECT_EQ(split_fault(problem, colors_of(split.get()), cdbp_split_value(split.get())), "");
  EXPECT_EQ(cdbp_split_limit(split.get()), CDBP_LIMIT_STOPPED);
  EXPECT_LT(cdbp_split_bound(split.get()), least);
}

TEST(Cycles, ANearestSplitIsHonestAtAnyMemoryLimit) {
  int unproved = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Random random(seed);
    Problem problem = square_grid(3);
    add_weights(problem, Weighting::positive, 100'000, random);
    const Values expected = brute_force_spectrum(problem);
    const Value target = random.pick(expected) + 1;
    const auto distance = [&](Value value) { return std::abs(value - target); };
    const Value nearest = std::ranges::min(expected, {}, distance);
    const auto options = make_options(problem);
    require_ok(cdbp_options_set_memory_limit(options.get(), Value{1000} << random.below(9)));
    const auto split =
        call<cdbp_split>(cdbp_solve_nearest, make_graph(problem).get(), target, options.get());
    const Value value = cdbp_split_value(split.get());
    ASSERT_EQ(split_fault(problem, colors_of(split.get()), value), "") << seed;
    ASSERT_LE(distance(cdbp_split_bound(split.get())), distance(nearest)) << seed;
    if (cdbp_split_is_optimal(split.get()) == 0) {
      ++unproved;
      ASSERT_NE(cdbp_split_limit(split.get()), CDBP_LIMIT_NONE) << seed;
    } else {
      ASSERT_EQ(value, nearest) << seed;
    }
  }
  EXPECT_GT(unproved, 0);
}

TEST(Cycles, TheMethodsAccountForEveryFeasibleValue) {
  Random random(7);
  Problem problem = square_grid(4);
  add_weights(problem, Weighting::positive, 300, random);
  Budget budget({.stop = nullptr, .stats = std::make_shared<Stats>()});
  const auto graph = make_graph(problem);
  const auto found = general::find_spectrum(graph->graph, {}, {{}, {}, cdbp::Random(0), budget});
  Value feasible = 0;
  for (const Stats::Method &method : budget.limits().stats->methods()) {
    const bool is_a_source = method.name == "spanning forests" || method.name == "random walk" ||
                             method.name == "bounds from the minimum and maximum" ||
                             method.name == "fringes of the spectrum" ||
                             method.name == elimination::method_name;
    for (const auto &[what, count] : method.settled) {
      feasible += is_a_source && what == "feasible_values" ? count : 0;
    }
  }
  EXPECT_EQ(feasible, std::ssize(brute_force_spectrum(problem)));
  EXPECT_EQ(found->feasible().count(), feasible);
}

}  // namespace
}  // namespace cdbp::testing
