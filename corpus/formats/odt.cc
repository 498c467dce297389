#include <map>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/metadata.h"
#include "corpus/formats/format.h"
#include "corpus/markup/styles.h"
#include "corpus/markup/text_builder.h"
#include "corpus/markup/tree.h"
#include "corpus/markup/zip_archive.h"
#include "corpus/structure/divisions.h"

namespace verbete {
namespace {

constexpr std::string_view kUnreadInOdt =
    "note-citation annotation tracked-changes table-of-content ruby-text binary-data hidden-text";
/// These stand beside the text, wherever in a sentence they are anchored.
constexpr std::string_view kShapes =
    "frame custom-shape rect ellipse circle line polyline polygon regular-polygon path connector "
    "caption measure g";

Look read_odt_look(Node style) {
  const Node text = style.child("text-properties");
  Look look;
  if (text.has_attribute("display")) look.is_hidden = text.attribute("display") == "none";
  if (const std::string position = text.attribute("text-position"); !position.empty())
    look.is_raised = position.starts_with("super") || leading_number(position) > 0;
  std::size_t script = 0;
  for (const char* name : {"language", "language-asian", "language-complex"}) {
    if (text.has_attribute(name)) look.languages[script] = text.attribute(name);
    ++script;
  }
  if (style.has_attribute("list-style-name")) look.list = style.attribute("list-style-name");
  return look;
}

void read_odt_level(Node level, ListCounter& counter) {
  const std::uint32_t depth =
      std::clamp(leading_number(level.attribute("level")), 1U, ListCounter::kDepths);
  const std::string format = level.attribute("num-format");
  std::vector<std::string> places;
  const std::uint32_t shown =
      std::clamp(leading_number(level.attribute("display-levels")), 1U, depth);
  for (std::uint32_t each = depth - shown + 1; each <= depth && !format.empty(); ++each)
    places.push_back("%" + std::to_string(each));
  counter.level(depth - 1) = {
      .pattern = level.attribute("num-prefix") + join(places, ".") + level.attribute("num-suffix"),
      .one = format.starts_with("One") ? 'w'
             : format.empty()          ? '1'
                                       : format[0],
      .start =
          level.has_attribute("start-value") ? leading_number(level.attribute("start-value")) : 1};
}

class OdtReader {
 public:
  /// These are the roots of `styles.xml` and `content.xml`.
  OdtReader(Node styles, Node content) {
    define_styles(styles.child("styles"));
    define_styles(content.child("automatic-styles"));
    look_ = defaults_;
    add(content.child("body"));
  }

  Document finish() && {
    Document document = std::move(builder_).finish();
    offer_field(document.metadata, "language", languages_.commonest());
    return document;
  }

 private:
  void define_styles(Node all) {
    for (Node each = all.first_child(); each; each = each.next()) {
      const std::string name = each.attribute("name");
      const std::string family = each.attribute("family");
      if (each.name() == "default-style" && family == "paragraph") defaults_ = read_odt_look(each);
      if (each.name() == "style" && is_one_of(family, "text paragraph"))
        (family == "text" ? text_styles_ : paragraph_styles_)
            .define(name, each.attribute("parent-style-name"), read_odt_look(each));
      if (each.name() == "outline-style") outline_ = name.empty() ? outline_ : name;
      for (const char* kind : {"outline-level-style", "list-level-style-number"})
        each.for_each(kind, [&](Node level) {
          read_odt_level(level, lists_[each.name() == "outline-style" ? outline_ : name]);
        });
    }
  }

  void add(Node node) {
    const std::string_view name = node.name();
    if (name.empty()) return add_text(node.text());
    if (is_one_of(name, kUnreadInOdt) || node.attribute("display") == "none") return;
    if (name == "s" || name == "tab") return builder_.add(" ");
    if (name == "line-break") return builder_.end_line();
    if (name == "note-ref") return builder_.add_raised(node.content());
    if (name == "number") return builder_.add(node.content() + " ");
    if (name == "object" || name == "object-ole")
      return builder_.warn("its embedded part " + excerpt(node.attribute("href")) + " is not read");
    if (name == "note" || is_one_of(name, kShapes)) return add_aside(node);

    Look outer = look_;
    if (name == "p" || name == "h") {
      add_paragraph(node);
    } else {
      if (name == "span") look_ = text_styles_[node.attribute("style-name")].over(look_);
      if (name == "list") enter_list(node);
      if (name == "list-item") item_ = node;
      add_children(node);
    }
    look_ = std::move(outer);
  }

