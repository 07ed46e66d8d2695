#include "support/budget.hpp"

#include <gtest/gtest.h>

namespace cdbp::testing {
namespace {

constexpr Work million = 1'000'000;

// Spends a million at a time, and counts those that were allowed.
void spend_millions(Budget &budget, int count, int &allowed) {
  for (int step = 0; step < count; ++step) {
    budget.spend(million);
    ++allowed;
  }
}

TEST(Budget, AnAttemptEndsAtItsAllowanceAndLaterWorkIsFree) {
  Budget budget({});
  int allowed = 0;
  EXPECT_EQ(budget.attempt(10 * million, [&] { spend_millions(budget, 100, allowed); }),
            Attempt::too_long);
  EXPECT_EQ(allowed, 10);
  spend_millions(budget, 100, allowed);
  EXPECT_EQ(allowed, 110);
}

TEST(Budget, AnInnerAttemptSpendsFromTheOuterAllowance) {
  for (const int wanted : {0, 3, 100}) {
    Budget budget({});
    int allowed = 0;
    const Attempt outer = budget.attempt(10 * million + 1, [&] {
      EXPECT_EQ(budget.attempt(4 * million, [&] { spend_millions(budget, wanted, allowed); }),
                wanted > 4 ? Attempt::too_long : Attempt::finished);
      spend_millions(budget, 100, allowed);
    });
    EXPECT_EQ(outer, Attempt::too_long);
    EXPECT_EQ(allowed, 10) << wanted;
  }
}

TEST(Budget, AnInnerAttemptCannotOutlastTheOuter) {
  Budget budget({});
  int allowed = 0;
  const Attempt outer = budget.attempt(10 * million, [&] {
    budget.attempt(50 * million, [&] { spend_millions(budget, 100, allowed); });
    ADD_FAILURE() << "the outer attempt went on";
  });
  EXPECT_EQ(outer, Attempt::too_long);
  EXPECT_EQ(allowed, 10);
}

TEST(Budget, AFailedAttemptGivesBackWhatItHeld) {
  Budget budget({.bytes = 1000, .stop = nullptr});
  budget.hold(100);
  const Attempt attempt = budget.attempt(million, [&] {
    budget.hold(600);
    budget.hold(600);
  });
  EXPECT_EQ(attempt, Attempt::too_large);
  EXPECT_TRUE(budget.fits(900));
  EXPECT_FALSE(budget.fits(901));
}

}  // namespace
}  // namespace cdbp::testing
