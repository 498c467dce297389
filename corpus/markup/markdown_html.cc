// md4c reads CommonMark. What pandoc and the generators of sites add to that is rewritten first,
// except where md4c says that there is code.

#include "corpus/markup/markdown_html.h"

#include <md4c-html.h>

#include <algorithm>
#include <functional>
#include <map>
#include <utility>
#include <vector>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/markup/html_text.h"

namespace verbete {
namespace {

constexpr unsigned kDialect = MD_FLAG_TABLES | MD_FLAG_STRIKETHROUGH;
constexpr std::size_t kLongestBraces = 1000;

/// For each byte, whether it is in a span of code or between fences.
std::vector<bool> find_code(std::string_view text) {
  struct Search {
    std::string_view text;
    std::vector<bool> is_code;
    bool is_indented = false;  // So are a note's later paragraphs, and many poems.
  } search{text, std::vector<bool>(text.size())};
  if (!contains(text, "`") && !contains(text, "~~~")) return std::move(search.is_code);
  const auto ignore = [](auto, void*, void*) { return 0; };
  const MD_PARSER parser{
      .flags = kDialect,
      .enter_block =
          [](MD_BLOCKTYPE type, void* detail, void* self) {
            static_cast<Search*>(self)->is_indented =
                type == MD_BLOCK_CODE &&
                static_cast<MD_BLOCK_CODE_DETAIL*>(detail)->fence_char == 0;
            return 0;
          },
      .leave_block = ignore,
      .enter_span = ignore,
      .leave_span = ignore,
      .text =
          [](MD_TEXTTYPE type, const MD_CHAR* start, MD_SIZE size, void* self) {
            Search& found = *static_cast<Search*>(self);
            // Line ends and indents are md4c's own strings, which lie elsewhere.
            const bool is_ours = std::less_equal()(found.text.data(), start) &&
                                 std::less()(start, found.text.data() + found.text.size());
            if (type == MD_TEXT_CODE && !found.is_indented && is_ours)
              std::fill_n(found.is_code.begin() + (start - found.text.data()), size, true);
            return 0;
          }};
  md_parse(text.data(), static_cast<MD_SIZE>(text.size()), &parser, &search);
  return std::move(search.is_code);
}

/// The size of the attributes (`{#id .wide}`, `{:.poem}`, `{width=50%}`) or the tag of Liquid or
/// Hugo that `rest` begins with, or 0.
std::size_t braces_size(std::string_view rest) {
  if (!rest.starts_with('{')) return 0;
  rest = rest.substr(0, kLongestBraces);
  if (const std::string_view end = "{% endcomment %}";
      rest.starts_with("{% comment") && contains(rest, end))
    return rest.find(end) + end.size();
  const std::string_view inside = trim(rest.substr(1, 30));
  const std::size_t name =
      std::min(inside.find_first_not_of("abcdefghijklmnopqrstuvwxyz-"), inside.size());
  const bool is_attributes = rest.starts_with("{:") || rest.starts_with("{-}") ||
                             (inside.size() > 1 && contains("#.", inside.substr(0, 1)) &&
                              (is_ascii_letter(inside[1]) || !is_ascii(inside[1]))) ||
                             (name > 1 && inside.substr(name).starts_with('=') &&
                              !contains(rest.substr(0, rest.find_first_of("}\"")), ","));
  const std::string_view closer = rest.starts_with("{%")   ? "%}"
                                  : rest.starts_with("{{") ? "}}"
                                                           : "}";
  const std::size_t end =
      is_attributes || closer != "}" ? rest.find(closer, 2) : std::string_view::npos;
  return end == std::string_view::npos || contains(rest.substr(0, end), "\n\n")
             ? 0
             : end + closer.size();
}

/// The size of the footnote's label that `rest` begins with, or 0.
std::size_t note_label_size(std::string_view rest) {
  const std::size_t end =
      rest.starts_with("[^") ? rest.substr(0, 40).find_first_of("] \n") : std::string_view::npos;
  return end != std::string_view::npos && rest[end] == ']' ? end + 1 : 0;
}

class Rewriter {
 public:
  explicit Rewriter(std::string_view text) : text_(text), is_code_(find_code(text)) {}

  std::string to_commonmark() && {
    while (at_ < text_.size()) {
      const std::string_view line = text_.substr(at_, text_.find('\n', at_) - at_);
      if (!is_code_[at_]) open_line(line);
      copy_line(line.starts_with('#'));
      after_blank_ = trim(line).empty();
    }
    return std::move(out_);
  }

 private:
  /// A footnote runs from its label to the next paragraph that is not indented.
  void open_line(std::string_view line) {
    const std::size_t label = note_label_size(line);
    const bool opens_note = label > 0 && line.substr(label).starts_with(':');
    if (in_note_ && (opens_note || (after_blank_ && !line.empty() && !is_ascii_space(line[0])))) {
      out_ += "\n</div>\n\n";
      in_note_ = false;
    }
    if (opens_note) out_ += "\n<div class=\"footnote\">\n\n";
    in_note_ = in_note_ || opens_note;
    if (in_note_) at_ = offset_in(text_, trim(line.substr(opens_note ? label + 1 : 0)));
    if (after_blank_ || opens_note) brackets_.clear();
    // A line of markup alone must not end its paragraph, as an empty one would.
    if (trim(line).starts_with(":::") ||
        (!trim(line).empty() && braces_size(trim(line)) == trim(line).size())) {
      at_ = offset_in(text_, line) + line.size();
      skips_line_end_ = true;
    }
  }