  void add_children(Node node) {
    for (Node child = node.first_child(); child; child = child.next()) add(child);
  }

  void add_text(std::string_view text) {
    if (look_.is_hidden.value_or(false) || text.empty()) return;
    languages_.add(trim(text), look_);
    look_.is_raised.value_or(false) ? builder_.add_raised(text) : builder_.add(text);
  }

  void add_aside(Node aside) {
    if (look_.is_hidden.value_or(false)) return;
    builder_.begin_aside(aside.name() == "note" ? Role::kNote : Role::kNarration);
    for (Node child = aside.first_child(); child; child = child.next()) {
      // A shape's title and description are for screen readers.
      if (!is_one_of(child.name(), "title desc")) add(child);
    }
    builder_.end_aside();
  }

  void enter_list(Node list) {
    look_.depth = look_.depth ? *look_.depth + 1 : 0;
    if (list.has_attribute("style-name")) look_.list = list.attribute("style-name");
  }

  /// A paragraph is numbered if it opens an item of a list. A heading outside one is in the
  /// outline.
  std::string next_number(Node paragraph, const Look& around, std::uint32_t level) {
    const Node item = std::exchange(item_, Node());
    if ((!item && (level == 0 || around.depth)) || paragraph.attribute("is-list-header") == "true")
      return "";
    const std::uint32_t depth = around.depth.value_or(level - 1);
    ListCounter& list = lists_[around.list.value_or(look_.list.value_or(outline_))];
    if (const Node first = item ? item : paragraph; first.has_attribute("start-value"))
      list.restart(depth, leading_number(first.attribute("start-value")));
    return list.next(depth, look_.languages[Look::kWestern].value_or("en"));
  }

  void add_paragraph(Node paragraph) {
    const Look around =
        std::exchange(look_, paragraph_styles_[paragraph.attribute("style-name")].over(defaults_));
    const std::uint32_t level =
        paragraph.name() == "h"
            ? std::clamp(leading_number(paragraph.attribute("outline-level")), 1U, 99U)
            : 0;
    if (level > 0) builder_.begin_heading(level);
    const std::string number = next_number(paragraph, around, level);
    // Some programs write the number out too.
    if (is_read_out(number, level > 0) && !paragraph.child("number")) add_text(number + " ");
    look_.list.reset();
    add_children(paragraph);
    level > 0 ? builder_.end_heading() : builder_.end_paragraph();
  }

  TextBuilder builder_;
  Styles paragraph_styles_;
  Styles text_styles_;
  Look defaults_;
  Look look_;  // Of what is being read. Outside a paragraph, it tells the open list.
  Node item_;  // The item of a list whose first paragraph is yet to come.
  std::string outline_ = "Outline";  // The list that numbers headings.
  std::map<std::string, ListCounter> lists_;
  LanguageTally languages_;
};

}  // namespace

Document read_odt(Source source) {
  ZipArchive archive(std::move(source.bytes), source.inflate_budget);
  const std::string manifest = "META-INF/manifest.xml";
  if (archive.has(manifest) && contains(archive.read(manifest), "encryption-data"))
    throw InputError("it is encrypted; save it again without a password");
  const MarkupTree content = read_xml_member(archive, "content.xml");
  const MarkupTree styles =
      archive.has("styles.xml") ? read_xml_member(archive, "styles.xml") : content;
  Document document = OdtReader(styles.root(), content.root()).finish();
  document.encoding = "UTF-8";
  if (archive.has("meta.xml")) {
    const MarkupTree meta = read_xml_member(archive, "meta.xml");
    offer_field(document.metadata, "title", meta.root().find("title").content());
    offer_field(document.metadata, "author", meta.root().find("initial-creator").content());
    offer_field(document.metadata, "author", meta.root().find("creator").content());
    offer_field(document.metadata, "language", meta.root().find("language").content());
  }
  set_title_apart(document, false);
  return document;
}

}  // namespace verbete
