#include "index/query/find/synonyms.h"

#include <algorithm>

#include "corpus/base/ascii.h"
#include "corpus/base/number_words.h"
#include "index/store/derived_tables.h"

namespace verbete {
namespace {

/// Beyond this, only the round hundreds up to a thousand are spelled out.
constexpr int kLargestSpelled = 300;

std::string_view first_word(std::string_view phrase) {
  return phrase.substr(0, phrase.find(' ', 1));
}

}  // namespace

Synonyms::Synonyms(std::string_view table, std::span<const std::string> languages) {
  IdsByText::Entries entries;
  const auto add_group = [&](const auto& group, int number) {
    const std::uint32_t first = phrases_.size();
    const auto end = static_cast<std::uint32_t>(first + group.size());
    for (const std::string_view member : group) {
      const std::string phrase = name_key(member);
      entries.emplace_back(first_word(phrase), phrases_.size());
      // Digits stand for every spelling, but `um` does not stand for `primeiro`.
      members_.push_back({first, number > 0 && phrases_.size() > first ? first + 1 : end, number});
      phrases_.add(phrase);
    }
  };
  for (const std::string_view line : split(table, '\n')) add_group(split(line, '\t'), 0);

  std::vector<int> numbers;
  for (int n = 1; n <= 1000; n += n < kLargestSpelled ? 1 : 100) numbers.push_back(n);
  for (const std::string& language : languages) {
    std::vector<std::vector<std::string>> spelled = spell_numbers(language, numbers);
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      spelled[i].insert(spelled[i].begin(), std::to_string(numbers[i]));
      add_group(spelled[i], numbers[i]);
    }
  }
  by_first_word_ = IdsByText(std::move(entries));
}

Synonyms::Found Synonyms::find(std::string_view phrase) const {
  Found found;
  std::size_t longest = 1;
  for (const std::uint32_t id : by_first_word_.find(first_word(phrase))) {
    const std::string_view member = phrases_[id];
    if (member.size() < longest || !phrase.starts_with(member) ||
        (phrase.size() > member.size() && phrase[member.size()] != ' '))
      continue;
    if (member.size() > longest)
      found = {static_cast<std::size_t>(std::ranges::count(member, ' '))};
    longest = member.size();
    found.number = std::max(found.number, members_[id].number);
    for (auto other = members_[id].first_other; other < members_[id].end_of_others; ++other) {
      if (phrases_[other] != member && !phrases_[other].empty())
        found.others.push_back(phrases_[other]);
    }
  }
  return found;
}

}  // namespace verbete
