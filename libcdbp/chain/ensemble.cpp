#include "chain/ensemble.hpp"

#include <cmath>
#include <numeric>

#include "chain/penalties.hpp"
#include "support/parallel.hpp"
#include "support/phase.hpp"

namespace cdbp::chain {
namespace {

constexpr const char *chain_method = "Markov chains";
constexpr std::size_t most_draws_watched = 1 << 14;

// In a random order, a node takes the colour that a random neighbour lacks.
Colors random_start(const Network &network, const Colors &fallback, Random &random) {
  Colors colors(network.size());
  std::ranges::transform(network.nodes, colors.begin(), &Network::NodeData::pin);
  std::vector<Node> order(network.size());
  std::iota(order.begin(), order.end(), 0U);
  for (std::size_t left = order.size(); left > 0; --left) {
    std::swap(order[left - 1], order[random.below(left)]);
    const Node node = order[left - 1];
    const auto neighbors = network.neighbors[node];
    const Node other = neighbors.empty() ? node : neighbors[random.below(neighbors.size())];
    if (colors[node] == uncolored) {
      colors[node] = colors[other] == uncolored ? static_cast<Color>(random.below(2))
                                                : opposite(colors[other]);
    }
    if (colors[other] == uncolored) {
      colors[other] = opposite(colors[node]);
    }
  }
  return network.is_satisfied_by(colors) ? colors : fallback;
}

}  // namespace

Ensemble::Ensemble(Network network, std::vector<SumRule> rules, const Colors &split,
                   Node watched_nodes, std::uint64_t seed, Budget &budget)
    : model_(std::move(network), std::move(rules), budget),
      random_(scrambled(seed)),
      watch_(model_.network, watched_nodes, random_) {
  while (chains_.size() < chain_count) {
    budget.hold(Value{16} * model_.network.size());
    budget.spend(10 * model_.network.volume());
    chains_.push_back({Walker(model_, random_start(model_.network, split, random_), random_)});
  }
}

double Ensemble::warm_up(Budget &budget) {
  constexpr int rounds = 120;
  const Value steps = std::max<Value>(std::ssize(model_.centers), 2000);
  Penalties penalties(model_.rules,
                      std::max(1.0, std::sqrt(static_cast<double>(model_.rules.size()))));
  std::array<Value, chain_count> visits{};
  for (int round = 0; round < rounds; ++round) {
    std::vector<Observations> seen(chain_count, Observations(model_.rules.size()));
    run_tasks(budget, steps > 2000, chain_count, [&](std::size_t task, Budget &own) {
      Walker &walker = chains_[task].walker;
      Value met = 0;
      seen[task] = penalties.walk(walker, steps, 256, [&](Work work) {
        own.spend(work);
        met += walker.meets_rules() ? 1 : 0;
        return true;
      });
      visits[task] += 4 * round >= 3 * rounds ? met : 0;
    });
    penalties.adapt(seen);
  }
  penalties_ = penalties.bits();
  return static_cast<double>(std::accumulate(visits.begin(), visits.end(), Value{0})) /
         (static_cast<double>(steps * Value{chain_count} * rounds) / 4);
}

bool Ensemble::walk_to_next_draw(Chain &chain, Work most_work, Budget &budget) const {
  while (chain.visits < visits_per_draw_) {
    if (chain.spent >= most_work) {
      return false;
    }
    const Work work = chain.walker.step(penalties_);
    chain.visits += chain.walker.meets_rules() ? 1 : 0;
    chain.spent += work;
    budget.spend(work);
  }
  return true;
}

bool Ensemble::run_pilot(Budget &budget) {
  constexpr std::size_t pilot_draws = 48;
  constexpr double enough_correlation = 0.25;
  constexpr Work cheap_draw = 200'000;
  const Work longest_draw = std::max<Work>(120'000'000, 200 * model_.network.volume());
  // A small graph that has not mixed after thousands of sweeps is not about to.
  const Work longest_useful_draw =
      std::min(longest_draw, 10'000'000 + 4000 * model_.network.volume());
  const std::size_t width = quantities().size();
  for (bool is_last = false;; visits_per_draw_ *= 2) {
    std::atomic<bool> has_failed{false};
    run_tasks(budget, true, chain_count, [&](std::size_t task, Budget &own) {
      Chain &chain = chains_[task];
      while (chain.watched.size() < pilot_draws * width && !has_failed) {
        const Work allowed =
            longest_draw * 2 * (8 + static_cast<Work>(chain.watched.size() / width));
        if (!walk_to_next_draw(chain, allowed, own)) {
          has_failed = true;
        }
        chain.visits = 0;
        watch_.measure(chain.walker.colors(), chain.watched);
      }
    });
    if (has_failed) {
      return false;
    }
    work_per_draw_ = 1;
    for (const Chain &chain : chains_) {
      work_per_draw_ += chain.spent / Work{pilot_draws * chain_count};
    }
    double correlation = 0;
    for (std::size_t quantity = 0; quantity < width; ++quantity) {
      correlation = std::max(correlation, lag_one_correlation(series(quantity)));
    }
    // Where it costs little, one more doubling takes the correlation from small to negligible.
    const bool is_enough = correlation <= enough_correlation;
    if (is_last || 2 * work_per_draw_ > longest_useful_draw ||
        (is_enough && work_per_draw_ > 20 * cheap_draw)) {
      return true;
    }
    is_last = is_enough && work_per_draw_ >= cheap_draw / 2;
    // Every other draw is one at twice the distance.
    for (Chain &chain : chains_) {
      for (std::size_t draw = 0; draw < pilot_draws / 2; ++draw) {
        std::copy_n(chain.watched.data() + (2 * draw + 1) * width, width,
                    chain.watched.data() + draw * width);
      }
      chain.watched.resize(pilot_draws / 2 * width);
    }
  }
}

bool Ensemble::tune(Budget &budget) {
  const Phase phase(budget, "warm-up of the Markov chains");
  const double share = warm_up(budget);
  visits_per_draw_ = 1 + static_cast<Value>(share * static_cast<double>(model_.centers.size()));
  const bool is_tuned = run_pilot(budget);
  std::ranges::for_each(chains_, [](Chain &chain) { chain.watched.clear(); });
  return is_tuned;
}

void Ensemble::advance(std::uint64_t draws, std::uint64_t kept, Budget &budget) {
  run_tasks(budget, true, chain_count, [&](std::size_t task, Budget &own) {
    const Phase phase(own, chain_method);
    for (Chain &chain = chains_[task]; chain.draws < draws; ++chain.draws) {
      walk_to_next_draw(chain, largest_value, own);
      // Room first, so that refused memory loses nothing.
      if (const std::size_t room = chain.watched.size() + quantities().size();
          room > chain.watched.capacity()) {
        chain.watched.reserve(2 * room);
      }
      if (chain.draws < kept) {
        chain.waiting.push_back(chain.walker.colors());
        own.settle("splits", 1);
      }
      if (chain.draws < most_draws_watched) {
        watch_.measure(chain.walker.colors(), chain.watched);
      }
      chain.visits = 0;
    }
  });
}

Series Ensemble::series(std::size_t quantity) const {
  const std::size_t width = quantities().size();
  std::size_t length = most_draws_watched;
  std::ranges::for_each(chains_, [&](const Chain &chain) {
    length = std::min(length, chain.watched.size() / width);
  });
  Series series(chain_count, std::vector<double>(length));
  for (std::size_t chain = 0; chain < chain_count; ++chain) {
    for (std::size_t draw = 0; draw < length; ++draw) {
      series[chain][draw] = chains_[chain].watched[draw * width + quantity];
    }
  }
  return series;
}

}  // namespace cdbp::chain
