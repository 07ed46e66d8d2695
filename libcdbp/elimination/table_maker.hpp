// Numbers the distinct states of a new table in the order in which they first arise. Seeded draws
// follow that order, however the states are looked up.
#pragma once

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

#include "elimination/steps.hpp"

namespace cdbp::elimination {

inline constexpr Work work_per_link = 20;
inline constexpr Work work_per_step = 300;

// The low half has the bits of the black nodes, and the high half those of the covered ones.
using State = std::uint64_t;
using Bits = std::uint32_t;

struct Table {
  Index id;
  Bits scope;  // the nodes that its states speak of
  BudgetVector<State> states;
};

// Collects the links of one step, numbers the distinct states, and hands the step on.
class TableMaker {
 public:
  TableMaker(Budget &budget, const std::function<void(Step)> &take, const StepSettings &settings)
      : budget_(budget),
        take_(take),
        settings_(settings),
        link_bytes_(budget),
        slots_(&budget),
        states_(&budget) {}

  void start(LinkRange links, bool lists_links = true) {
    CDBP_ASSERT(lists_links || links.least == links.most, "unlisted links are counted exactly");
    if (settings_.before_step) {
      settings_.before_step(totals_, links);
    }
    lists_links_ = lists_links;
    budget_.spend(saturated_add(work_per_step, saturated_mul(links.most, work_per_link)));
    if (links.most >= too_many_links) {
      throw LimitReached(CDBP_LIMIT_MEMORY);
    }
    if (lists_links) {
      link_bytes_.resize(links.most * Value{sizeof(Link)});
      links_.reserve(static_cast<std::size_t>(links.most));
    } else {
      totals_.links += links.most;
    }
    rehash(16);
  }

  void add(State state, Index left, Index right) {
    add_at(find(state), state, left, right);
    if (2 * states_.size() > slots_.size()) {
      rehash(4 * slots_.size());
    }
    budget_.spend(1);
  }

  // In place of hashing, for states that have codes below `count`.
  void expect_codes(std::size_t count) { slots_.assign(count, 0); }
  void add_coded(Index code, State state, Index left, Index right) {
    add_at(slots_[code], state, left, right);
  }

  Table finish(Index left, Index right, Node node, Bits scope,
               std::unique_ptr<circuit::UnlistedLinks> unlisted = nullptr) {
    CDBP_ASSERT(
        std::ranges::all_of(
            states_, [&](State state) { return (state & ~(State{scope} << 32 | scope)) == 0; }),
        "a state speaks only of the nodes in its table's scope");
    totals_.states += std::ssize(states_);
    totals_.links += std::ssize(links_);
    take_({left, right, node, static_cast<Index>(states_.size()), std::exchange(links_, {}),
           std::move(unlisted)});
    return {++last_id_, scope, std::exchange(states_, BudgetVector<State>(&budget_))};
  }

  [[nodiscard]] std::span<const State> states() const { return states_; }
  [[nodiscard]] Totals totals() const { return totals_; }

 private:
  void add_at(Index &slot, State state, Index left, Index right) {
    if (slot == 0) {
      states_.push_back(state);
      slot = static_cast<Index>(states_.size());
    }
    if (lists_links_) {
      links_.push_back({slot - 1, left, right});
    }
  }

  Index &find(State state) {
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = (state ^ state >> 29) * 0x9E3779B97F4A7C15 >> std::countl_zero(State{mask});
    while (slots_[at] != 0 && states_[slots_[at] - 1] != state) {
      at = (at + 1) & mask;
    }
    return slots_[at];
  }

  void rehash(std::size_t size) {
    slots_.assign(size, 0);
    for (Index index = 0; index < states_.size(); ++index) {
      find(states_[index]) = index + 1;
      budget_.spend(1);
    }
  }

  Budget &budget_;
  const std::function<void(Step)> &take_;
  const StepSettings &settings_;
  Reservation link_bytes_;
  BudgetVector<Index> slots_;  // one more than an index into the states
  BudgetVector<State> states_;
  Links links_;
  bool lists_links_ = true;
  Index last_id_ = 0;
  Totals totals_;
};

// Packs the bits of a state that a mask has, with the colours highest, so that states of the same
// colours lie close together.
class Coder {
 public:
  explicit Coder(State mask) {
    Index next = 1;
    for (int bit = 0; bit < 64; ++bit) {
      const int place = (bit + 32) % 64;
      if ((mask >> place & 1) != 0) {
        auto &codes = codes_[static_cast<std::size_t>(place / 8)];
        for (std::size_t byte = 0; byte < codes.size(); ++byte) {
          codes[byte] |= (byte >> place % 8 & 1) != 0 ? next : 0;
        }
        next *= 2;
      }
    }
  }

  Index operator()(State state) const {
    Index code = 0;
    for (const auto &codes : codes_) {
      code |= codes[state & 255];
      state >>= 8;
    }
    return code;
  }

 private:
  std::array<std::array<Index, 256>, 8> codes_{};
};

inline State bits_in_use(const Table &table) {
  return std::accumulate(table.states.begin(), table.states.end(), State{0}, std::bit_or());
}

// Whether an array for all codes of these bits is cheaper than hashing so many links.
inline bool is_worth_coding(State mask, Value links) {
  constexpr Value fewest_links = 4096;
  constexpr int most_bits = 28;
  return links >= fewest_links && std::popcount(mask) <= most_bits &&
         Value{1} << std::popcount(mask) <= 16 * links;
}

}  // namespace cdbp::elimination
