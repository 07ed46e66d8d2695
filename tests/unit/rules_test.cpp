// Exempt nodes, strata, quotas and costs in random mixes, against brute force and with each method
// forced in turn.
#include <gtest/gtest.h>

#include <cmath>
#include <map>
#include <numeric>

#include "api.hpp"
#include "api/handles.hpp"
#include "draws.hpp"
#include "generators.hpp"
#include "split_check.hpp"

namespace cdbp::testing {
namespace {

struct Quota {
  Values amounts;
  Value low;
  Value high;
};

struct Ruled {
  Problem problem;
  Nodes exempt;
  Values strata;  // empty for none
  std::vector<Quota> quotas;
  Values costs;

  [[nodiscard]] std::string quota_text(std::size_t index) const {
    return std::string("q").append(std::to_string(index)) + "=" +
           std::to_string(quotas[index].low) + ".." + std::to_string(quotas[index].high);
  }
};

Value sum_over_black(const Values &amounts, const Colors &colors) {
  return std::inner_product(amounts.begin(), amounts.end(), colors.begin(), Value{0});
}

bool obeys(const Ruled &ruled, const std::vector<std::vector<std::size_t>> &neighbors,
           const Colors &colors) {
  std::map<Value, int> lead;
  for (std::size_t node = 0; node < colors.size(); ++node) {
    const bool is_covered = std::ranges::count(ruled.exempt, node) > 0 ||
                            std::ranges::any_of(neighbors[node], [&](std::size_t other) {
                              return colors[other] != colors[node];
                            });
    if (!is_covered || !pins_allow(ruled.problem, node, colors[node])) {
      return false;
    }
    if (!ruled.strata.empty()) {
      lead[ruled.strata[node]] += colors[node] == black ? 1 : -1;
    }
  }
  return std::ranges::all_of(lead, [](auto entry) { return std::abs(entry.second) <= 1; }) &&
         std::ranges::all_of(ruled.quotas, [&](const Quota &quota) {
           const Value sum = sum_over_black(quota.amounts, colors);
           return quota.low <= sum && sum <= quota.high;
         });
}

std::vector<Colors> all_splits_of(const Ruled &ruled) {
  const auto neighbors = neighbor_lists(ruled.problem);
  std::vector<Colors> splits;
  Colors colors(ruled.problem.node_count);
  for (std::size_t bits = 0; bits >> colors.size() == 0; ++bits) {
    for (std::size_t node = 0; node < colors.size(); ++node) {
      colors[node] = bits >> node & 1;
    }
    if (obeys(ruled, neighbors, colors)) {
      splits.push_back(colors);
    }
  }
  return splits;
}

Values random_column(std::size_t size, Value low, Value high, Random &random) {
  Values column(size);
  std::ranges::generate(column, [&] { return random.between(low, high); });
  return column;
}

Ruled random_ruled(std::uint64_t seed) {
  Random random(seed);
  Ruled ruled{make_forest(4 + random.below(7), 2, random), {}, {}, {}, {}};
  Problem &problem = ruled.problem;
  add_random_edges(problem, random.below(3) * 4, random);
  if (random.one_in(4)) {
    ruled.exempt.push_back(static_cast<std::int32_t>(problem.node_count++));
  }
  const std::size_t size = problem.node_count;
  add_weights(problem, random.one_in(2) ? Weighting::none : random.pick(all_weightings), 9, random);
  add_pins(problem, random.below(4), random);
  for (std::size_t left = random.below(3); left > 0; --left) {
    ruled.exempt.push_back(static_cast<std::int32_t>(random.below(size)));
  }
  ruled.strata = random.one_in(2) ? random_column(size, 0, 2, random) : Values();
  for (std::size_t left = random.below(3); left > 0; --left) {
    const Value most = random.pick(std::array<Value, 3>{1, 6, 1000});
    const Values amounts =
        random_column(size, random.one_in(3) ? -most : random.between(0, 1), most, random);
    const Value middle = std::accumulate(amounts.begin(), amounts.end(), Value{0}) / 2;
    const Value low = middle + random.between(-2 * most, most);
    ruled.quotas.push_back({amounts, low, low + random.between(0, 2 * most)});
  }
  const Value most = random.pick(std::array<Value, 4>{1, 20, 100'000, Value{1} << 57});
  ruled.costs = random_column(size, random.one_in(2) ? -most : 0, most, random);
  return ruled;
}

Owned<cdbp_graph> graph_of(const Ruled &ruled) {
  auto graph = make_graph(ruled.problem);
  const auto add = [&](const std::string &name, const Values &column) {
    std::string cells;
    std::ranges::for_each(column,
                          [&](Value cell) { cells.append(std::to_string(cell)).push_back('\0'); });
    if (!column.empty()) {
      graph = call<cdbp_graph>(cdbp_graph_with_attribute, graph.get(), name.c_str(), cells.data(),
                               std::ssize(cells));
    }
  };
  add("stratum", ruled.strata);
  add("cost", ruled.costs);
  for (std::size_t index = 0; index < ruled.quotas.size(); ++index) {
    add(std::string("q").append(std::to_string(index)), ruled.quotas[index].amounts);
  }
  return graph;
}

Owned<cdbp_options> options_of(const Ruled &ruled, bool has_cost) {
  auto options = make_options(ruled.problem);
  require_ok(cdbp_options_set_exempt(options.get(), ruled.exempt.data(), std::ssize(ruled.exempt)));
  require_ok(cdbp_options_add_strata(options.get(), ruled.strata.empty() ? nullptr : "stratum"));
  for (std::size_t index = 0; index < ruled.quotas.size(); ++index) {
    require_ok(cdbp_options_add_quota(options.get(), ruled.quota_text(index).c_str()));
  }
  require_ok(cdbp_options_set_cost(options.get(), has_cost ? "cost" : nullptr));
  return options;
}

// By value.
std::map<Value, Value> least_costs(const Ruled &ruled, const std::vector<Colors> &splits) {
  std::map<Value, Value> least;
  for (const Colors &split : splits) {
    const Value cost = sum_over_black(ruled.costs, split);
    Value &known = least.try_emplace(value_of(ruled.problem, split), cost).first->second;
    known = std::min(known, cost);
  }
  return least;
}

void expect_goals(const Ruled &ruled, const Methods &methods, bool has_cost) {
  const std::vector<Colors> splits = all_splits_of(ruled);
  const std::map<Value, Value> least = least_costs(ruled, splits);
  const auto graph = graph_of(ruled);
  const auto options = options_of(ruled, has_cost);
  options->options.methods = methods;
  const Value total = colored_weight(ruled.problem);
  const auto nearest = [&](Value doubled) {
    return least.empty() ? 0 : std::ranges::min_element(least, {}, [&](auto entry) {
                                 return std::abs(2 * entry.first - doubled);
                               })->first;
  };
  const auto expect = [&](Request request, std::optional<Value> value) {
    SCOPED_TRACE(static_cast<int>(request.goal));
    const Split split = solve(graph->graph, request, options->options);
    ASSERT_EQ(split.outcome, least.empty() || (value && !least.contains(*value)) ? CDBP_INFEASIBLE
                                                                                 : CDBP_FEASIBLE);
    ASSERT_EQ(split.conflict.has_value(), least.empty());
    if (split.outcome == CDBP_FEASIBLE) {
      ASSERT_TRUE(split.optimal);
      ASSERT_EQ(std::ranges::count(splits, Colors(split.colors.begin(), split.colors.end())), 1);
      ASSERT_EQ(split.value, value.value_or(split.value));
      const Value cost =
          value ? least.at(*value) : std::ranges::min_element(least, {}, [](auto entry) {
                                       return entry.second;
                                     })->second;
      ASSERT_EQ(split.cost.value_or(Cost{-1, 0, 0}).amount, has_cost ? cost : -1);
    }
  };
  expect({Goal::any}, std::nullopt);
  expect({Goal::balanced}, nearest(total));
  expect({Goal::minimum}, nearest(-100'000));
  expect({Goal::maximum}, nearest(100'000));
  expect({Goal::nearest, total / 3}, nearest(total / 3 * 2));
  expect({Goal::target, total / 2 + 1}, total / 2 + 1);

  const Spectrum spectrum(graph->graph, options->options);
  ASSERT_TRUE(spectrum.complete());
  ASSERT_EQ(spectrum.count(), std::ssize(least));
  for (const auto &[value, cost] : least) {
    ASSERT_EQ(spectrum.split(value, {}).cost.value_or(Cost{cost, 0, 0}).amount, cost);
  }
  const std::vector<std::pair<Value, Value>> points(least.begin(), least.end());
  ASSERT_EQ(spectrum.costs().value_or(CostCurve{points, 0, ""}).points, points);
  ASSERT_EQ(spectrum.costs().has_value(), has_cost);
}

TEST(Rules, EveryGoalMatchesBruteForce) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    ASSERT_NO_FATAL_FAILURE(expect_goals(random_ruled(seed), {}, seed % 3 != 0));
  }
}

TEST(Rules, TheWiderIndexAloneMatchesBruteForce) {
  for (std::uint64_t seed = 300; seed < 450; ++seed) {
    SCOPED_TRACE(seed);
    ASSERT_NO_FATAL_FAILURE(expect_goals(
        random_ruled(seed), {.reductions = false, .local_search = false, .sat = false}, true));
  }
}

TEST(Rules, TheSolverAloneMatchesBruteForce) {
  if (!sat::is_built()) {
    GTEST_SKIP() << "CaDiCaL is not built in";
  }
  const Methods methods{.reductions = false,
                        .local_search = false,
                        .least_by_elimination = false,
                        .values_by_elimination = false};
  for (std::uint64_t seed = 450; seed < 520; ++seed) {
    SCOPED_TRACE(seed);
    ASSERT_NO_FATAL_FAILURE(expect_goals(random_ruled(seed), methods, seed % 2 == 0));
  }
}

TEST(Rules, CountsListsAndDrawsMatchBruteForce) {
  double excesses = 0;
  int tests = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    const Ruled ruled = random_ruled(seed);
    const std::vector<Colors> splits = all_splits_of(ruled);
    const auto graph = graph_of(ruled);
    const auto options = options_of(ruled, true);
    ASSERT_EQ(count_by_value(graph->graph, options->options).total, std::to_string(splits.size()));
    std::vector<Colors> listed;
    for (Enumerator all(graph->graph, std::nullopt, options->options);
         const auto split = all.next();) {
      listed.emplace_back(split->colors.begin(), split->colors.end());
    }
    ASSERT_TRUE(std::is_permutation(listed.begin(), listed.end(), splits.begin(), splits.end()));
    if (splits.size() < 4 || splits.size() > 40) {
      continue;
    }
    options->options.draws_from_circuits = seed % 4 == 0;
    options->options.seed = seed;  // or the cases' excesses would not be independent
    const cdbp_method method = seed % 8 == 1 ? CDBP_METHOD_CHAIN : CDBP_METHOD_EXACT;
    DrawStream stream =
        make_draw_stream(graph->graph, std::nullopt, 30 * splits.size(), method, options->options);
    std::vector<Colors> draws;
    while (const auto split = stream.next(Limits{})) {
      draws.emplace_back(split->colors.begin(), split->colors.end());
    }
    const double excess = chi_square_excess(splits, draws);
    ASSERT_LT(std::abs(excess), 4);
    excesses += excess;
    ++tests;
  }
  EXPECT_GT(tests, 50);
  EXPECT_LT(std::abs(excesses) / std::sqrt(tests), 3.5);
}

TEST(Rules, AConflictHasNoneToSpare) {
  int conflicts = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Ruled ruled = random_ruled(seed);
    Random random(seed);
    add_pins(ruled.problem, seed % 2 * 30, random);
    const auto conflict =
        solve(graph_of(ruled)->graph, {Goal::balanced}, options_of(ruled, false)->options).conflict;
    if (!conflict) {
      continue;
    }
    ++conflicts;
    Ruled named = ruled;
    named.problem.pins.assign(ruled.problem.node_count, uncolored);
    std::ranges::for_each(conflict->pins,
                          [&](Node node) { named.problem.pins[node] = ruled.problem.pins[node]; });
    named.quotas.clear();
    for (std::size_t index = 0; index < ruled.quotas.size(); ++index) {
      if (std::ranges::count(conflict->quotas, ruled.quota_text(index)) > 0) {
        named.quotas.push_back(ruled.quotas[index]);
      }
    }
    ASSERT_TRUE(all_splits_of(named).empty());
    for (const Node node : conflict->pins) {
      Ruled fewer = named;
      fewer.problem.pins[node] = uncolored;
      ASSERT_FALSE(all_splits_of(fewer).empty());
    }
    for (Value index = 0; index < std::ssize(named.quotas); ++index) {
      Ruled fewer = named;
      fewer.quotas.erase(fewer.quotas.begin() + index);
      ASSERT_FALSE(all_splits_of(fewer).empty());
    }
  }
  EXPECT_GT(conflicts, 100);
}

// The window about the Lagrangian bound against whole tables, with many ties and with few.
TEST(Costs, OfOneValueAreThoseOfTheCurveOnLargerGraphs) {
  for (std::uint64_t seed = 0; seed < 36; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const bool has_cycles = seed % 4 == 3;
    Ruled ruled{
        make_tree(all_families[seed % all_families.size()], has_cycles ? 150 : 1500, random),
        {},
        {},
        {},
        {}};
    add_random_edges(ruled.problem, has_cycles ? 12 : 0, random);
    const Value most = std::array<Value, 3>{1, 30, 1'000'000}[seed / 12];
    ruled.costs = random_column(ruled.problem.node_count, seed % 2 == 0 ? -most : 1, most, random);
    const auto graph = graph_of(ruled);
    const auto options = options_of(ruled, true);
    const auto points =
        Spectrum(graph->graph, options->options).costs().value_or(CostCurve{}).points;
    ASSERT_FALSE(points.empty());
    for (const auto &[value, cost] : {points.front(), random.pick(points), random.pick(points)}) {
      const Split split = solve(graph->graph, {Goal::target, value}, options->options);
      ASSERT_TRUE(split.optimal);
      ASSERT_EQ(ruled.costs.size(), split.colors.size());
      ASSERT_EQ(sum_over_black(ruled.costs, {split.colors.begin(), split.colors.end()}), cost)
          << value;
    }
  }
}

TEST(Costs, HaveATrueBoundAtAnyMemoryLimit) {
  int unproved = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Ruled ruled = random_ruled(seed);
    const std::map<Value, Value> least = least_costs(ruled, all_splits_of(ruled));
    const auto options = options_of(ruled, true);
    require_ok(cdbp_options_set_memory_limit(options.get(), Value{1000} << seed % 6));
    const Split split = solve(graph_of(ruled)->graph, {Goal::balanced}, options->options);
    ASSERT_TRUE(split.outcome != CDBP_INFEASIBLE || least.empty()) << seed;
    if (split.cost) {
      ASSERT_LE(split.cost->bound, least.at(split.value)) << seed;
      ASSERT_EQ(split.optimal, split.limit == CDBP_LIMIT_NONE) << seed;
      unproved += split.optimal ? 0 : 1;
    }
  }
  EXPECT_GT(unproved, 5);
}

}  // namespace
}  // namespace cdbp::testing
