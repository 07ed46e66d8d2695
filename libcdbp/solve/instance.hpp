// A graph with its pins and rules: what every request is about. It turns colourings and proofs into
// results.
//
// An exempt node is covered from the start. A leaf of no weight has just that effect: it always
// takes the other colour, adds nothing, and can be coloured in one way only. So the solvers get a
// graph with such a leaf on each exempt node, and need to know nothing of exemption.
#pragma once

#include <optional>
#include <string>

#include "forest/problem.hpp"
#include "general/context.hpp"
#include "graph/network.hpp"
#include "graph/rules.hpp"
#include "solve/options.hpp"
#include "solve/split.hpp"

namespace cdbp {

class Instance {
 public:
  Instance(Graph graph, const Options &options);

  // The same for the solvers, on graph(), without the rules, and so with colours for the leaves
  // too.
  [[nodiscard]] Instance plain() const;
  // That with other weights, which may stop short of the leaves.
  [[nodiscard]] Instance weighing(BigVector<Value> weights) const;
  // With other pins, and with the quotas that are marked.
  [[nodiscard]] Instance keeping(std::vector<Pin> pins, const std::vector<bool> &quotas) const;
  [[nodiscard]] Instance drawing_by_rejection() const;
  [[nodiscard]] Instance ignoring_old_seeds() const;

  // The caller's graph, and the solvers', whose leaves come after the caller's nodes.
  [[nodiscard]] const Graph &given() const { return given_; }
  [[nodiscard]] const Graph &graph() const { return graph_; }
  [[nodiscard]] const Options &options() const { return options_; }
  [[nodiscard]] const Rules &rules() const { return *rules_; }
  [[nodiscard]] bool has_sums() const { return !rules_->sums.empty(); }
  // The strata and quotas by the nodes of a network of graph(), and then any rule for the value.
  [[nodiscard]] std::vector<SumRule> sum_rules(const Network &network,
                                               std::optional<Value> value) const;
  // Without the nodes that are ignored.
  [[nodiscard]] Value total_weight() const;
  [[nodiscard]] bool has_edges() const { return !graph_.edges().empty(); }
  // Why there is no split at all, where an isolated node shows it.
  [[nodiscard]] std::optional<std::string> isolation() const;
  // The same once it is known by any means.
  [[nodiscard]] std::string why_no_split() const;
  [[nodiscard]] bool is_forest() const { return graph_.forest() != nullptr; }
  [[nodiscard]] forest::Problem as_forest() const;
  [[nodiscard]] general::Context context(Budget &budget) const;
  // What ended the work, and what to try.
  [[nodiscard]] std::string describe_limit(cdbp_limit limit, const Budget &budget) const;
  [[nodiscard]] std::string value_text(Value value) const;
  // As "best 25, bound 23", for a report of progress.
  [[nodiscard]] std::string describe_standing(std::optional<Value> best,
                                              std::optional<Value> bound) const;

  // Colours of the caller's nodes or of graph(), by the nodes of a network of that.
  [[nodiscard]] Colors by_network(const Network &network, Colors colors) const;
  // And back, by the nodes of graph().
  [[nodiscard]] Colors by_graph(const Network &network, const Colors &colors) const;
  [[nodiscard]] bool meets_sums(const Colors &colors) const;

  // Checks the colouring, so that a fault in a solver is an error and never a wrong answer.
  [[nodiscard]] Split feasible(Colors colors) const;
  // Marks a split as cut short, unless it meets the bound.
  [[nodiscard]] Split bounded(Split split, Value bound, cdbp_limit limit,
                              const Budget &budget) const;
  [[nodiscard]] Split infeasible(std::string reason) const;
  [[nodiscard]] Split lacks_value(Value value) const;
  [[nodiscard]] Split unknown(cdbp_limit limit, const Budget &budget) const;

 private:
  Graph given_;
  Options options_;
  std::shared_ptr<const Rules> rules_;
  Graph graph_;
};

inline constexpr const char *pins_allow_no_split = "no split keeps all the pins";
// In the stats, where an isolated node or the lack of any edge settles a request.
inline constexpr const char *isolation_method = "check for isolated nodes";

}  // namespace cdbp
