#pragma once

#include <string>
#include <string_view>

namespace verbete {

/// Writes HTML or XML. Markup can only be a literal, and whatever fills it in is escaped, so no
/// text of a book can become markup. An attribute's value must stand in double quotes.
class Html {
 public:
  /// A literal with a `{}` for each of so many values.
  template <std::size_t kValues>
  struct Markup {
    consteval Markup(const char* literal) : text(literal) {  // NOLINT(*-explicit-*)
      std::size_t blanks = 0;
      for (auto at = text.find("{}"); at < text.size(); at = text.find("{}", at + 2)) ++blanks;
      if (blanks != kValues) throw "the markup has another number of blanks";
    }
    std::string_view text;
  };

  /// The values are texts and whole numbers.
  template <class... Values>
  Html& write(Markup<sizeof...(Values)> markup, const Values&... values) {
    (fill_blank(markup.text, values), ...);
    bytes_ += markup.text;
    return *this;
  }

  void reserve(std::size_t bytes) { bytes_.reserve(bytes_.size() + bytes); }
  std::string finish() && { return std::move(bytes_); }

 private:
  /// These write `rest` up to its first blank, fill that, and leave what follows it.
  void fill_blank(std::string_view& rest, std::string_view text);
  void fill_blank(std::string_view& rest, std::size_t number);

  std::string bytes_;
};

}  // namespace verbete
