// The clauses of a small or dense component as a set cover, for cover/branch_and_bound.hpp. To
// choose a candidate is to give a node its costly colour. A clause that some cheap colour satisfies
// has those members as its blockers. Where each clause asks for one of two costly colours, it is a
// vertex cover, which has far better bounds.
#pragma once

#include "cover/branch_and_bound.hpp"
#include "minimum/clauses.hpp"

namespace cdbp::minimum {

class DenseSearch {
 public:
  // Whether bit sets are a fair way to hold the clauses.
  static bool suits(const Clauses &clauses);

  // The clauses must outlive this.
  DenseSearch(const Clauses &clauses, cover::Instructions instructions, std::uint64_t seed,
              Budget &budget);

  // In both, only colourings with a value below the incumbent's matter.
  void advance(Work effort, Value incumbent, cover::Threads threads, Budget &budget);
  [[nodiscard]] double estimate(Work effort, Value incumbent, Budget &budget);

  // Whether cores are hopeless here: clauses are long, or nodes are in many.
  [[nodiscard]] bool is_dense() const;
  // Whether no colouring beats both the incumbent and `best`.
  [[nodiscard]] bool is_done() const { return search_.is_done(); }
  [[nodiscard]] std::optional<Colors> best() const;

 private:
  [[nodiscard]] cover::MakeBranching as_bit_sets(cover::Instructions instructions) const;
  [[nodiscard]] Value most_cost(Value incumbent) const;

  const Clauses &clauses_;
  bool is_vertex_cover_;
  std::vector<Node> nodes_;  // by candidate
  Reservation bytes_;
  Value unit_;       // of the costs
  Value all_costs_;  // of the candidates alone, since the search scales its prices to those
  cover::BranchAndBound search_;
};

}  // namespace cdbp::minimum
