#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace verbete {

/// A tag, as a quick look at a page finds it before the parser does.
struct HtmlTag {
  std::string name;  ///< In lower case.
  bool closes = false;
  std::size_t begin = 0;
  std::size_t end = 0;
  /// Where markup goes on: at `end`, or past the content of a script, a title or the like.
  std::size_t resume = 0;
};

/// The first tag at or after `at` that is not in a comment.
std::optional<HtmlTag> find_tag(std::string_view html, std::size_t at);

/// Where the next end tag of that name starts, or the end of the page.
std::size_t find_end_tag(std::string_view html, std::size_t at, std::string_view name);

}  // namespace verbete
