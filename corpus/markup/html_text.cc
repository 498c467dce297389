#include "corpus/markup/html_text.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/encoding.h"
#include "corpus/structure/note_marks.h"

namespace verbete {
namespace {

constexpr std::string_view kHtmlBlocks =
    "p div section article main header footer aside blockquote address figure figcaption ul ol li "
    "menu dir dl dt dd table caption tr pre xmp listing hr center form fieldset legend details "
    "summary dialog hgroup body";

/// The attributes that say what an element is for.
struct Purpose {
  explicit Purpose(Node element)
      : classes(ascii_lower(element.attribute("class"))),
        kinds(element.attribute("type") + " " + element.attribute("role")) {}

  bool is(std::string_view by_kind, std::string_view by_class) const {
    return has_word(kinds, by_kind) || has_word(classes, by_class);
  }
  bool is_note() const {
    return is(
        "footnote footnotes endnote endnotes rearnote rearnotes doc-footnote doc-endnote "
        "doc-endnotes",
        "footnote footnotes endnote endnotes sidenote marginnote");
  }
  bool is_direction() const {
    return is("z3998:stage-direction", "stage stagedir stage-direction");
  }
  bool has_class_with(std::initializer_list<std::string_view> parts) const {
    return std::ranges::any_of(parts, [&](auto part) { return contains(classes, part); });
  }
  /// A label for screen readers, an icon's name, or a link for the site's editors.
  bool is_furniture() const {
    return !classes.empty() && (is("",
                                   "sr-only is-sr-only show-for-sr visuallyhidden skip-link "
                                   "mw-editsection editsection edit-section edit-link") ||
                                has_class_with({"visually-hidden", "screen-reader-",
                                                "material-icons", "material-symbols"}));
  }
  bool is_page() const {
    return is("pagebreak doc-pagebreak", "pagenum pageno x-ebookmaker-pageno");
  }

  std::string classes;
  std::string kinds;
};

/// A number or a sign, raised or in brackets, that links to a place in the book or stands just
/// before its note.
bool is_note_mark(Node element) {
  const bool is_link = element.name() == "a";
  if (!is_link && element.name() != "sup") return false;
  const Node link = is_link ? element : element.child("a");
  const bool links = contains(link.attribute("href"), "#");
  if (!links && (is_link ||
                 !(Purpose(element.next()).is_note() || Purpose(element).has_class_with({"note"}))))
    return false;
  const std::string mark = single_line(element.content());
  const bool is_bracketed = mark.starts_with('[') && mark.ends_with(']');
  const bool is_raised = !is_link || link.child("sup");
  return looks_like_note_mark(mark) ? is_raised || is_bracketed
                                    : is_raised && is_bracketed && mark.size() < 16;
}

/// A font of icons draws a name such as `arrow_back` as a picture, which screen readers skip.
bool is_icon(Node element) {
  if (element.attribute("aria-hidden") != "true" ||
      (element.name() != "i" && !element.has_attribute("class")))
    return false;
  const std::string name(trim(element.content()));
  return name.size() > 2 &&
         std::ranges::all_of(name, [](char c) { return is_ascii_lower(c) || c == '_'; });
}

/// A sign, such as ¶ or #, that links to the heading or the paragraph that it stands beside.
bool is_permalink(Node element) {
  if (element.name() != "a" || !contains(element.attribute("href"), "#")) return false;
  const std::string sign = single_line(to_clean_text(element.content()));
  return !sign.empty() &&
         (is_one_of(sign, "¶ # § 🔗 ⚓ ∞ \u200B") || element.attribute("aria-hidden") == "true");
}

bool is_hidden_element(Node element) {
  if (element.has_attribute("hidden") && element.attribute("hidden") != "until-found") return true;
  std::string style = ascii_lower(element.attribute("style"));
  std::erase_if(style, is_ascii_space);
  return contains(style, "display:none") || contains(style, "visibility:hidden") ||
         (element.name() == "dialog" && !element.has_attribute("open"));
}

/// `xii` of "[Pg xii]".
std::string page_label(Node element) {
  for (const std::string& given :
       {element.attribute("title"), element.attribute("aria-label"), element.content(),
        element.attribute("id"), element.child("a").attribute("id")}) {
    const std::string text = to_clean_text(given);
    std::size_t end = text.size();
    while (end > 0 && !is_letter_or_digit(character_before(text, end)))
      end = character_start(text, end - 1);
    std::string_view label = letters_before(text, end);
    for (const std::string_view prefix : {"page", "Page", "pg", "Pg", "p"})
      label.remove_prefix(label.starts_with(prefix) ? prefix.size() : 0);
    if (!label.empty()) return std::string(label);
  }
  return {};
}

/// A chapter's first letter, perhaps after a quotation mark.
bool is_initial(std::string_view text) {
  const std::string line = single_line(to_clean_text(std::string(text)));
  return count_characters(line) <= 2 && count_characters(letters_before(line, line.size())) == 1;
}

/// Whether all that the element holds is one text, perhaps in bold or the like.
bool is_one_text(Node element) {
  const Node only = element.first_child();
  return !only.next() &&
         (is_one_of(only.name(), "b i em strong small font") ? is_one_text(only)
                                                             : !only.text().empty());
}

/// `node` if it is an element, or else the next that is.
Node element_from(Node node) {
  while (node && node.name().empty()) node = node.next();
  return node;
}

bool names_a_speaker(Node cell) {
  return cell && (Purpose(cell).is("z3998:persona", "speaker") ||
                  Purpose(cell.child("b")).is("z3998:persona", ""));
}

class HtmlReader {
 public:
  HtmlReader(TextBuilder& builder, const HtmlReading& reading)
      : builder_(builder), reading_(reading) {}

