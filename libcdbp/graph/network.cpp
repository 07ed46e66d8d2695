#include "graph/network.hpp"

#include <algorithm>

#include "support/disjoint_sets.hpp"

namespace cdbp {

Network Network::of(const Graph &graph, std::span<const Pin> pins, Budget &budget) {
  std::vector<Node> number(graph.node_count(), 0);
  for (const Node node : graph.isolated()) {
    number[node] = no_node;
  }
  Network network;
  for (Node node = 0; node < graph.node_count(); ++node) {
    if (number[node] != no_node) {
      number[node] = network.size();
      network.sites.push_back({graph.weight(node), node, uncolored, {true, true}});
    }
  }
  for (const Pin pin : pins) {
    if (number[pin.node] != no_node) {
      network.sites[number[pin.node]].pin = pin.color;
    }
  }
  const Lists unsorted(network.size(), budget, [&](const auto &add) {
    for (const Edge edge : graph.edges()) {
      add(number[edge.from], number[edge.to]);
      add(number[edge.to], number[edge.from]);
    }
  });
  network.neighbors = unsorted.transposed(network.size(), budget);
  return network;
}

bool Network::has_pins() const {
  return std::ranges::any_of(sites, [](const Site &site) { return site.pin != uncolored; });
}

Value Network::total_weight() const {
  return value_of(Colors(size(), black));
}

SumRange Network::sum_range() const {
  SumRange range;
  std::ranges::for_each(sites, [&](const Site &site) { range.add(site.weight); });
  return range;
}

Value Network::value_of(const Colors &colors) const {
  Value value = 0;
  for (Node node = 0; node < size(); ++node) {
    value += colors[node] == black ? sites[node].weight : 0;
  }
  return value;
}

BigVector<Edge> Network::edges() const {
  BigVector<Edge> edges;
  edges.reserve(static_cast<std::size_t>(neighbors.entry_count() / 2));
  for (Node node = 0; node < size(); ++node) {
    for (const Node neighbor : neighbors[node]) {
      if (node < neighbor) {
        edges.push_back({node, neighbor});
      }
    }
  }
  return edges;
}

bool Network::matters(Node one, Node other) const {
  return std::ranges::any_of(both_colors, [&](Color color) {
    return may_be(one, color) && may_be(other, opposite(color)) &&
           (needs_cover(one, color) || needs_cover(other, opposite(color)));
  });
}

std::vector<Node> Network::components(Budget &budget) const {
  DisjointSets sets(size());
  for (const Edge edge : edges()) {
    budget.spend(4 * work_per_visit);
    if (matters(edge.from, edge.to)) {
      sets.unite(edge.from, edge.to);
    }
  }
  std::vector<Node> last(size());
  for (Node node = 0; node < size(); ++node) {
    last[node] = sets.find(node);
  }
  return last;
}

std::vector<Network> Network::cut(const std::vector<Node> &labels, Node count,
                                  Budget &budget) const {
  std::vector<Network> pieces(count);
  std::vector<Node> number(size());
  for (Node node = 0; node < size(); ++node) {
    if (labels[node] < count) {
      number[node] = pieces[labels[node]].size();
      pieces[labels[node]].sites.emplace_back(sites[node]).origin = node;
    }
  }
  for (Network &piece : pieces) {
    piece.neighbors = Lists(piece.size(), budget, [&](const auto &add) {
      for (const Site &site : piece.sites) {
        for (const Node neighbor : neighbors[site.origin]) {
          if (labels[neighbor] == labels[site.origin] && matters(site.origin, neighbor)) {
            add(number[site.origin], number[neighbor]);
          }
        }
      }
    });
  }
  return pieces;
}

void Network::paste(const Colors &colors, Colors &into) const {
  for (Node node = 0; node < size(); ++node) {
    into[sites[node].origin] = colors[node];
  }
}

}  // namespace cdbp
