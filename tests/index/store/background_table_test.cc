#include "index/store/background_table.h"

#include <gtest/gtest.h>

#include <latch>

#include "index/build/build.h"
#include "index/query/core/substring.h"

namespace verbete {
namespace {

TEST(BackgroundTable, IsMadeOnceAndOffTheThreadsThatAsk) {
  const Index index = build_index({{.id = "a", .text = std::string("mar")}});
  const Scope scope(index);
  std::atomic<int> builds = 0;
  const BackgroundTable<std::thread::id> table([&](const Index&) {
    ++builds;
    return std::this_thread::get_id();
  });
  parallel_for(8, 8, [&](std::size_t, unsigned) {
    Budget budget;
    const SearchContext context{index, scope, {}, budget};
    EXPECT_NE(context.wait_for(table), std::this_thread::get_id());
  });
  EXPECT_EQ(builds, 1);
}

TEST(BackgroundTable, KeepsNoRequestPastItsDeadlineNorOneThatMayNotWait) {
  const Index index = build_index({{.id = "a", .text = std::string("mar")}});
  const Scope scope(index);
  std::latch may_finish(1);
  const BackgroundTable<int> table([&](const Index&) {
    may_finish.wait();
    return 7;
  });
  const auto ask = [&](Budget budget) {
    return SearchContext{index, scope, {}, budget}.wait_for(table);
  };
  const auto now = Budget::Clock::now();
  EXPECT_THROW(ask(Budget(now + std::chrono::milliseconds(5))), DeadlineExceeded);
  EXPECT_THROW(ask(Budget(now + std::chrono::hours(1), nullptr, false)), DeadlineExceeded);
  may_finish.count_down();
  EXPECT_EQ(ask(Budget()), 7);
  EXPECT_EQ(ask(Budget(now, nullptr, false)), 7);
}

TEST(BackgroundTable, IsNotBegunByASubstringThatCanDoWithoutIt) {
  const Index index = build_index({{.id = "a", .text = std::string("o mar?! o mar?!")}});
  const Scope scope(index);
  Budget budget(Budget::Clock::time_point::max(), nullptr, false);
  const SearchContext context{index, scope, {}, budget};
  for (const char* pattern : {"?!", "o ma"})
    EXPECT_EQ(find_substring(context, plan_substring(context, pattern))->count(), 2U);
  EXPECT_FALSE(index.tables->grams.is_wanted());
  EXPECT_FALSE(index.tables->gaps.is_wanted());
  index.tables->gaps.wait_until(index, {});
  EXPECT_TRUE(index.tables->gaps.is_wanted());
}

}  // namespace
}  // namespace verbete
