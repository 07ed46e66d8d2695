// A graph with adjacency lists, as the methods for cycles see it. A split asks that each node's
// closed neighbourhood hold both colours; reductions drop some of these wants and add pins.
#pragma once

#include <array>
#include <vector>

#include "graph/graph.hpp"
#include "graph/lists.hpp"

namespace cdbp {

inline constexpr std::array<Color, 2> both_colors{white, black};

struct Network {
  struct Site {
    Value weight;
    Node origin;  // its number in the graph or network that this one was cut from
    Color pin;
    std::array<bool, 2> wants;  // by colour
  };

  // Leaves out isolated nodes.
  static Network of(const Graph &graph, std::span<const Pin> pins, Budget &budget);

  [[nodiscard]] Node size() const { return static_cast<Node>(sites.size()); }
  // The nodes and the ends of edges: what one pass costs.
  [[nodiscard]] Value volume() const { return size() + neighbors.entry_count(); }
  [[nodiscard]] bool is_free(Node node) const { return sites[node].pin == uncolored; }
  [[nodiscard]] bool may_be(Node node, Color color) const {
    return sites[node].pin != opposite(color);
  }
  // Whether the node may have this colour, and then needs a neighbour of the other.
  [[nodiscard]] bool needs_cover(Node node, Color color) const {
    return may_be(node, color) && sites[node].wants[opposite(color)];
  }
  [[nodiscard]] bool has_pins() const;
  [[nodiscard]] Value total_weight() const;
  [[nodiscard]] SumRange sum_range() const;
  [[nodiscard]] Value value_of(const Colors &colors) const;
  // Each edge once.
  [[nodiscard]] BigVector<Edge> edges() const;
  // Whether one end could ever cover the other.
  [[nodiscard]] bool matters(Node one, Node other) const;
  // For each node, the last node of its component along edges that matter.
  [[nodiscard]] std::vector<Node> components(Budget &budget) const;
  // A network for each label below `count`, with the edges that matter. Other nodes are left out.
  [[nodiscard]] std::vector<Network> cut(const std::vector<Node> &labels, Node count,
                                         Budget &budget) const;
  // Copies colours to where the nodes came from.
  void paste(const Colors &colors, Colors &into) const;

  // Calls visit for the node and then for each neighbour.
  template <class Visit>
  void around(Node node, const Visit &visit) const {
    visit(node);
    for (const Node neighbor : neighbors[node]) {
      visit(neighbor);
    }
  }

  std::vector<Site> sites;
  Lists neighbors;  // rising
};

}  // namespace cdbp
