#include "minimum/node_heap.hpp"

#include <gtest/gtest.h>

#include <map>

#include "support/random.hpp"

namespace cdbp::minimum {
namespace {

Node scan_for_best(const std::map<Node, Merit> &merits, Node spared) {
  Node best = spared;
  for (const auto &[node, merit] : merits) {
    if (node != spared && (best == spared || merit.beats(merits.at(best)))) {
      best = node;
    }
  }
  return best;
}

TEST(NodeHeap, AgreesWithAScanAfterEveryChange) {
  cdbp::Random random(1);
  for (const std::size_t node_count : {1U, 2U, 3U, 40U}) {
    NodeHeap heap(node_count);
    std::map<Node, Merit> merits;
    for (Value step = 0; step < 3000; ++step) {
      const auto node = static_cast<Node>(random.below(node_count));
      const Merit merit{static_cast<double>(random.below(5)), step};
      if (merits.insert_or_assign(node, merit).second) {
        heap.insert(node, merit);
      } else if (random.below(2) == 0) {
        heap.update(node, merit);
      } else {
        heap.erase(node);
        merits.erase(node);
      }
      ASSERT_EQ(heap.empty(), merits.empty());
      if (!merits.empty()) {
        const Node best = scan_for_best(merits, no_node);
        ASSERT_EQ(heap.best_but(no_node), best);
        ASSERT_EQ(heap.best_but(best), scan_for_best(merits, best));
      }
    }
  }
}

}  // namespace
}  // namespace cdbp::minimum
