// Dynamic programming over a tree decomposition, in the form of bucket elimination (Dechter, 1999).
// As in the algorithms for domination on bounded treewidth (Telle and Proskurowski, 1997), a state
// gives each node of a table's scope its colour, and whether an eliminated node covers it.
//
// Unlike theirs, a table is sparse: it lists only the states that arise, and a join pairs those
// that agree on colours, with no subset convolution. This file finds only which states arise from
// which (the links). Callers evaluate them in a semiring: min-plus in min_plus.cpp, and sets of
// values or counts on the arithmetic circuit of `circuit_of`.
#pragma once

#include <functional>

#include "circuit/circuit.hpp"
#include "elimination/tree_decomposition.hpp"

namespace cdbp::elimination {

using circuit::Index;
using circuit::Link;
using circuit::Links;

// Step k makes table k + 1, and table 0 has one state and no nodes. A step joins two tables, or it
// eliminates a node, and then the right side of its links is that node's colour.
struct Step {
  Index left;
  Index right;
  Node node;  // no_node in a join
  Index size;
  Links links;
  std::unique_ptr<circuit::UnlistedLinks> unlisted{};  // in place of the links

  [[nodiscard]] bool is_join() const { return node == no_node; }
};

// A step of this many links or more is refused.
inline constexpr Value too_many_links = UINT32_MAX / 2;

struct Totals {
  Value states = 0;
  Value links = 0;
};

struct LinkRange {
  Value least;
  Value most;
};

struct StepSettings {
  // A join with more links may leave them unlisted.
  Value most_listed = largest_value;
  // Hears before each step what all before it made, and how many links it will add. It may throw.
  std::function<void(Totals, LinkRange)> before_step{};
};

// Every table but 0 is used once. The last has one state, or none where there is no colouring.
void for_each_step(const Network &network, const TreeDecomposition &decomposition, Budget &budget,
                   const std::function<void(Step)> &take, const StepSettings &settings = {});

// All the steps, kept.
circuit::Circuit circuit_of(const Network &network, const TreeDecomposition &decomposition,
                            Budget &budget, const StepSettings &settings = {});

}  // namespace cdbp::elimination
