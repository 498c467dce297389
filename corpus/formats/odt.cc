#include <set>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/metadata.h"
#include "corpus/formats/format.h"
#include "corpus/markup/text_builder.h"
#include "corpus/markup/tree.h"
#include "corpus/markup/zip_archive.h"
#include "corpus/structure/divisions.h"

namespace verbete {
namespace {

constexpr std::string_view kUnreadInOdt =
    "note-citation annotation tracked-changes table-of-content ruby-text title desc binary-data "
    "hidden-text";

class OdtReader {
 public:
  explicit OdtReader(Node content) {
    content.child("automatic-styles").for_each("style", [&](Node style) {
      const Node properties = style.child("text-properties");
      if (properties.attribute("display") == "none") hidden_styles_.insert(style.attribute("name"));
      if (properties.attribute("text-position").starts_with("super"))
        raised_styles_.insert(style.attribute("name"));
    });
    add(content.child("body"));
  }

  Document finish() && { return std::move(builder_).finish(); }

 private:
  void add(Node node) {
    const std::string_view name = node.name();
    if (name.empty()) return builder_.add(node.text());
    if (is_one_of(name, kUnreadInOdt) || node.attribute("display") == "none" ||
        hidden_styles_.contains(node.attribute("style-name")))
      return;
    if (name == "s" || name == "tab") return builder_.add(" ");
    if (name == "line-break") return builder_.end_line();
    if (name == "number") return builder_.add(node.content() + " ");
    if (name == "span" && raised_styles_.contains(node.attribute("style-name")) &&
        !node.find("note"))
      return builder_.add_raised(node.content());
    if (name == "object" || name == "object-ole")
      return builder_.warn("its embedded part " + excerpt(node.attribute("href")) + " is not read");

    const bool is_aside = name == "note" || name == "text-box";
    if (is_aside) builder_.begin_aside(name == "note" ? Role::kNote : Role::kNarration);
    if (name == "h") {
      const std::string level = node.attribute("outline-level");
      builder_.begin_heading(all_digits(level) && level.size() < 3 ? std::max(1, std::stoi(level))
                                                                   : 1);
    }
    for (Node child = node.first_child(); child; child = child.next()) add(child);
    if (name == "h") builder_.end_heading();
    if (name == "p") builder_.end_paragraph();
    if (is_aside) builder_.end_aside();
  }

  TextBuilder builder_;
  std::set<std::string> hidden_styles_;
  std::set<std::string> raised_styles_;
};

}  // namespace

Document read_odt(Source source) {
  ZipArchive archive(std::move(source.bytes), source.inflate_budget);
  const std::string manifest = "META-INF/manifest.xml";
  if (archive.has(manifest) && contains(archive.read(manifest), "encryption-data"))
    throw InputError("it is encrypted; save it again without a password");
  Document document = OdtReader(read_xml_member(archive, "content.xml").root()).finish();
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
