// Reads JSON and JSON Lines alike, as one value after another. It takes the parser's events and
// builds no tree, so keys keep their order, depth costs no stack, and a fault loses only its row.

#include <nlohmann/json.hpp>

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/clean.h"
#include "corpus/structure/captions.h"
#include "corpus/tables/column_names.h"
#include "corpus/tables/sheet.h"

namespace verbete {
namespace {

/// An iterator that shows its owner how far the parser has read.
struct WatchedCursor {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  reference operator*() const { return *at; }
  WatchedCursor& operator++() {
    *reached = ++at;
    return *this;
  }
  bool operator==(const WatchedCursor& other) const { return at == other.at; }

  const char* at;
  const char** reached;
};

/// The parser's message, without its own count of lines and without the text that it quotes.
std::string cause_in(std::string_view message) {
  message = message.substr(0, message.find("; last read"));
  if (contains(message, "U+000A")) return "a string is not closed on its line";
  const std::size_t dash = message.find(" - ");
  return excerpt(message.substr(dash < message.size() ? dash + 3 : message.find("] ") + 2));
}

class JsonSheetReader final : public nlohmann::json_sax<nlohmann::json> {
 public:
  explicit JsonSheetReader(std::string_view text) : text_(text) {}

  Sheet read() && {
    for (std::size_t at = 0; (at = text_.find_first_not_of(" \t\n,]}", at)) < text_.size();) {
      const bool is_whole =
          nlohmann::json::sax_parse(WatchedCursor{text_.data() + at, &reached_},
                                    WatchedCursor{text_.data() + text_.size(), &reached_}, this,
                                    nlohmann::json::input_format_t::json, /*strict=*/false);
      const std::size_t reached = reached_ - text_.data();
      // The character that the parser refused may itself open the next row.
      at = is_whole ? reached : next_object(std::max(at + 1, reached - 1));
    }
    return std::move(sheet_);
  }

  bool null() override { return true; }
  bool binary(binary_t&) override { return true; }
  bool boolean(bool value) override { return add(value ? "true" : "false"); }
  bool number_integer(number_integer_t value) override { return add(std::to_string(value)); }
  bool number_unsigned(number_unsigned_t value) override { return add(std::to_string(value)); }
  bool number_float(number_float_t, const string_t& written) override { return add(written); }
  bool string(string_t& value) override { return add(clean(std::move(value))); }

  bool key(string_t& name) override {
    if (skipped_depth_ > 0) return true;
    Open& object = open_.back();
    object.key = number_of(single_line(clean(std::move(name))));
    if (sheet_.records[object.record].row == 0) place_by_first_key(object);
    return true;
  }

  bool start_object(std::size_t) override {
    if (is_too_deep()) return true;
    Record record{.line = line()};
    if (!open_.empty())
      std::tie(record.parent, record.container) = std::pair(open_.back().record, open_.back().key);
    open_.push_back({.record = static_cast<std::uint32_t>(sheet_.records.size())});
    sheet_.records.push_back(std::move(record));
    return true;
  }

  bool end_object() override {
    if (skipped_depth_ > 0) return --skipped_depth_, true;
    const Record& record = sheet_.records[open_.back().record];
    open_.pop_back();
    // `"author": {"name": "Ann Reed"}` gives the author.
    if (open_.empty() || record.container == Record::kNone ||
        !is_one_of(field_meant_by(sheet_.keys[record.container]), "author translator genre tags"))
      return true;
    const auto name = std::ranges::find(record.entries, number_of("name"), &Record::Entry::key);
    return name == record.entries.end() || add(name->text);
  }

  bool start_array(std::size_t) override {
    if (is_too_deep()) return true;
    open_.push_back(open_.empty() ? Open{} : Open{open_.back().record, open_.back().key});
    open_.back().is_list = true;
    return true;
  }

  bool end_array() override {
    if (skipped_depth_ > 0) return --skipped_depth_, true;
    const Open list = std::move(open_.back());
    open_.pop_back();
    if (list.record == Record::kNone || list.items.empty()) return true;
    Record::Entry entry = list_entry(list.key, list.items);
    if (open_.back().is_list && lists_divisions(list.key)) {
      add_numbered(list, ++open_.back().lists);
    } else if (open_.back().is_list) {
      open_.back().items.push_back(std::move(entry.text));
    } else if (!trim(entry.text).empty()) {
      sheet_.records[list.record].entries.push_back(std::move(entry));
    }
    return true;
  }

