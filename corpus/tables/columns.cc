#include "corpus/tables/columns.h"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/numerals.h"
#include "corpus/structure/captions.h"
#include "corpus/tables/column_names.h"

namespace verbete {
namespace {

// These names matter only in a table, and are as bare_words() gives them.
constexpr std::string_view kVerseColumns =
    "verse line v versiculo verso verset versetto vers linha linea ligne zeile ayah aya стих "
    "строка";
constexpr std::string_view kWorkColumns =
    "book books work play poem livro obra peca poema libro livre oeuvre buch werk boek книга";
constexpr std::string_view kNameColumns = "name nome nombre nom";
constexpr std::string_view kSpeakerColumns =
    "speaker character player personagem personaje personnage personaggio sprecher";
/// After one of these, `year` or `url` is about somebody, and not about the work.
constexpr std::string_view kPersonalPrefixes = "birth death born died image";
constexpr std::size_t kLongestUsualTitle = 100;

/// How the cells of one column go from row to row.
struct Course {
  std::size_t filled = 0;
  std::size_t numbers = 0;
  std::size_t repeats = 0;   ///< Cells that equal the one above.
  std::size_t steps = 0;     ///< Numbers that are one more than the one above.
  std::size_t restarts = 0;  ///< Later numbers that are 1 again.

  bool is_numeric() const { return 2 * numbers > filled; }
  bool is_repeated() const { return repeats > 0 && 3 * repeats >= filled; }
  bool is_constant() const { return repeats + 1 >= filled; }
  bool counts_up_again() const {
    return steps > 0 && restarts > 0 && 3 * (steps + restarts + 1) >= 2 * numbers;
  }
};

class ColumnChooser {
 public:
  explicit ColumnChooser(const Grid& grid)
      : grid_(grid),
        size_(grid.columns.size()),
        courses_(size_),
        columns_{std::vector<std::string>(size_)} {
    columns_.uses[grid.text_column] = "text";
    for (std::size_t column = 0; column < size_; ++column) {
      names_.push_back(words_of_column(grid.columns[column]));
      if (column != grid.text_column) courses_[column] = follow(column);
    }
  }

  Columns choose(const ColumnChoices& choices) && {
    for (const auto& [use, name] : choices) {
      if (name.empty()) refused_.insert(use);
      const std::size_t column = first_free([&, &wanted = name](std::size_t each) {
        return !wanted.empty() && names_[each] == words_of_column(wanted);
      });
      if (column < size_) columns_.uses[column] = use;
    }
    take_named_fields();
    take_numbers();
    if (!columns_.is_numbered()) take_title_and_id();
    for (std::size_t column = 0; column < size_; ++column) {
      std::string name = to_lower_case(grid_.columns[column]);
      // pandas saves its own numbers of the rows in a column with no name.
      if (!columns_.uses[column].empty() || name.empty() || name.starts_with("unnamed: ")) continue;
      columns_.uses[column] = columns_.has(name) || !is_field(name) || refused_.contains(name)
                                  ? name + " " + std::to_string(column + 1)
                                  : std::move(name);
    }
    return std::move(columns_);
  }

 private:
  Course follow(std::size_t column) const {
    Course course;
    std::string_view above;
    std::uint32_t last = 0;
    for (std::size_t row = 0; row < grid_.rows.size(); ++row) {
      const std::string_view cell = grid_.cell(row, column);
      if (cell.empty()) continue;
      const std::uint32_t number = number_in_cell(cell);
      ++course.filled;
      course.numbers += number > 0 || cell == "0" ? 1 : 0;
      course.repeats += std::exchange(above, cell) == cell ? 1 : 0;
      course.steps += last > 0 && number == last + 1 ? 1 : 0;
      course.restarts += last > 1 && number == 1 ? 1 : 0;
      last = number;
    }
    return course;
  }

  /// The first column that has cells, has no use yet and passes `test`, or one past the last.
  template <class Test>
  std::size_t first_free(Test test) const {
    std::size_t column = 0;
    while (column < size_ &&
           !(columns_.uses[column].empty() && courses_[column].filled > 0 && test(column)))
      ++column;
    return column;
  }

