// A forest with its weights and pins, by position: a node's place in RootedForest's order.
#pragma once

#include <algorithm>
#include <span>

#include "graph/graph.hpp"
#include "support/prefetch.hpp"

namespace cdbp::forest {

class Problem {
 public:
  // The forest spans the graph's nodes that have neighbours, and must outlive this.
  Problem(const Graph &graph, const RootedForest &forest, std::span<const Pin> pins);
  // With weights and pins by position. Either may be empty.
  Problem(const RootedForest &forest, Node node_count, BigVector<Value> weights, Colors pins);

  [[nodiscard]] Node size() const { return forest_->size(); }
  [[nodiscard]] Node parent(Node position) const { return forest_->parent[position]; }
  // For a pass in the order of the positions: a parent that it will soon meet, or some other node.
  [[nodiscard]] Node parent_ahead(Node position) const {
    const Node last = size() - 1;
    return std::min(parent(std::min(position + prefetch_distance, last)), last);
  }
  [[nodiscard]] Value weight(Node position) const {
    return weights_.empty() ? 1 : weights_[position];
  }
  // Empty where every node weighs 1.
  [[nodiscard]] std::span<const Value> weights() const { return weights_; }
  // `uncolored` where there is no pin. It is the one constraint on single nodes, and is applied in
  // leaf_table, in extremes.cpp and in a circuit's Leaf. CompactPass sends such nodes to the first.
  [[nodiscard]] Color pin(Node position) const {
    return pins_.empty() ? uncolored : pins_[position];
  }
  [[nodiscard]] bool has_pins() const { return !pins_.empty(); }
  // The greatest common divisor of the weights, or 1 where all are zero.
  [[nodiscard]] Value unit() const { return unit_; }
  [[nodiscard]] Value value_of(const Colors &by_position) const;
  // Colours by position become colours by node, with isolated nodes uncoloured.
  [[nodiscard]] Colors by_node(const Colors &by_position) const;

 private:
  const RootedForest *forest_;
  Node node_count_;
  BigVector<Value> weights_;
  Colors pins_;
  Value unit_ = 1;
};

}  // namespace cdbp::forest