  void copy_line(bool is_heading) {
    while (at_ < text_.size() && text_[at_] != '\n') {
      if (!is_code_[at_] && rewrite_sign(is_heading)) continue;
      const std::size_t start = at_;
      const bool escapes = text_[at_] == '\\' && at_ + 1 < text_.size() && text_[at_ + 1] != '\n';
      at_ += escapes ? 2 : 1;
      while (at_ < text_.size() && !is_sign(text_[at_])) ++at_;
      out_ += text_.substr(start, at_ - start);
    }
    if (!std::exchange(skips_line_end_, false)) out_ += '\n';
    ++at_;
  }

  static bool is_sign(char c) { return c == '\n' || c == '{' || (c >= '[' && c <= ']'); }

  /// Returns whether it took anything of the text.
  bool rewrite_sign(bool is_heading) {
    const std::string_view rest = text_.substr(at_);
    std::size_t taken = std::max(braces_size(rest), note_label_size(rest));
    if (const std::size_t id = rest.substr(0, taken).find('#');
        id < 4 && rest[0] == '{' && is_heading)
      out_.append("<a id=\"")
          .append(rest.substr(id + 1, rest.find_first_of(" }\"<", id) - id - 1))
          .append("\"></a>");
    if (taken == 0 && rest[0] == '[')
      brackets_.push_back({out_.size(), out_.ends_with('^') && !out_.ends_with("\\^")});
    if (rest[0] == ']' && !brackets_.empty() && close_bracket(rest)) taken = 1;
    at_ += taken;
    return taken > 0;
  }

  /// Rewrites pandoc's `^[note]` and `[span]{.class}`. Returns whether this ends either.
  bool close_bracket(std::string_view rest) {
    const auto [start, is_note] = brackets_.back();
    brackets_.pop_back();
    if (is_note) {
      out_.replace(start - 1, 2, "<span class=\"footnote\">").append("</span>");
      return true;
    }
    const bool is_span =
        !rest.starts_with("]{{") && !rest.starts_with("]{%") && braces_size(rest.substr(1)) > 0;
    if (is_span) out_.erase(start, 1);
    return is_span;
  }

  std::string_view text_;
  std::vector<bool> is_code_;
  std::size_t at_ = 0;
  std::string out_;
  // Where each open bracket is in `out_`, and whether a caret stands before it.
  std::vector<std::pair<std::size_t, bool>> brackets_;
  bool in_note_ = false;
  bool after_blank_ = true;
  bool skips_line_end_ = false;
};

/// Makes text of a tag such as `<title>` that is never closed, or it would hide all that follows.
std::string without_stray_tags(const std::string& html) {
  std::vector<std::pair<std::string, std::size_t>> open;
  std::map<std::string, int> times_open;
  std::vector<std::size_t> strays;
  const auto close_last = [&](bool is_stray) {
    const auto& [name, start] = open.back();
    if (is_stray &&
        (is_one_of(name, kUnreadInHtml) || is_one_of(name, "xmp plaintext math dialog")) &&
        name != "rt" && name != "rp")
      strays.push_back(start);
    --times_open[name];
    open.pop_back();
  };
  for (auto at = html.find('<'); at < html.size(); at = html.find('<', at + 1)) {
    const bool closes = html[at + 1] == '/';
    const std::string_view rest = std::string_view(html).substr(at + 1 + closes, 20);
    const std::string name = ascii_lower(rest.substr(0, rest.find_first_of(" \t\n/>")));
    if (!closes) {
      ++times_open[open.emplace_back(name, at).first];
    } else if (times_open[name] > 0) {
      while (open.back().first != name) close_last(true);
      close_last(false);
    }
  }
  while (!open.empty()) close_last(true);
  std::ranges::sort(strays);
  std::string safe;
  std::size_t done = 0;
  for (const std::size_t stray : strays) {
    safe.append(html, done, stray - done).append("&lt;");
    done = stray + 1;
  }
  return safe.append(html, done);
}

}  // namespace

std::string markdown_to_html(std::string_view markdown) {
  const std::string commonmark = Rewriter(markdown).to_commonmark();
  std::string html = "<body>";
  const auto append = [](const MD_CHAR* text, MD_SIZE size, void* out) {
    static_cast<std::string*>(out)->append(text, size);
  };
  if (md_html(commonmark.data(), static_cast<MD_SIZE>(commonmark.size()), append, &html, kDialect,
              0) != 0)
    throw InputError("its Markdown cannot be read");
  return contains(markdown, "<") ? without_stray_tags(html) : html;
}

}  // namespace verbete
