// Turns weights as a file spells them into whole numbers on one scale.
#pragma once

#include <span>

#include "formats/read_options.hpp"
#include "graph/names.hpp"
#include "text/text.hpp"

namespace cdbp::io {

struct ScaledWeights {
  BigVector<Value> values;  // one for each node
  int decimals = 0;
};

struct WeightText {
  Node node;
  std::string_view text;  // empty, NA and the like stand for no weight
  std::size_t line;       // 0 where it is not known
};

// Takes the weights one by one, and keeps only the texts that wait for the scale.
class WeightScaler {
 public:
  WeightScaler(const Text &text, const Names &names, Node node_count, const ReadOptions &options);

  // Fails on a second weight for a node. The text must stay valid until finish().
  [[gnu::always_inline]] void add(const WeightText &weight) {
    const std::uint32_t number = plain_number(weight.text);
    if (number == not_a_number || values_[weight.node] != never_listed) {
      add_other(weight);
      return;
    }
    values_[weight.node] = number;
    ++plain_count_;
  }
  // Applies the options decimal-mark, default-weight and round. Fails, with the node's name, on a
  // weight that is missing or no number. `delimiter` is that of the table, if there is one.
  ScaledWeights finish(char delimiter = ' ');

 private:
  static constexpr Value never_listed = INT64_MIN;

  void add_other(const WeightText &weight);

  const Text *text_;
  const Names *names_;
  const ReadOptions *options_;
  BigVector<Value> values_;
  std::size_t plain_count_ = 0;
  BigVector<WeightText> pending_;
};

// The same in one call, for the attributes of a graph file. Nodes may be left out.
ScaledWeights scale_weights(const Text &text, const Names &names, Node node_count,
                            std::span<const WeightText> weights, const ReadOptions &options);

}  // namespace cdbp::io
