#include "solve/draw_stream.hpp"

#include "solve/all_splits.hpp"
#include "solve/counting.hpp"
#include "solve/exit_check.hpp"
#include "solve/rejection.hpp"
#include "support/parallel.hpp"

namespace cdbp {
namespace {

// With fewer, R-hat would pass its limit by chance.
constexpr std::uint64_t fewest_draws_per_chain = 100;

bool is_practical(Work work_per_draw, std::uint64_t count) {
  constexpr Work quick_draw = 20'000'000;
  constexpr Work most_work = 100'000'000'000;
  return work_per_draw <= quick_draw ||
         count <= static_cast<std::uint64_t>(most_work / work_per_draw);
}

}  // namespace

void check_method(cdbp_method method) {
  if (method != CDBP_METHOD_EXACT && method != CDBP_METHOD_CHAIN && method != CDBP_METHOD_AUTO) {
    throw Error(CDBP_ERROR_ARGUMENT,
                "there is no method " + std::to_string(method) + " of drawing");
  }
}

DrawStream::DrawStream(Instance instance, std::optional<Value> value, std::uint64_t count,
                       cdbp_method method, Budget &budget)
    : instance_(std::move(instance)), value_(value), count_(count) {
  check_method(method);
  if (method == CDBP_METHOD_CHAIN || !prepare_exact(method, budget)) {
    prepare_chains(budget);
  }
}

// Where a circuit does not fit in memory, rejection gives other draws that are as good.
void DrawStream::prepare_any_sampler(Budget &budget) {
  const Value held = budget.held_here();
  try {
    sampler_.emplace(instance_.ignoring_old_seeds(), value_, budget);
    return;
  } catch (const LimitReached &) {
    budget.check();
  } catch (const Error &error) {
    if (error.status() != CDBP_ERROR_LIMIT) {
      throw;
    }
  }
  budget.release(budget.held_here() - held);
  sampler_.emplace(instance_.drawing_by_rejection(), value_, budget);
}

bool DrawStream::prepare_exact(cdbp_method method, Budget &budget) {
  const Value held = budget.held_here();
  try {
    if (method == CDBP_METHOD_AUTO) {
      prepare_any_sampler(budget);
    } else {
      sampler_.emplace(instance_, value_, budget);
    }
    refusal_ = sampler_->refusal();
    if (method == CDBP_METHOD_EXACT || is_practical(sampler_->work_per_draw(), count_)) {
      return true;
    }
  } catch (const Error &error) {
    if (method == CDBP_METHOD_EXACT || error.status() != CDBP_ERROR_UNSUPPORTED) {
      throw;
    }
  }
  sampler_.reset();
  budget.release(budget.held_here() - held);
  return false;
}

void DrawStream::prepare_chains(Budget &budget) {
  Split split = quick_answer(instance_, value_, budget);
  if (split.outcome == CDBP_UNKNOWN) {
    split = answer(instance_.plain(), {Goal::any}, budget);
  }
  if (split.outcome == CDBP_INFEASIBLE) {
    refusal_ = instance_.infeasible(std::move(split.reason));
    return;
  }
  if (split.outcome == CDBP_UNKNOWN) {
    throw LimitReached(split.limit);
  }
  Network network = essential_network(instance_, budget);
  const Colors start = instance_.by_network(network, std::move(split.colors));
  std::vector<SumRule> rules = instance_.sum_rules(network, value_);
  chains_ = std::make_unique<chain::Ensemble>(std::move(network), std::move(rules), start,
                                              instance_.given().node_count(),
                                              instance_.options().seed, budget);
  if (!chains_->tune(budget)) {
    throw Error(CDBP_ERROR_UNSUPPORTED,
                "Markov chains would hardly ever meet such a split; choose a value nearer the "
                "middle, loosen the rules, or round the weights to fewer digits");
  }
}

Work DrawStream::work_per_draw() const {
  return chains_ ? chains_->work_per_draw() : sampler_ ? sampler_->work_per_draw() : 1;
}

// Enough to pay for starting the threads, and little enough to stream.
std::uint64_t DrawStream::batch_size(const Budget &budget) const {
  constexpr Work work_per_thread = 20'000'000;
  const Work each = work_per_draw() + Work{20} * instance_.graph().node_count();
  return static_cast<std::uint64_t>(
      budget.threads() *
      std::clamp<Work>(work_per_thread / each, each < 100 * work_per_thread ? 4 : 1, 256));
}

void DrawStream::draw_batch(Budget &budget) {
  if (batch_.empty()) {
    batch_.resize(std::min(batch_size(budget), count_ - taken_));
  }
  run_tasks(budget, saturated_mul(work_per_draw(), std::ssize(batch_)) > 500'000, batch_.size(),
            [&](std::size_t task, Budget &own) {
              if (!batch_[task]) {
                batch_[task] = sampler_->draw(taken_ + task, own);
              }
            });
}

void DrawStream::advance_chains(Budget &budget) {
  const std::uint64_t kept = (count_ - 1) / chain::chain_count + 1;
  const std::uint64_t draws =
      taken_ / chain::chain_count + batch_size(budget) / chain::chain_count + 1;
  chains_->advance(draws < kept ? draws : std::max(kept, fewest_draws_per_chain), kept, budget);
}

bool DrawStream::has_draw() const {
  // The last draw waits for the diagnostics.
  return chains_ ? taken_ + 1 < count_ && chains_->has_draw(taken_ % chain::chain_count)
                 : !batch_.empty() && batch_.front();
}

Split DrawStream::take() {
  if (!chains_) {
    Split split = std::move(batch_.front()).value_or(Split{instance_.given()});
    batch_.pop_front();
    ++taken_;
    return split;
  }
  Split split = instance_.feasible(
      instance_.by_graph(chains_->network(), chains_->next_draw(taken_ % chain::chain_count)));
  check_at_exit(split, request_for(value_));
  chains_->drop_draw(taken_++ % chain::chain_count);
  return split;
}

std::optional<Split> DrawStream::next(Budget &budget) {
  if (refusal_ || taken_ == count_) {
    return refusal_;
  }
  if (!has_draw()) {
    chains_ ? advance_chains(budget) : draw_batch(budget);
  }
  return take();
}

std::optional<Split> DrawStream::next(const Limits &limits) {
  if (refusal_ || taken_ == count_) {
    return refusal_;
  }
  return within_limits(instance_, limits, [&](Budget &budget) { return next(budget); });
}

Report DrawStream::report() const {
  const auto draws = static_cast<Value>(taken_);
  if (!chains_) {
    return {.draws = draws,
            .is_rounded = sampler_ && !sampler_->is_exact(),
            .effective_draws = static_cast<double>(draws)};
  }
  return report_on(*chains_, instance_.given(), draws, [&] {
    Budget budget({});
    std::string splits;
    return can_be_counted(200'000'000, budget,
                          [&] { splits = count_splits(instance_, value_, budget).text(); }) &&
           splits == "1";
  });
}

DrawStream make_draw_stream(const Graph &graph, std::optional<Value> value, std::uint64_t count,
                            cdbp_method method, const Options &options) {
  const Instance instance(graph, options);
  return within_limits(instance, options.limits, [&](Budget &budget) {
    return DrawStream(instance, value, count, method, budget);
  });
}

}  // namespace cdbp
