#include "index/query/study/compare.h"

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/match/edit_distance.h"
#include "index/store/word_table.h"
#include "index/text/words.h"

namespace verbete {
namespace {

struct Sequence {
  std::string_view text;
  std::vector<std::uint32_t> symbols;
  std::vector<std::size_t> starts;  // The first is 0, and one more marks the end.

  std::string_view between(std::size_t begin, std::size_t end) const {
    return text.substr(starts[begin], starts[end] - starts[begin]);
  }
};

Sequence read(std::string_view text, Unit unit, Folding folding, WordTable& numbers,
              Budget& budget) {
  Sequence sequence{text};
  for (std::size_t at = 0; at < text.size();) {
    std::size_t start = at;
    if (unit == Unit::kCharacter) {
      sequence.symbols.push_back(next_character(text, at));
    } else if (const std::string_view word = next_word(text, at); !word.empty()) {
      budget.spend(kFoldSteps * word.size());
      sequence.symbols.push_back(numbers.intern(fold(word, folding)));
      start = offset_in(text, word);
    } else {
      break;
    }
    sequence.starts.push_back(sequence.starts.empty() ? 0 : start);
    if (sequence.symbols.size() > kMaxComparedUnits) {
      throw QueryError(
          unit == Unit::kWord
              ? "a side has more than 250,000 words; compare it in parts"
              : "a side has more than 250,000 characters; compare by word, or in parts",
          QueryError::Kind::kTooLarge);
    }
  }
  sequence.starts.push_back(text.size());
  return sequence;
}

}  // namespace

Comparison compare(std::string_view a, std::string_view b, Unit unit, Folding folding,
                   Budget& budget) {
  WordTable numbers(a.size() + b.size());
  const Sequence first = read(a, unit, folding, numbers, budget);
  const Sequence second = read(b, unit, folding, numbers, budget);
  const Pace pace = [&](std::size_t steps) { budget.spend(steps); };
  Comparison result{first.symbols.size(), second.symbols.size(),
                    edit_distance(first.symbols, second.symbols, pace)};

  std::vector<CommonRun> runs = longest_common_subsequence(first.symbols, second.symbols, pace);
  runs.push_back({result.a_length, result.b_length, 0});
  CommonRun done{0, 0, 0};
  for (const CommonRun& run : runs) {
    if (done.a < run.a)
      result.edits.push_back({Edit::Operation::kDelete, first.between(done.a, run.a), {}});
    if (done.b < run.b)
      result.edits.push_back({Edit::Operation::kInsert, second.between(done.b, run.b), {}});
    done = {run.a + run.size, run.b + run.size, 0};
    if (run.size == 0) continue;
    result.edits.push_back(
        {Edit::Operation::kEqual, first.between(run.a, done.a), second.between(run.b, done.b)});
    result.lcs_length += run.size;
  }
  return result;
}

}  // namespace verbete
