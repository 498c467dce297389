#include "corpus/tables/grid.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/letters.h"
#include "corpus/tables/column_names.h"

namespace verbete {
namespace {

/// A column that is not named as a text must have this many words to a row, and this many times
/// the words of any other.
constexpr std::size_t kFewestWordsInAText = 4;
constexpr std::size_t kLeadOfTheText = 2;
/// A row inherits no more, so that memory stays in proportion to the file.
constexpr std::size_t kMostInheritedBytes = 2000;

struct KeyTally {
  std::size_t rows = 0;
  std::size_t numbers = 0;
  std::size_t words = 0;
};

/// A long text is judged by its beginning. Two characters of Chinese or Japanese are about a word.
std::size_t estimate_words(std::string_view text) {
  const std::string_view sample = text.substr(0, 32);
  const std::size_t spaces = std::ranges::count(sample, ' ') * text.size() / sample.size();
  return 1 + (is_wide(character_at(text, text.size() / 2)) ? text.size() / 6 : spaces);
}

std::uint32_t choose_text(const Sheet& sheet, std::string_view wanted) {
  std::vector<KeyTally> tallies(sheet.keys.size());
  for (const Record& record : sheet.records) {
    for (const Record::Entry& entry : record.entries) {
      KeyTally& tally = tallies[entry.key];
      ++tally.rows;
      tally.numbers += all_digits(trim(entry.text)) ? 1 : 0;
      tally.words += estimate_words(entry.text);
    }
  }
  std::vector<std::uint32_t> keys(sheet.keys.size());
  std::iota(keys.begin(), keys.end(), 0);
  std::ranges::stable_sort(keys, std::greater(),
                           [&](std::uint32_t key) { return tallies[key].words; });
  const auto first_that = [&](auto passes) {
    const auto found = std::ranges::find_if(keys, [&](std::uint32_t key) {
      return 2 * tallies[key].numbers < tallies[key].rows &&
             passes(key, words_of_column(sheet.keys[key]));
    });
    return found == keys.end() ? Record::kNone : *found;
  };
  const auto leads = [&](std::uint32_t key) {
    return key == keys[0] && tallies[key].words >= kFewestWordsInAText * tallies[key].rows &&
           (keys.size() == 1 || tallies[key].words >= kLeadOfTheText * tallies[keys[1]].words);
  };
  for (const std::uint32_t key :
       {first_that([&](auto, const auto&name) {
          return !wanted.empty() && name == words_of_column(wanted);
        }),
        first_that([](auto, const auto&name) { return field_meant_by(name) == "text"; }),
        first_that([&](auto each, const auto&name) {
          return leads(each) && field_meant_by(name).empty();
        }),
        first_that([](auto, const auto&name) {
          return field_meant_by(name.substr(name.rfind(' ') + 1)) == "text";
        })}) {
    if (key != Record::kNone) return key;
  }
  if (std::ranges::all_of(sheet.records, [](const Record& it) { return it.entries.empty(); }))
    throw TableHasNoText("it has no rows");
  const std::vector names(sheet.keys.begin(), sheet.keys.begin() + std::min<std::ptrdiff_t>(
                                                                       std::ssize(sheet.keys), 12));
  throw TableHasNoText("no column holds a text; name one with --column text=NAME, of " +
                       printable(join(names, ", ").substr(0, 200)));
}

class GridMaker {
 public:
  GridMaker(const Sheet& sheet, std::uint32_t text_key) : sheet_(sheet), text_key_(text_key) {}

  void add_row(const Record& row) {
    std::vector<const Record*> lineage{&row};
    while (lineage.back()->parent != Record::kNone && lineage.size() < kMaxJsonDepth)
      lineage.push_back(&sheet_.records[lineage.back()->parent]);
    grid_.rows.push_back(&row);
    grid_.cells.emplace_back().reserve(grid_.columns.size());
    std::size_t inherited = 0;
    for (auto record = lineage.rbegin(); record != lineage.rend(); ++record) {
      const std::span entries((*record)->entries);
      for (const Record::Entry& entry : entries.first(std::min(entries.size(), kMostColumns))) {
        if (*record != &row) {
          if (entry.key == text_key_ || inherited + entry.text.size() > kMostInheritedBytes)
            continue;
          inherited += entry.text.size();
        }
        // A book's `name` that a verse's own `name` hides is kept as `books name`.
        const bool is_hidden = std::any_of(record + 1, lineage.rend(), [&](const Record* inner) {
          const Record::Entry* own = find_entry(*inner, entry.key);
          return own != nullptr && own->text != entry.text;
        });
        if (!is_hidden) put(Record::kNone, entry);
        if (is_hidden && (*record)->container != Record::kNone) put((*record)->container, entry);
      }
    }
  }

  static const Record::Entry* find_entry(const Record& record, std::uint32_t key) {
    const auto end =
        record.entries.begin() + std::min<std::ptrdiff_t>(std::ssize(record.entries), kMostColumns);
    const auto found = std::ranges::find(record.entries.begin(), end, key, &Record::Entry::key);
    return found == end ? nullptr : &*found;
  }

  /// In a flat table this keeps the columns in their order, even where the first row has gaps.
  std::size_t column_of(std::uint32_t container, std::uint32_t key) {
    const auto [known, is_new] = columns_.try_emplace({container, key}, grid_.columns.size());
    if (is_new && grid_.columns.size() == kMostColumns)
      throw InputError("it has more than " + std::to_string(kMostColumns) + " columns");
    if (is_new)
      grid_.columns.push_back((container == Record::kNone ? "" : sheet_.keys[container] + " ") +
                              sheet_.keys[key]);
    return known->second;
  }

  Grid finish() && {
    grid_.text_column = column_of(Record::kNone, text_key_);
    return std::move(grid_);
  }

 private:
  void put(std::uint32_t container, const Record::Entry& entry) {
    const std::size_t column = column_of(container, entry.key);
    std::vector<const Record::Entry*>& cells = grid_.cells.back();
    cells.resize(std::max(cells.size(), column + 1));
    cells[column] = &entry;
  }

  const Sheet& sheet_;
  std::uint32_t text_key_;
  Grid grid_;
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::size_t> columns_;
};

}  // namespace

Grid make_grid(const Sheet& sheet, std::string_view wanted) {
  const std::uint32_t text_key = choose_text(sheet, wanted);
  GridMaker maker(sheet, text_key);
  if (std::ranges::count(sheet.records, Record::kNone, &Record::parent) ==
          std::ssize(sheet.records) &&
      sheet.keys.size() <= kMostColumns) {
    for (std::uint32_t key = 0; key < sheet.keys.size(); ++key) maker.column_of(Record::kNone, key);
  }
  std::set<std::uint32_t> containers;
  std::set<std::uint32_t> parents;
  std::vector<const Record*> others;
  for (const Record& record : sheet.records) {
    if (record.parent != Record::kNone) parents.insert(record.parent);
    if (record.is_torn || record.entries.empty()) continue;
    if (GridMaker::find_entry(record, text_key) == nullptr) {
      others.push_back(&record);
    } else {
      maker.add_row(record);
      containers.insert(record.container);
    }
  }
  std::erase_if(others, [&](const Record* record) {
    return !containers.contains(record->container) ||
           parents.contains(record - sheet.records.data());
  });
  Grid grid = std::move(maker).finish();
  grid.rows_without_text = std::move(others);
  return grid;
}

}  // namespace verbete
