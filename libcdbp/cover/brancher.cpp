#include "cover/brancher.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "support/invariant.hpp"

namespace cdbp::cover {
namespace {

// With equal costs and longer rows, reduced costs are small, and take long to find.
constexpr Value longest_mean_gain_for_ascent = 12;

Value scale_for(const std::vector<Value> &costs) {
  const Value total = std::accumulate(costs.begin(), costs.end(), Value{1});
  return std::clamp<Value>(largest_value / 2 / total, 1, Value{1} << 20);
}

}  // namespace

Brancher::Brancher(const SetCover &problem)
    : problem_(problem),
      scale_(scale_for(problem.costs)),
      has_equal_costs_(!problem.costs.empty() && problem.costs.front() == problem.costs.back()),
      lookahead_(problem),
      payment_(problem.covered_by.empty_row()),
      reduced_cost_(problem.costs.size()),
      listed_(std::max(payment_.size(), reduced_cost_.size())),
      counts_(listed_.size()) {
  for (Value gain = 0; has_equal_costs_ && gain <= std::ssize(payment_); ++gain) {
    price_of_gain_.push_back(problem.costs[0] * scale_ / std::max<Value>(gain, 1));
  }
}

void Brancher::drop_unaffordable(BitSet &allowed, Value allowance) const {
  const std::vector<Value> &costs = problem_.costs;
  if (!costs.empty() && costs.back() > allowance) {
    const auto end =
        static_cast<std::size_t>(std::ranges::upper_bound(costs, allowance) - costs.begin());
    allowed[end / 64] &= (Word{1} << end % 64) - 1;
    std::fill(allowed.data() + end / 64 + 1, allowed.data() + allowed.size(), 0);
  }
}

bool Brancher::is_refuted_by_lookahead(const BitSet &elements, const BitSet &allowed,
                                       Value allowance, Work &spent) {
  Value sets = 0;
  for (std::size_t word = 0; word < allowed.size(); ++word) {
    for (Word rest = allowed[word]; rest != 0; rest &= rest - 1) {
      allowance -= problem_.costs[64 * word + static_cast<std::size_t>(std::countr_zero(rest))];
      if (allowance < 0) {
        return sets == 0 || !lookahead_.may_cover(elements.data(), allowed.data(), sets, spent);
      }
      if (++sets > Lookahead::most_sets) {
        return false;
      }
    }
  }
  return sets == 0;
}

Value Brancher::rank_by_price(const BitSet &elements, BitSet &allowed) {
  const std::size_t count = list_members(allowed.data(), allowed.size(), listed_.data());
  problem_.covers.count_rows({listed_.data(), count}, elements.data(), counts_.data());
  std::size_t useful = 0;
  Node most = 0;
  Value gains = 0;
  for (std::size_t at = 0; at < count; ++at) {
    if (counts_[at] > 0) {
      most = std::max(most, counts_[at]);
      gains += counts_[at];
      listed_[useful] = listed_[at];
      counts_[useful++] = counts_[at];
    } else if (problem_.conditionals.empty()) {
      erase(allowed.data(), listed_[at]);
    }
  }
  ranked_.resize(useful);
  if (has_equal_costs_) {
    starts_.assign(most + 1, 0);
    for (std::size_t at = 0; at < useful; ++at) {
      ++starts_[most + 1 - counts_[at]];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (std::size_t at = 0; at < useful; ++at) {
      ranked_[starts_[most - counts_[at]]++] = {price_of_gain_[counts_[at]], listed_[at],
                                                counts_[at]};
    }
    return gains;
  }
  for (std::size_t at = 0; at < useful; ++at) {
    ranked_[at] = {problem_.costs[listed_[at]] * scale_ / counts_[at], listed_[at], counts_[at]};
  }
  std::ranges::sort(ranked_, [](const Priced &one, const Priced &other) {
    return std::tie(one.price, one.candidate) < std::tie(other.price, other.candidate);
  });
  return gains;
}

Value Brancher::pay_least_prices(const BitSet &elements) {
  const std::size_t words = problem_.covers.used_words();
  unpaid_ = elements;
  Value paid = 0;
  for (const Priced &priced : ranked_) {
    const Word *covered = problem_.covers[priced.candidate];
    for_each_common(covered, unpaid_.data(), words, [&](Node element) {
      payment_[element] = priced.price;
      paid += priced.price;
    });
    Word any = 0;
    for (std::size_t word = 0; word < words; ++word) {
      any |= unpaid_[word] &= ~covered[word];
    }
    if (any == 0) {
      return paid;
    }
  }
  return largest_value;
}

Value Brancher::ascend(const BitSet &elements, const BitSet &allowed, Value paid) {
  const std::size_t element_words = problem_.covers.used_words();
  const std::size_t candidate_words = problem_.covered_by.used_words();
  // An element of a candidate with nothing left cannot pay more.
  unpaid_ = elements;
  const auto block = [&](Node candidate) {
    for (std::size_t word = 0; word < element_words; ++word) {
      unpaid_[word] &= ~problem_.covers[candidate][word];
    }
  };
  for (const Priced &priced : ranked_) {
    Value left = problem_.costs[priced.candidate] * scale_;
    for_each_common(problem_.covers[priced.candidate], elements.data(), element_words,
                    [&](Node element) { left -= payment_[element]; });
    CDBP_ASSERT(left >= 0, "the elements of a candidate pay no more than its cost");
    reduced_cost_[priced.candidate] = left;
    if (left < priced.gain) {
      block(priced.candidate);
    }
  }
  const std::size_t count = list_members(unpaid_.data(), element_words, listed_.data());
  for (const Node element : std::span(listed_).first(count)) {
    if (!contains(unpaid_.data(), element)) {
      continue;
    }
    const Word *candidates = problem_.covered_by[element];
    Value rise = largest_value;
    for_each_common(candidates, allowed.data(), candidate_words,
                    [&](Node candidate) { rise = std::min(rise, reduced_cost_[candidate]); });
    for_each_common(candidates, allowed.data(), candidate_words, [&](Node candidate) {
      if ((reduced_cost_[candidate] -= rise) == 0) {
        block(candidate);
      }
    });
    paid += rise;
  }
  return paid;
}

// The fractional knapsack bound, on ever fewer candidates.
std::size_t Brancher::cheapest_that_matter(Value elements, Value allowance,
                                           std::size_t most) const {
  for (std::size_t first = 0; first < most; ++first) {
    Value left = elements;
    Value cost = 0;
    for (std::size_t next = first; next < ranked_.size() && left > 0; ++next) {
      const Value taken = std::min<Value>(left, ranked_[next].gain);
      cost += taken * ranked_[next].price;
      left -= taken;
    }
    if (left > 0 || cost > allowance) {
      return first;
    }
  }
  return most;
}

void Brancher::branch(const BitSet &elements, BitSet &allowed, Value allowance,
                      std::vector<Node> &branches, Work &spent) {
  spent += 30;
  drop_unaffordable(allowed, allowance);
  if (is_refuted_by_lookahead(elements, allowed, allowance, spent)) {
    return;
  }
  CDBP_ASSERT(allowance <= largest_value / scale_, "no allowance passes the sum of the costs");
  allowance *= scale_;
  const Value gains = rank_by_price(elements, allowed);
  spent += std::ssize(ranked_) *
           ((has_equal_costs_ ? 8 : 40) + static_cast<Work>(problem_.covers.used_words()));
  Value paid = pay_least_prices(elements);
  if (paid <= allowance &&
      (!has_equal_costs_ || gains <= longest_mean_gain_for_ascent * std::ssize(ranked_))) {
    spent += 4 * gains;
    paid = ascend(elements, allowed, paid);
    std::erase_if(ranked_, [&](const Priced &priced) {
      const bool is_hopeless = reduced_cost_[priced.candidate] > allowance - paid;
      if (is_hopeless) {
        erase(allowed.data(), priced.candidate);
      }
      return is_hopeless;
    });
  }
  if (paid > allowance) {
    return;
  }

  const std::size_t count = list_members(elements.data(), elements.size(), listed_.data());
  spent += static_cast<Work>(count * (3 + problem_.covered_by.used_words()));
  problem_.covered_by.count_rows({listed_.data(), count}, allowed.data(), counts_.data());
  const auto rarest = static_cast<std::size_t>(
      std::min_element(counts_.data(), counts_.data() + count) - counts_.data());
  const std::size_t cheapest =
      cheapest_that_matter(static_cast<Value>(count), allowance, counts_[rarest]);
  const Word *of_rarest = problem_.covered_by[listed_[rarest]];
  for (auto priced = ranked_.begin(); branches.size() < cheapest; ++priced) {
    if (cheapest < counts_[rarest] || contains(of_rarest, priced->candidate)) {
      branches.push_back(priced->candidate);
    }
  }
}

}  // namespace cdbp::cover
