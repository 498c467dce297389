#include "corpus/markup/word_styles.h"

#include <utility>

#include "corpus/base/ascii.h"

namespace verbete {
namespace {

std::string setting(Node properties, std::string_view name) {
  return properties.child(name).attribute("val");
}

/// From 1; 0 for body text.
std::uint32_t level_in(std::string_view digit, char first) {
  return digit.size() == 1 && digit[0] >= first && digit[0] < first + 9 ? digit[0] - first + 1 : 0;
}

Look read_word_look(Node paragraph, Node run) {
  Look look;
  if (run.child("vanish")) look.is_hidden = !is_one_of(setting(run, "vanish"), "0 false off");
  if (run.child("vertAlign")) look.is_raised = setting(run, "vertAlign") == "superscript";
  if (const Node fonts = run.child("rFonts"); fonts.has_attribute("ascii"))
    look.is_symbol = fonts.attribute("ascii") == "Symbol";
  std::size_t script = 0;
  for (const char* name : {"val", "eastAsia", "bidi"}) {
    if (run.child("lang").has_attribute(name))
      look.languages[script] = run.child("lang").attribute(name);
    ++script;
  }
  if (paragraph.child("outlineLvl")) look.level = level_in(setting(paragraph, "outlineLvl"), '0');
  const Node numbers = paragraph.child("numPr");
  if (numbers.child("numId")) look.list = setting(numbers, "numId");
  if (numbers.child("ilvl")) look.depth = leading_number(setting(numbers, "ilvl"));
  return look;
}

void read_word_level(Node level, ListCounter& counter) {
  const std::string format = setting(level, "numFmt");
  counter.level(leading_number(level.attribute("ilvl"))) = {
      .pattern = format == "bullet" ? "" : setting(level, "lvlText"),
      .one = format == "upperRoman"     ? 'I'
             : format == "lowerRoman"   ? 'i'
             : format == "upperLetter"  ? 'A'
             : format == "lowerLetter"  ? 'a'
             : format == "cardinalText" ? 'w'
             : format == "none"         ? '\0'
                                        : '1',
      .start = level.child("start") ? leading_number(setting(level, "start")) : 1};
}

}  // namespace

WordStyles::WordStyles(Node styles, Node numbering)
    : defaults_(read_word_look(Node(), styles.child("docDefaults").find("rPr"))) {
  // A file may use Word's headings without defining them.
  for (std::uint32_t level = 1; level <= 9; ++level)
    styles_.define("Heading" + std::to_string(level), "", {.level = level});
  read_lists(numbering);
  styles.for_each("style", [&](Node style) {
    const std::string id = style.attribute("styleId");
    Look look = read_word_look(style.child("pPr"), style.child("rPr"));
    // A style's id is in the user's language, but a built-in style's name is always English.
    const std::string name = ascii_lower(setting(style, "name"));
    if (!look.level && name.starts_with("heading ")) look.level = level_in(name.substr(8), '1');
    if (name.starts_with("toc ")) look.is_entry = true;
    if (style.attribute("type") == "paragraph" && is_one_of(style.attribute("default"), "1 true"))
      usual_style_ = id;
    styles_.define(id, setting(style, "basedOn"), look.over(styles_[id]));
  });
}

void WordStyles::read_lists(Node numbering) {
  numbering.for_each("abstractNum", [&](Node design) {
    ListCounter& counter = counters_[design.attribute("abstractNumId")];
    design.for_each("lvl", [&](Node level) {
      read_word_level(level, counter);
      // A style may leave it to the list to say at what depth it stands.
      if (const std::string id = setting(level, "pStyle"); !id.empty())
        styles_.define(id, "",
                       Look{.depth = leading_number(level.attribute("ilvl"))}.over(styles_[id]));
    });
  });
  numbering.for_each("num", [&](Node each) {
    List& list = lists_[each.attribute("numId")];
    list.counter = setting(each, "abstractNumId");
    each.for_each("lvlOverride", [&](Node change) {
      if (change.child("startOverride"))
        list.restarts[leading_number(change.attribute("ilvl"))] =
            leading_number(setting(change, "startOverride"));
      if (!change.child("lvl")) return;
      const std::string own = "list " + each.attribute("numId");
      counters_[own] = counters_[std::exchange(list.counter, own)];
      read_word_level(change.child("lvl"), counters_[own]);
    });
  });
}

Look WordStyles::of_paragraph(Node paragraph) {
  const Node own = paragraph.child("pPr");
  const std::string style = own.child("pStyle") ? setting(own, "pStyle") : usual_style_;
  return read_word_look(own, Node()).over(styles_[style]).over(defaults_);
}

Look WordStyles::of_run(Node run, const Look& paragraph) {
  const Node own = run.child("rPr");
  return own ? read_word_look(Node(), own).over(styles_[setting(own, "rStyle")]).over(paragraph)
             : paragraph;
}

std::string WordStyles::next_number(const Look& paragraph) {
  const auto list = lists_.find(paragraph.list.value_or("0"));
  if (list == lists_.end()) return "";
  ListCounter& counter = counters_[list->second.counter];
  for (const auto& [depth, number] : std::exchange(list->second.restarts, {}))
    counter.restart(depth, number);
  return counter.next(paragraph.depth.value_or(0),
                      paragraph.languages[Look::kWestern].value_or("en"));
}

}  // namespace verbete