  template <class Test>
  void take_first(std::string_view use, Test test) {
    if (columns_.has(use) || refused_.contains(std::string(use))) return;
    if (const std::size_t column = first_free(test); column < size_) columns_.uses[column] = use;
  }

  bool has_word(std::size_t column, std::string_view words) const {
    return std::ranges::any_of(split(names_[column], ' '),
                               [&](std::string_view word) { return is_one_of(word, words); });
  }

  /// A name may have a prefix, as `poem_title` has, but `author_url` is not the work's address.
  void take_named_fields() {
    for (const std::string_view field :
         split("title author translator year language genre tags url", ' ')) {
      take_first(field, [&](std::size_t column) { return names_[column] == field; });
      take_first(field,
                 [&](std::size_t column) { return field_meant_by(names_[column]) == field; });
      take_first(field, [&](std::size_t column) {
        const std::vector<std::string_view> words = split(names_[column], ' ');
        return words.size() == 2 && field_meant_by(words[1]) == field &&
               field_meant_by(words[0]).empty() && !has_word(column, kPersonalPrefixes) &&
               !(field == "title" && names_a_division(words[0]) &&
                 !is_one_of(words[0], kWorkColumns));
      });
    }
  }

  bool is_named_as_verse(std::size_t column) const {
    return is_one_of(label_of_column(grid_.columns[column]), kVerseColumns);
  }
  bool is_named_as_division(std::size_t column) const {
    const std::string label = label_of_column(grid_.columns[column]);
    // A `book` names the work, or numbers it. It is a division only where nothing names the work.
    if (is_one_of(label, kWorkColumns))
      return courses_[column].is_numeric() && !columns_.has("title");
    return names_a_division(label) &&
           (courses_[column].is_numeric() || courses_[column].is_repeated());
  }

  /// In `Book,Chapter,Verse,Text` the last number is the verse, and a column before it names the
  /// work.
  void take_numbers() {
    if (refused_.contains("verse")) return;
    std::size_t last = columns_["verse"];
    for (std::size_t column = 0; column < size_ && !columns_.has("verse"); ++column) {
      if (columns_.uses[column].empty() && courses_[column].is_numeric() &&
          (is_named_as_verse(column) || is_named_as_division(column) ||
           courses_[column].counts_up_again()) &&
          (last == size_ || !is_named_as_verse(last) || is_named_as_verse(column)))
        last = column;
    }
    if (last == size_ || !take_work(last)) return;
    columns_.uses[last] = is_named_as_division(last) ? "division" : "verse";
    take_first("speaker",
               [&](std::size_t column) { return is_one_of(names_[column], kSpeakerColumns); });
    const std::size_t first = columns_["title"] < last ? columns_["title"] + 1 : 0;
    for (std::size_t column = 0; column < size_; ++column) {
      if (columns_.uses[column].empty() && courses_[column].filled > 0 &&
          (is_named_as_division(column) ||
           (column >= first && column < last && changes_between_runs(column, last))))
        columns_.uses[column] = "division";
      if (columns_.uses[column] == "division") columns_.divisions.push_back(column);
    }
    // The outermost stands farthest from the verse, on whichever side that is.
    if (!columns_.divisions.empty() && columns_.divisions[0] > last)
      std::ranges::reverse(columns_.divisions);
  }

