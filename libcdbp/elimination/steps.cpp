#include "elimination/steps.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "elimination/join.hpp"
#include "support/invariant.hpp"

namespace cdbp::elimination {
namespace {

// One node and its later neighbours, as bits.
struct Star {
  Bits scope = 0;
  Bits pinned = 0;
  Bits pinned_black = 0;
  std::array<Bits, 2> needs_cover{};
};

class BucketElimination {
 public:
  BucketElimination(const Network &network, const TreeDecomposition &decomposition, Budget &budget,
                    const std::function<void(Step)> &take, const StepSettings &settings)
      : network_(network),
        decomposition_(decomposition),
        budget_(budget),
        maker_(budget, take, settings),
        most_listed_(settings.most_listed) {}

  void run() {
    std::vector<std::vector<Table>> buckets(network_.size() + 1);
    for (const Node node : decomposition_.order) {
      buckets[std::min(decomposition_.parent[node], network_.size())].push_back(
          eliminate(node, join_all(std::move(buckets[node]))));
    }
    const Table root = join_all(std::move(buckets.back()));
    CDBP_ASSERT(root.scope == 0 && root.states.size() <= 1, "every node has been eliminated");
    budget_.settle("states", maker_.totals().states);
  }

 private:
  // Tables of one scope join in pairs, and small scopes first, so that sizes stay even.
  Table join_all(std::vector<Table> tables) {
    if (tables.empty()) {
      return {0, 0, BudgetVector<State>(1, 0, &budget_)};
    }
    std::ranges::stable_sort(tables, {}, [](const Table &table) {
      return std::pair(std::popcount(table.scope), table.scope);
    });
    for (std::size_t first = 0, end = 0; first < tables.size(); first = end) {
      while (end < tables.size() && tables[end].scope == tables[first].scope) {
        ++end;
      }
      for (std::size_t gap = 1; first + gap < end; gap *= 2) {
        for (std::size_t left = first; left + gap < end; left += 2 * gap) {
          tables[left] = join(tables[left], tables[left + gap]);
        }
      }
      if (first > 0) {
        tables[0] = join(tables[0], tables[first]);
      }
    }
    return std::move(tables[0]);
  }

  Table join(const Table &left, const Table &right) {
    const Reservation bytes(budget_, 12 * std::ssize(right.states));
    const Partners partners(right.states, left.scope & right.scope, budget_);
    Value pairs = 0;
    for (const State state : left.states) {
      budget_.spend(42);
      pairs += std::ssize(partners.of(state));
    }
    const State mask = bits_in_use(left) | bits_in_use(right);
    const bool is_coded = is_worth_coding(mask, pairs);
    const bool is_listed = !is_coded || pairs <= most_listed_;
    maker_.start({pairs, pairs}, is_listed);
    if (is_coded) {
      maker_.expect_codes(std::size_t{1} << std::popcount(mask));
      for_each_pair(left.states, right.states, partners, Coder(mask), budget_,
                    [&](auto... link) { maker_.add_coded(link...); });
    } else {
      for (Index index = 0; index < left.states.size(); ++index) {
        for (const State key : partners.of(left.states[index])) {
          const auto other = static_cast<Index>(key);
          maker_.add(left.states[index] | right.states[other], index, other);
        }
      }
    }
    return maker_.finish(
        left.id, right.id, no_node, left.scope | right.scope,
        is_listed ? nullptr : unlisted_join(left, right, maker_.states(), budget_));
  }

  [[nodiscard]] Star star_of(Node node) const {
    Star star;
    network_.around(node, [&](Node member) {
      if (decomposition_.position[member] < decomposition_.position[node]) {
        return;
      }
      const Bits bit = decomposition_.bit[member];
      star.scope |= bit;
      star.pinned |= network_.is_free(member) ? 0 : bit;
      star.pinned_black |= network_.may_be(member, white) ? 0 : bit;
      for (const Color color : both_colors) {
        star.needs_cover[color] |= network_.needs_cover(member, color) ? bit : 0;
      }
    });
    return star;
  }

  // Introduces the later neighbours in every colouring, and then forgets the node. All its edges
  // have been seen by now, so this is where its constraints are enforced.
  Table eliminate(Node node, const Table &table) {
    const Star star = star_of(node);
    const Bits own = decomposition_.bit[node];
    const Bits open = star.scope & ~table.scope & ~star.pinned;
    const Value links = saturated_mul(std::ssize(table.states), Value{1} << std::popcount(open));
    maker_.start({0, links});
    const State mask =
        (bits_in_use(table) | State{star.needs_cover[white] | star.needs_cover[black]} << 32 |
         star.scope) &
        ~(State{own} << 32 | own);
    std::optional<Coder> code_of;
    if (is_worth_coding(mask, links)) {
      code_of.emplace(mask);
      maker_.expect_codes(std::size_t{1} << std::popcount(mask));
    }
    for (Index index = 0; index < table.states.size(); ++index) {
      const State state = table.states[index];
      const auto covered = static_cast<Bits>(state >> 32);
      Bits chosen = 0;
      do {
        const Bits blacks = static_cast<Bits>(state) | star.pinned_black | chosen;
        const Color color = (blacks & own) != 0 ? black : white;
        const Bits others = (color == black ? ~blacks : blacks) & star.scope;
        if (others != 0 || (star.needs_cover[color] & ~covered & own) == 0) {
          const Bits now_covered = covered | (others & star.needs_cover[opposite(color)]);
          const State made = State{now_covered & ~own} << 32 | (blacks & ~own);
          budget_.spend(code_of ? 1 : 0);
          code_of ? maker_.add_coded((*code_of)(made), made, index, color)
                  : maker_.add(made, index, color);
        }
        chosen = (chosen - open) & open;  // the next subset of `open`
      } while (chosen != 0);
    }
    return maker_.finish(table.id, 0, node, (table.scope | star.scope) & ~own);
  }

  const Network &network_;
  const TreeDecomposition &decomposition_;
  Budget &budget_;
  TableMaker maker_;
  Value most_listed_;
};

}  // namespace

void for_each_step(const Network &network, const TreeDecomposition &decomposition, Budget &budget,
                   const std::function<void(Step)> &take, const StepSettings &settings) {
  BucketElimination(network, decomposition, budget, take, settings).run();
}

circuit::Circuit circuit_of(const Network &network, const TreeDecomposition &decomposition,
                            Budget &budget, const StepSettings &settings) {
  circuit::Circuit circuit(network.size());
  std::vector<Index> gate_of{0};
  const auto add_gate = [&](Step step) {
    Index right = gate_of[step.right];
    if (!step.is_join()) {
      const Network::NodeData &data = network.nodes[step.node];
      right = circuit.add(circuit::Leaf{data.weight, step.node, data.pin}, budget);
    }
    const auto links = circuit.store(step.links, budget);
    gate_of.push_back(
        circuit.add(circuit::Gate{gate_of[step.left], right, step.size, links}, budget));
    if (step.unlisted) {
      circuit.unlisted.emplace(gate_of.back(), std::move(step.unlisted));
    }
  };
  for_each_step(network, decomposition, budget, add_gate, settings);
  return circuit;
}

}  // namespace cdbp::elimination