  bool parse_error(std::size_t, const std::string&,
                   const nlohmann::json::exception& error) override {
    // A fault between the objects of a list is no fault of the object that holds the list.
    const bool is_in_a_row = !open_.empty() && open_.back().record != Record::kNone &&
                             (!open_.back().is_list || !open_.back().items.empty());
    Record between{.row = last_row_ + 1, .line = line()};
    Record& record = is_in_a_row ? sheet_.records[open_.back().record] : between;
    record.is_torn = true;
    if (record.row == 0) record.row = between.row;
    sheet_.warn(record, "it is not JSON, and is left out: " + cause_in(error.what()));
    open_.clear();
    skipped_depth_ = 0;
    is_recovering_ = true;
    return false;
  }

 private:
  /// An object or a list that has not ended yet. A list has the record and key of its object.
  struct Open {
    std::uint32_t record = Record::kNone;
    std::uint32_t key = Record::kNone;
    bool is_list = false;
    std::vector<std::string> items;
    std::size_t lists = 0;
  };

  bool add(std::string text) {
    if (skipped_depth_ > 0 || open_.empty() || open_.back().record == Record::kNone) return true;
    Open& open = open_.back();
    if (open.is_list) {
      open.items.push_back(std::move(text));
    } else if (!trim(text).empty()) {
      sheet_.records[open.record].entries.push_back({open.key, std::move(text)});
    }
    return true;
  }

  bool lists_divisions(std::uint32_t key) const {
    const std::string& name = sheet_.keys[key];
    return name.ends_with('s') && names_a_division(name.substr(0, name.size() - 1));
  }

  /// In `"chapters": [["...", "..."], ...]`, the places in the lists are the numbers.
  void add_numbered(const Open& verses, std::size_t number) {
    const std::string plural = sheet_.keys[verses.key];
    const std::uint32_t division = number_of(plural.substr(0, plural.size() - 1));
    for (std::size_t i = 0; i < verses.items.size(); ++i) {
      sheet_.records.push_back({++last_row_,
                                line(),
                                {{division, std::to_string(number)},
                                 {number_of("verse"), std::to_string(i + 1)},
                                 {number_of("text"), verses.items[i]}},
                                verses.record,
                                verses.key});
    }
  }

  /// After a fault the objects around are no longer known, so an object is put beside the last
  /// that began with the same key.
  void place_by_first_key(const Open& object) {
    Record& record = sheet_.records[object.record];
    const auto [like, is_first] = last_by_first_key_.try_emplace(object.key, object.record);
    if (is_recovering_ && open_.size() == 1 && !is_first)
      std::tie(record.parent, record.container) =
          std::pair(sheet_.records[like->second].parent, sheet_.records[like->second].container);
    like->second = object.record;
    record.row = last_row_ = ++rows_by_container_[record.container];
  }

  bool is_too_deep() {
    if (skipped_depth_ == 0 && open_.size() < kMaxJsonDepth) return false;
    if (skipped_depth_++ > 0) return true;
    const auto row = std::ranges::find_if(open_, [](const Open& open) { return !open.is_list; });
    sheet_.warn(row == open_.end() ? Record{last_row_ + 1, line()} : sheet_.records[row->record],
                "it is nested more than " + std::to_string(kMaxJsonDepth) +
                    " deep, and what lies deeper is left out");
    return true;
  }

  /// Where the next object that may be a row opens: first on its line, or as an item of a list.
  std::size_t next_object(std::size_t at) const {
    for (; (at = text_.find('{', at)) < text_.size(); ++at) {
      const std::size_t before = text_.find_last_not_of(" \t", at - 1);
      if (before < at && contains(",[\n", text_.substr(before, 1))) break;
    }
    return at;
  }

  std::uint32_t number_of(const std::string& key) {
    const auto [known, is_new] = numbers_.try_emplace(key, sheet_.keys.size());
    if (is_new) sheet_.keys.push_back(key);
    return known->second;
  }

  /// The line of the last character that was read.
  std::size_t line() {
    const char* last = std::max(counted_, reached_ - 1);
    return line_ += std::count(std::exchange(counted_, last), last, '\n');
  }

  std::string_view text_;
  const char* reached_ = text_.data();
  const char* counted_ = text_.data();
  std::size_t line_ = 1;
  Sheet sheet_;
  std::vector<Open> open_;
  std::size_t skipped_depth_ = 0;
  bool is_recovering_ = false;
  std::size_t last_row_ = 0;
  std::unordered_map<std::string, std::uint32_t> numbers_;
  std::unordered_map<std::uint32_t, std::size_t> rows_by_container_;
  std::unordered_map<std::uint32_t, std::uint32_t> last_by_first_key_;
};

}  // namespace

Sheet read_json_sheet(std::string_view text) { return JsonSheetReader(text).read(); }

}  // namespace verbete
