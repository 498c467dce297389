#pragma once

#include <functional>
#include <string>

#include "corpus/markup/text_builder.h"
#include "corpus/markup/tree.h"

namespace verbete {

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
