// Collects the node attribute that the option weight-attribute names.
#pragma once

#include <set>

#include "formats/named_edges.hpp"
#include "formats/weights.hpp"

namespace cdbp::io {

class WeightAttribute {
 public:
  WeightAttribute(const Text &text, const ReadOptions &options)
      : text_(&text), options_(&options) {}

  [[nodiscard]] bool is_wanted() const { return !options_->weight_attribute.empty(); }
  // Whether this is the attribute. The names of others are kept for the message if none is.
  bool is_named(std::string_view name);
  // The value is copied.
  void add(Node node, std::string_view value, std::size_t line);
  void offer(std::string_view name, Node node, std::string_view value, std::size_t line) {
    if (is_wanted() && is_named(name)) {
      add(node, value, line);
    }
  }
  // For the nodes that have no value of their own.
  void set_fallback(std::string_view value, std::size_t line);

  // The graph with its weights, if they are wanted. `final_nodes` maps the nodes that were given
  // here to those of the graph, where they differ.
  [[nodiscard]] ParsedGraph weigh(ParsedGraph graph, std::span<const Node> final_nodes = {});

 private:
  [[noreturn]] void fail_as_absent() const;

  const Text *text_;
  const ReadOptions *options_;
  bool found_ = false;
  std::set<std::string, std::less<>> other_names_;
  NameList values_;
  BigVector<WeightText> weights_;
  std::string fallback_;
  std::size_t fallback_line_ = 0;
};

}  // namespace cdbp::io
