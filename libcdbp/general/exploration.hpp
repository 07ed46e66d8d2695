// The values of any graph. Its components are worked on apart, and summed after each round.
#pragma once

#include <deque>
#include <functional>

#include "general/part.hpp"
#include "sumset/sum_tree.hpp"

namespace cdbp::general {

class Exploration final : public Findings {
 public:
  // Asked before each round which values still matter.
  using Interest = std::function<sumset::Run(const Findings &)>;

  // Runs until none of those is unknown, or until a limit. The graph must have an edge.
  Exploration(const Graph &graph, std::span<const Pin> pins, Context context,
              const Interest &interest);

  [[nodiscard]] Colors split(Value value, Budget &budget) const override;

 private:
  void explore(std::deque<Part> &parts, const Interest &interest, Budget &budget);
  bool refine(std::deque<Part> &parts, sumset::Run range, Work effort) const;
  void add_up(Budget &budget);

  Node node_count_;
  std::vector<std::shared_ptr<const Evidence>> evidence_;
  sumset::SumTree sums_;
};

}  // namespace cdbp::general