  void add(Node node) {
    const std::string_view name = node.name();
    if (name.empty()) return add_text(node.text());
    if (is_one_of(name, kUnreadInHtml) || (reading_.skips && reading_.skips(node))) return;
    const Purpose purpose(node);
    if (purpose.is_page()) {
      // A book's own list of pages, which is heard last, has the last word.
      builder_.begin_page(page_label(node));
      note_anchor(node);
      return node.for_each("a", [&](Node link) { note_anchor(link); });
    }
    note_anchor(node);
    // Marks and numbers are left out because they sit inside sentences, even words.
    if (is_note_mark(node) || is_permalink(node) || is_icon(node) || purpose.is_furniture() ||
        (is_hidden_element(node) && !purpose.is_note()) ||
        (!in_heading_ && purpose.is("doc-backlink backlink", "")) ||
        purpose.is("navigation doc-toc toc noteref doc-noteref",
                   "sdfootnotesym sdendnotesym "
                   "fnanchor footnote-ref footnote-backref headerlink pagination linenos linenum "
                   "lineno linenumber line-number lnum")) {
      return;
    }
    if (name == "br") return builder_.end_line();
    if (name == "img")
      return is_initial(node.attribute("alt")) ? builder_.add_initial(node.attribute("alt"))
                                               : void();
    if (purpose.is("", "dropcap drop-cap lettrine initial") && is_initial(node.content()))
      return builder_.add_initial(trim(node.content()));
    if ((name == "sup" || purpose.is("", "verse-num versenum verse-number")) && is_one_text(node))
      return builder_.add_raised(node.content());
    if (name.size() == 2 && name[0] == 'h' && name[1] >= '1' && name[1] <= '6')
      return add_heading(node);
    if (purpose.is_note() && is_one_of(name, "span i em b small cite font sup a")) {
      builder_.begin_aside();
      add_children(node);
      return builder_.end_aside();
    }
    if (name == "tr" && names_a_speaker(element_from(node.first_child()))) return add_speech(node);
    add_element(node, purpose);
  }

 private:
  void add_text(std::string_view text) {
    if (!trim(text).empty()) anchor_.clear();
    preformatted_ > 0 ? builder_.add_preformatted(text) : builder_.add(text);
  }

  void add_children(Node node) {
    for (Node child = node.first_child(); child; child = child.next()) add(child);
  }

  static std::string anchor_of(Node element) {
    return element.name() == "a" && !element.has_attribute("id") ? element.attribute("name")
                                                                 : element.attribute("id");
  }

