#include "minimum/reductions.hpp"

#include <algorithm>
#include <deque>
#include <numeric>
#include <utility>

namespace cdbp::minimum {
namespace {

class Reducer {
 public:
  Reducer(Network &network, Budget &budget)
      : network_(network), budget_(budget), queue_(network.size()), is_queued_(network.size(), 1) {
    std::iota(queue_.begin(), queue_.end(), 0U);
    wanted_by_.resize(network.size());
    for (Node node = 0; node < network.size(); ++node) {
      budget.spend(work_per_visit * std::ssize(network.neighbors[node]));
      for (const Color color : both_colors) {
        if (wants(node, color)) {
          network.around(node, [&](Node member) { ++wanted_by_[member][color]; });
        }
      }
    }
  }

  bool run() {
    while (!queue_.empty()) {
      const Node node = queue_.front();
      queue_.pop_front();
      is_queued_[node] = 0;
      for (const Color color : both_colors) {
        if (wants(node, color) && !examine_want(node, color)) {
          return false;
        }
        if (network_.is_free(node) && cost(node, color) >= 0) {
          examine_giver(node, color);
        }
      }
    }
    return true;
  }

 private:
  [[nodiscard]] bool wants(Node node, Color color) const {
    return network_.sites[node].wants[color];
  }
  // Of this colour, beyond the other.
  [[nodiscard]] Value cost(Node node, Color color) const {
    return color == black ? network_.sites[node].weight : -network_.sites[node].weight;
  }

  void wake_around(Node node) {
    network_.around(node, [&](Node member) {
      if (std::exchange(is_queued_[member], 1) == 0) {
        queue_.push_back(member);
      }
    });
  }
  void drop_want(Node node, Color color) {
    if (std::exchange(network_.sites[node].wants[color], false)) {
      wake_around(node);
      network_.around(node, [&](Node member) { --wanted_by_[member][color]; });
    }
  }
  void pin(Node node, Color color) {
    network_.sites[node].pin = color;
    wake_around(node);
    network_.around(node, [&](Node member) { drop_want(member, color); });
  }

  template <class Test>
  void collect_around(Node node, const Test &test) {
    budget_.spend(20 + 10 * std::ssize(network_.neighbors[node]));
    members_.clear();
    network_.around(node, [&](Node member) {
      if (test(member)) {
        members_.push_back(member);
      }
    });
  }

  // Visits the other nodes that pass the test and are next to all members.
  template <class Test, class Visit>
  void for_each_near_all(Node node, const Test &test, const Visit &visit) {
    const Node pivot = std::ranges::min(
        members_, {}, [&](Node member) { return network_.neighbors[member].size(); });
    network_.around(pivot, [&](Node other) {
      const auto is_near = [&](Node member) {
        budget_.spend(20);
        return member == other || std::ranges::binary_search(network_.neighbors[member], other);
      };
      budget_.spend(5);
      if (other != node && test(other) && std::ranges::all_of(members_, is_near)) {
        visit(other);
      }
    });
  }

  // A want with one giver pins it, and a want whose givers all serve another makes that one idle.
  bool examine_want(Node node, Color color) {
    collect_around(node, [&](Node member) { return network_.may_be(member, color); });
    if (members_.empty()) {
      return false;
    }
    if (!std::ranges::all_of(members_, [&](Node member) { return network_.is_free(member); })) {
      drop_want(node, color);
    } else if (members_.size() == 1) {
      pin(members_[0], color);
    } else {
      for_each_near_all(
          node, [&](Node other) { return wants(other, color); },
          [&](Node other) { drop_want(other, color); });
    }
    return true;
  }

  // A node need not take its dear colour where another, no dearer, can serve all the same wants.
  void examine_giver(Node node, Color dear) {
    collect_around(node, [&](Node member) { return wants(member, dear); });
    bool is_needless = members_.empty();
    if (!is_needless) {
      const auto could_replace = [&](Node other) {
        return !is_needless && network_.is_free(other) && cost(other, dear) <= cost(node, dear);
      };
      for_each_near_all(node, could_replace,
                        [&](Node other) { is_needless = wanted_by_[other][opposite(dear)] == 0; });
    }
    if (is_needless) {
      pin(node, opposite(dear));
    }
  }

  Network &network_;
  Budget &budget_;
  std::deque<Node> queue_;
  std::vector<std::uint8_t> is_queued_;
  std::vector<std::array<Node, 2>> wanted_by_;  // how many nodes around want each colour
  std::vector<Node> members_;
};

}  // namespace

void drop_cheap_wants(Network &network) {
  // Either colour would do for a node without weight. Going with the rest keeps the wants alike.
  const Color usual = network.total_weight() >= 0 ? white : black;
  for (Network::Site &site : network.sites) {
    if (site.pin == uncolored) {
      site.wants[site.weight == 0 ? usual : site.weight > 0 ? white : black] = false;
    }
  }
}

void repair(const Network &whole, Colors &colors) {
  for (Node node = 0; node < whole.size(); ++node) {
    if (std::ranges::all_of(whole.neighbors[node],
                            [&](Node neighbor) { return colors[neighbor] == colors[node]; })) {
      colors[node] = opposite(colors[node]);
    }
  }
}

bool reduce(Network &network, Budget &budget) {
  return Reducer(network, budget).run();
}

}  // namespace cdbp::minimum
