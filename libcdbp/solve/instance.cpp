#include "solve/instance.hpp"

#include "graph/checker.hpp"
#include "solve/resolve_rules.hpp"
#include "support/decimal_text.hpp"
#include "support/error.hpp"

namespace cdbp {

std::string Instance::describe_limit(cdbp_limit limit, const Budget &budget) const {
  const std::string advice = given_.has_weights() ? ", or round the weights to fewer digits" : "";
  if (limit == CDBP_LIMIT_TIME) {
    return "the time limit ran out; allow more time" + advice;
  }
  if (limit == CDBP_LIMIT_MEMORY) {
    return "the memory limit of " + size_text(budget.memory_limit()) +
           " was reached; allow more memory" + advice;
  }
  if (limit == CDBP_LIMIT_METHODS) {
    return "no method is left that could decide the rest; use a build with CaDiCaL";
  }
  return "the work was stopped on request";
}

Instance::Instance(Graph graph, const Options &options)
    : given_(std::move(graph)),
      options_(options),
      rules_(std::make_shared<const Rules>(resolve_rules(given_, options))),
      graph_(rules_->exempt.empty() ? given_ : given_.with_leaves(rules_->exempt)) {
  options_.forest.weights_count_nodes = !given_.has_weights();
  // A spectrum keeps its instance, and must not keep the caller's callback.
  options_.limits = {};
}

Instance Instance::plain() const {
  Instance plain = *this;
  plain.given_ = graph_;
  auto rules = std::make_shared<Rules>();
  rules->left_out = rules_->left_out;
  plain.rules_ = std::move(rules);
  return plain;
}

Instance Instance::weighing(BigVector<Value> weights) const {
  Instance other = plain();
  other.options_.forest.weights_count_nodes = false;
  weights.resize(graph_.node_count(), 0);
  other.given_ = other.graph_ = graph_.with_weights(std::move(weights), 0);
  return other;
}

Instance Instance::keeping(std::vector<Pin> pins, const std::vector<bool> &quotas) const {
  Instance other = *this;
  other.options_.pins = std::move(pins);
  auto rules = std::make_shared<Rules>(*rules_);
  std::erase_if(rules->sums, [&](const Rules::Sum &sum) {
    return sum.kind == Rules::Sum::Kind::quota && !quotas[sum.source];
  });
  other.rules_ = std::move(rules);
  return other;
}

Instance Instance::drawing_by_rejection() const {
  Instance other = *this;
  other.options_.draws_from_circuits = false;
  return other;
}

Instance Instance::ignoring_old_seeds() const {
  Instance other = *this;
  other.options_.keeps_seeds = false;
  return other;
}

std::vector<SumRule> Instance::sum_rules(const Network &network, std::optional<Value> value) const {
  std::vector<SumRule> rules(rules_->sums.begin(), rules_->sums.end());
  std::vector<Node> number(rules.empty() ? 0 : graph_.node_count());
  for (Node node = 0; node < network.size() && !rules.empty(); ++node) {
    number[network.nodes[node].origin] = node;
  }
  for (SumRule &rule : rules) {
    std::ranges::for_each(rule.terms, [&](SumRule::Term &term) { term.node = number[term.node]; });
  }
  if (value) {
    rules.push_back(network.value_rule(*value));
  }
  return rules;
}

Value Instance::total_weight() const {
  Value total = graph_.total_weight();
  for (const Node node : graph_.isolated()) {
    total -= options_.ignore_isolated ? graph_.weight(node) : 0;
  }
  return total;
}

std::optional<std::string> Instance::isolation() const {
  const auto isolated = graph_.isolated();
  if (options_.ignore_isolated || isolated.empty()) {
    return std::nullopt;
  }
  std::string reason =
      "node '" + given_.names().of(isolated[0]) + "' is isolated, so no split can cover it";
  if (isolated.size() > 1) {
    reason += " (" + std::to_string(isolated.size()) + " nodes are isolated in all)";
  }
  return reason + "; leave such nodes out with --ignore-isolated, or list them in --exempt";
}

std::string Instance::why_no_split() const {
  return isolation().value_or(!has_sums() ? pins_allow_no_split
                              : options_.pins.empty()
                                  ? "no split obeys the rules"
                                  : "no split keeps the pins and obeys the rules");
}

forest::Problem Instance::as_forest() const {
  return {graph_, *graph_.forest(), options_.pins};
}

general::Context Instance::context(Budget &budget) const {
  return {options_.forest, options_.methods, Random(options_.seed), budget};
}

std::string Instance::value_text(Value value) const {
  return decimal_text(value, graph_.decimals());
}

std::string Instance::describe_standing(std::optional<Value> best,
                                        std::optional<Value> bound) const {
  return (best ? "best " + value_text(*best) : "no split yet") +
         (bound ? ", bound " + value_text(*bound) : "");
}

Colors Instance::by_network(const Network &network, Colors colors) const {
  for (std::size_t leaf = 0; colors.size() < graph_.node_count(); ++leaf) {
    colors.push_back(opposite(colors[rules_->exempt[leaf]]));
  }
  Colors own(network.size());
  std::ranges::transform(network.nodes, own.begin(),
                         [&](const auto &data) { return colors[data.origin]; });
  return own;
}

Colors Instance::by_graph(const Network &network, const Colors &colors) const {
  Colors all(graph_.node_count(), uncolored);
  network.paste(colors, all);
  return all;
}

bool Instance::meets_sums(const Colors &colors) const {
  return std::ranges::all_of(
      rules_->sums, [&](const SumRule &rule) { return rule.distance(rule.sum_of(colors)) == 0; });
}

Split Instance::feasible(Colors colors) const {
  colors.resize(given_.node_count());
  const Verdict verdict = check_split(given_, colors, options_.pins, *rules_);
  ensure(verdict.is_valid(), "the solver's split passes the checker");
  return {.graph = given_,
          .outcome = CDBP_FEASIBLE,
          .value = verdict.value,
          .bound = verdict.value,
          .optimal = true,
          .colors = std::move(colors)};
}

Split Instance::bounded(Split split, Value bound, cdbp_limit limit, const Budget &budget) const {
  if (split.value != bound) {
    split.bound = bound;
    split.optimal = false;
    split.limit = limit;
    split.reason = describe_limit(limit, budget);
  }
  return split;
}

Split Instance::infeasible(std::string reason) const {
  return {.graph = given_, .outcome = CDBP_INFEASIBLE, .reason = std::move(reason)};
}

Split Instance::lacks_value(Value value) const {
  return infeasible((has_sums()              ? "no split that obeys the rules has the value "
                     : options_.pins.empty() ? "no split has the value "
                                             : "no split that keeps the pins has the value ") +
                    value_text(value));
}

Split Instance::unknown(cdbp_limit limit, const Budget &budget) const {
  return {.graph = given_, .limit = limit, .reason = describe_limit(limit, budget)};
}

}  // namespace cdbp
