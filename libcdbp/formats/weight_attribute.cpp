#include "formats/weight_attribute.hpp"

#include "text/strings.hpp"

namespace cdbp::io {

bool WeightAttribute::is_named(std::string_view name) {
  constexpr std::size_t most_listed = 20;
  if (!is_wanted() || name.empty()) {
    return false;
  }
  if (name == options_->weight_attribute) {
    found_ = true;
    return true;
  }
  if (!found_ && other_names_.size() < most_listed && !other_names_.contains(name)) {
    other_names_.emplace(name);
  }
  return false;
}

void WeightAttribute::add(Node node, std::string_view value, std::size_t line) {
  values_.push_back(trimmed(value));
  weights_.push_back({node, {}, line});
}

void WeightAttribute::set_fallback(std::string_view value, std::size_t line) {
  fallback_ = trimmed(value);
  fallback_line_ = line;
}

void WeightAttribute::fail_as_absent() const {
  std::string others;
  for (const std::string &name : other_names_) {
    others += (others.empty() ? "; there are " : ", ") + in_quotes(name);
  }
  text_->fail(0, "no node has the attribute " + in_quotes(options_->weight_attribute) + others);
}

ParsedGraph WeightAttribute::weigh(ParsedGraph graph, std::span<const Node> final_nodes) {
  if (!is_wanted()) {
    return graph;
  }
  if (!found_) {
    fail_as_absent();
  }
  std::vector<bool> given(graph.node_count);
  for (Node index = 0; index < values_.size(); ++index) {
    WeightText &weight = weights_[index];
    weight.text = values_[index];
    weight.node = final_nodes.empty() ? weight.node : final_nodes[weight.node];
    given[weight.node] = true;
  }
  for (Node node = 0; node < graph.node_count && !fallback_.empty(); ++node) {
    if (!given[node]) {
      weights_.push_back({node, fallback_, fallback_line_});
    }
  }
  graph.weights = scale_weights(*text_, graph.names, graph.node_count, weights_, *options_);
  return graph;
}

}  // namespace cdbp::io