  void note_anchor(Node element) {
    std::string anchor = anchor_of(element);
    if (anchor.empty()) return;
    if (reading_.reach) reading_.reach(anchor);
    if (is_one_of(element.name(), "a section span") || element.name()[0] == 'h' ||
        has_word(element.attribute("class"), "section chapter"))
      anchor_ = std::move(anchor);
  }

  /// The first anchor of `element` or of those inside it, other than that of a note's mark.
  static std::string anchor_within(Node element) {
    if (element.name().empty() || is_note_mark(element)) return {};
    std::string anchor = anchor_of(element);
    for (Node child = element.first_child(); child && anchor.empty(); child = child.next())
      anchor = anchor_within(child);
    return anchor;
  }

  /// Its anchor may be its own, inside it, just before it, or on an empty link just after it.
  void add_heading(Node heading) {
    std::string anchor = anchor_within(heading);
    const Node after = element_from(heading.next());
    if (anchor.empty()) anchor = anchor_;
    if (anchor.empty() && after.name() == "a" && trim(after.content()).empty())
      anchor = anchor_of(after);
    builder_.begin_heading(reading_.base_level + (heading.name()[1] - '0'), anchor);
    const bool was_in_heading = std::exchange(in_heading_, true);
    add_children(heading);
    in_heading_ = was_in_heading;
    builder_.end_heading();
  }

  /// A play may be set as a table, with a row for each speech.
  void add_speech(Node row) {
    const Node cell = element_from(row.first_child());
    const std::string label = text_of(cell, [](Node part) { return Purpose(part).is_direction(); });
    std::string names = label;
    for (const std::string_view link : {"\n", " and ", " e ", " y ", " et ", " und ", " & "})
      replace_all(names, link, ",");
    const std::vector<std::string_view> each = split(names, ',');
    builder_.end_paragraph();
    builder_.begin_role(Role::kSpeaker);
    add(cell);
    builder_.end_role();
    builder_.begin_role(Role::kDialogue, label, {each.begin(), each.end()});
    for (Node words = cell.next(); words; words = words.next()) add(words);
    builder_.end_role();
    builder_.end_paragraph();
  }

  void add_element(Node node, const Purpose& purpose) {
    const std::string_view name = node.name();
    const bool is_verse =
        name == "div" && purpose.is("", "verse line") && !node.find("br") && !node.find("p");
    const auto mark_edge = [&] {
      if (is_verse) return builder_.end_line();
      if (is_one_of(name, kHtmlBlocks)) return builder_.end_paragraph();
      if (name == "td" || name == "th") builder_.add(" ");
      if (is_one_of(name, "mrow mtext mn")) builder_.part_words();
    };
    const std::optional<Role> role =
        purpose.is_note() ? Role::kNote
        : purpose.is("", "toc toctree-wrapper") || node.attribute("id") == "markdown-toc"
            ? Role::kContents
        : purpose.is_direction() ? std::optional(Role::kStage)
                                 : std::nullopt;
    mark_edge();
    if (role) builder_.begin_role(*role);
    preformatted_ += name == "pre";
    add_children(node);
    preformatted_ -= name == "pre";
    if (role) builder_.end_role();
    mark_edge();
  }

  TextBuilder& builder_;
  const HtmlReading& reading_;
  std::string anchor_;  // The last, if no text has come since.
  int preformatted_ = 0;
  bool in_heading_ = false;  // There a link back to the contents holds the title itself.
};

}  // namespace

bool has_word(std::string_view list, std::string_view words) {
  for (list = trim(list); !list.empty(); list = trim(list)) {
    const std::string_view word = list.substr(0, list.find_first_of(" \t\n"));
    if (is_one_of(word, words)) return true;
    list.remove_prefix(word.size());
  }
  return false;
}

std::string text_of(Node node, const std::function<bool(Node)>& skips) {
  TextBuilder builder;
  add_html(node, builder, {.skips = skips});
  return std::string(trim(std::move(builder).finish().text));
}

void add_html(Node node, TextBuilder& builder, const HtmlReading& reading) {
  HtmlReader(builder, reading).add(node);
  builder.end_paragraph();
}

}  // namespace verbete
