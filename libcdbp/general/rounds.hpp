// Searches on graphs with cycles go in rounds of doubling effort. Effort is counted and not timed,
// so a seed always gives the same answer.
#pragma once

#include <algorithm>

#include "support/budget.hpp"

namespace cdbp::general {

class Rounds {
 public:
  static constexpr Work first_effort = Work{1} << 19;

  [[nodiscard]] Work effort() const { return effort_; }
  // Starts the next round, unless no exact method is left and a long round has found nothing.
  [[nodiscard]] bool go_on(bool has_hope, bool has_found_more) {
    if (!has_hope && !has_found_more && effort_ >= effort_without_hope) {
      return false;
    }
    effort_ = std::min(2 * effort_, Work{1} << 56);
    return true;
  }

 private:
  static constexpr Work effort_without_hope = Work{1} << 27;

  Work effort_ = first_effort;
};

}  // namespace cdbp::general
