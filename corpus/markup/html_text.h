#pragma once

#include <functional>
#include <string>

#include "corpus/markup/text_builder.h"
#include "corpus/markup/tree.h"

namespace verbete {

/// The elements whose content is not read.
inline constexpr std::string_view kUnreadInHtml =
    "title script style nav template noscript noembed noframes svg select datalist button "
    "textarea iframe object audio video canvas rt rp annotation annotation-xml";

struct HtmlReading {
  /// Added to the levels of the headings.
  std::uint32_t base_level = 0;
  /// Whether to leave out an element that a browser would show.
  std::function<bool(Node)> skips = nullptr;
  /// Is told of each `id` as the text reaches it.
  std::function<void(const std::string&)> reach = nullptr;
};

/// Adds what a reader of the page would read: no head, script, navigation or hidden text.
void add_html(Node node, TextBuilder& builder, const HtmlReading& reading = {});

/// What add_html() would add, without the last line's end.
std::string text_of(Node node, const std::function<bool(Node)>& skips = nullptr);

/// Whether one of the space-separated words of `list` is among `words`.
bool has_word(std::string_view list, std::string_view words);

}  // namespace verbete