  /// Finds what names the works. Returns false if each row has a title of its own, and so is a
  /// work.
  bool take_work(std::size_t last) {
    const std::size_t title = columns_["title"];
    if (title < size_ && courses_[title].is_repeated()) return true;
    const auto is_words = [&](std::size_t column) { return !courses_[column].is_numeric(); };
    const bool is_sure = is_named_as_verse(last) || is_named_as_division(last);
    std::size_t work = first_free([&](std::size_t column) {
      return is_words(column) && has_word(column, kWorkColumns) &&
             (is_sure || courses_[column].is_repeated());
    });
    if (title < size_) {
      if (work == size_ || !is_sure) return false;
      columns_.uses[title] = "heading";
    }
    if (work == size_)
      work = first_free([&](std::size_t column) {
        return is_words(column) && has_word(column, kNameColumns) && courses_[column].is_repeated();
      });
    for (const bool may_be_constant : {false, true}) {
      if (work < size_) break;
      work = first_free([&](std::size_t column) {
        return column < last && is_words(column) && courses_[column].is_repeated() &&
               !is_named_as_division(column) && !is_one_of(names_[column], kSpeakerColumns) &&
               (may_be_constant || !courses_[column].is_constant());
      });
    }
    if (work < size_) columns_.uses[work] = "title";
    return true;
  }

  /// Whether the column changes inside works, and then mostly where the verses do not count on.
  bool changes_between_runs(std::size_t column, std::size_t verse) const {
    const std::size_t work = columns_["title"];
    std::size_t changes = 0;
    std::size_t inside_runs = 0;
    for (std::size_t row = 1; row < grid_.rows.size(); ++row) {
      if (grid_.cell(row, column) == grid_.cell(row - 1, column) ||
          grid_.cell(row, work) != grid_.cell(row - 1, work))
        continue;
      ++changes;
      const std::uint32_t number = number_in_cell(grid_.cell(row, verse));
      inside_runs += number != 1 && number >= number_in_cell(grid_.cell(row - 1, verse)) ? 1 : 0;
    }
    return 4 * inside_runs < changes;
  }

  bool holds_titles(std::size_t column) const {
    std::unordered_set<std::string_view> distinct;
    std::size_t bytes = 0;
    for (std::size_t row = 0; row < grid_.rows.size(); ++row) {
      const std::string_view cell = grid_.cell(row, column);
      if (!contains(cell, "://") && !cell.empty()) distinct.insert(cell);
      bytes += cell.size();
    }
    return !courses_[column].is_numeric() && 4 * distinct.size() > 3 * grid_.rows.size() &&
           bytes <= kLongestUsualTitle * grid_.rows.size();
  }

  void take_title_and_id() {
    take_first("id", [&](std::size_t column) { return names_[column] == "id"; });
    take_first("title", [&](std::size_t column) {
      return has_word(column, kNameColumns) && holds_titles(column);
    });
    take_first("title", [&](std::size_t column) { return holds_titles(column); });
  }

  const Grid& grid_;
  const std::size_t size_;
  std::vector<std::string> names_;
  std::vector<Course> courses_;
  std::unordered_set<std::string> refused_;  // The uses that the owner says no column has.
  Columns columns_;
};

}  // namespace

std::size_t Columns::operator[](std::string_view use) const {
  return std::ranges::find(uses, use) - uses.begin();
}

Columns choose_columns(const Grid& grid, const ColumnChoices& choices) {
  return ColumnChooser(grid).choose(choices);
}

bool is_field(std::string_view use) {
  return !use.empty() && !is_one_of(use, "text id division heading verse speaker");
}

std::string_view without_zero_fraction(std::string_view cell) {
  const std::string_view whole = cell.substr(0, cell.size() - 2);
  return cell.ends_with(".0") && all_digits(whole) ? whole : cell;
}

std::uint32_t number_in_cell(std::string_view cell) {
  constexpr std::size_t kLongestNumber = 16;
  if (cell.empty() || cell.size() > kLongestNumber) return 0;
  if (!is_ascii_digit(cell[0])) return roman_value(cell);
  cell = without_zero_fraction(cell);
  const bool is_number = cell.find_first_not_of("0123456789.:-") >= cell.size() - 1;
  return is_number ? leading_number(cell.substr(cell.find_last_of(".:") + 1)) : 0;
}

std::string label_of_column(std::string_view column) {
  const std::string name = words_of_column(column);
  std::vector<std::string_view> words = split(name, ' ');
  std::erase_if(words, [](std::string_view word) {
    return is_one_of(word, "number numero num nr no n id index");
  });
  return join(words, " ");
}

}  // namespace verbete
