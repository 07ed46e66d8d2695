#include "rules/search.hpp"

#include "rules/bounds.hpp"
#include "support/phase.hpp"

namespace cdbp::rules {

Search::Search(Network network, std::vector<SumRule> rules, std::size_t varying, Colors start,
               const Methods &methods, std::uint64_t seed, Budget &budget)
    : budget_(budget),
      methods_(methods),
      model_(std::move(network), std::move(rules), budget),
      varying_(varying),
      colors_(std::move(start)),
      random_(seed),
      penalties_(model_.rules, static_cast<double>(model_.rules.size())) {
  std::ranges::for_each(model_.rules,
                        [&](const SumRule &rule) { term_count_ += std::ssize(rule.terms); });
}

void Search::set_ranges(const std::vector<sumset::Run> &ranges) {
  CDBP_ASSERT(ranges.size() == varying_, "a question has a range for each rule that varies");
  for (std::size_t at = 0; at < varying_; ++at) {
    SumRule &rule = model_.rules[model_.rules.size() - varying_ + at];
    rule.low = ranges[at].first;
    rule.high = ranges[at].last;
  }
}

std::optional<std::vector<sumset::Run>> Search::narrowed(std::vector<sumset::Run> ranges) {
  const Phase phase(budget_, "bounds propagation");
  set_ranges(ranges);
  spent_ += 1000 + 40 * term_count_;
  std::vector<SumRule> rules = model_.rules;
  if (!propagate_bounds(rules, network().size(), budget_)) {
    budget_.settle("refuted_ranges", 1);
    return std::nullopt;
  }
  std::ranges::transform(std::span(rules).last(varying_), ranges.begin(), [](const SumRule &rule) {
    return sumset::Run{rule.low, rule.high};
  });
  return ranges;
}

bool Search::anneal(Work effort) {
  const Phase phase(budget_, "simulated annealing");
  const Value steps = std::max<Value>(std::ssize(model_.centers), 200);
  chain::Walker walker(model_, colors_, random_);
  spent_ += 2 * network().volume();
  for (const Work end = saturated_add(spent_, effort); spent_ < end && !walker.meets_rules();) {
    const std::array seen{penalties_.walk(walker, steps, 64, [&](Work work) {
      spent_ += work;
      budget_.spend(work);
      return !walker.meets_rules();
    })};
    penalties_.adapt(seen);
  }
  colors_ = walker.colors();
  budget_.settle("splits", walker.meets_rules() ? 1 : 0);
  return walker.meets_rules();
}

sat::Answer Search::ask_solver(const std::vector<sumset::Run> &ranges, Work effort) {
  const Phase phase(budget_, "SAT");
  if (!query_) {
    query_.emplace(network(), model_.rules, varying_, budget_);
  }
  const Work before = query_->solver().spent();
  const sat::Answer answer = query_->ask(ranges, effort);
  spent_ += query_->solver().spent() - before;
  if (answer == sat::Answer::satisfiable) {
    colors_ = query_->solver().colors();
  }
  budget_.settle(answer == sat::Answer::satisfiable ? "splits" : "refuted_ranges",
                 answer == sat::Answer::unknown ? 0 : 1);
  return answer;
}

sat::Answer Search::ask(const std::vector<sumset::Run> &ranges, Work effort) {
  // The adders cost about this much for each term, so cheaper methods go first.
  constexpr Work sat_work_per_term = 20'000;
  const auto narrow = narrowed(ranges);
  if (!narrow) {
    return sat::Answer::unsatisfiable;
  }
  set_ranges(*narrow);
  const bool asks_solver = methods_.sat && effort > sat_work_per_term * term_count_;
  // Once the solver runs, most questions are easy for it, and a long walk would only delay them.
  const Work short_walk = std::min(effort, 2000 * network().volume());
  if (methods_.local_search && anneal(asks_solver ? short_walk : effort)) {
    return sat::Answer::satisfiable;
  }
  if (!asks_solver) {
    spent_ += methods_.local_search ? 0 : effort;
    return sat::Answer::unknown;
  }
  const sat::Answer answer = ask_solver(*narrow, effort);
  return answer == sat::Answer::unknown && methods_.local_search && anneal(effort)
             ? sat::Answer::satisfiable
             : answer;
}

}  // namespace cdbp::rules
