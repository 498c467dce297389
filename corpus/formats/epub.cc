#include <charconv>
#include <filesystem>
#include <map>
#include <set>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/decode/metadata.h"
#include "corpus/formats/format.h"
#include "corpus/markup/html_text.h"
#include "corpus/markup/zip_archive.h"

namespace verbete {
namespace {

/// The member that `href`, a URL relative to the member `base`, points at.
std::string resolve(const std::string& base, std::string_view href) {
  href = href.substr(0, href.find('#'));
  std::string path;
  for (std::size_t at = 0; at < href.size(); ++at) {
    unsigned char byte = href[at];
    const std::string_view digits = href.substr(at + 1, 2);
    if (byte == '%' && digits.size() == 2 &&
        std::from_chars(digits.begin(), digits.end(), byte, 16).ptr == digits.end()) {
      at += 2;
    }
    path += static_cast<char>(byte);
  }
  const auto member = (std::filesystem::path(base).parent_path() / path).lexically_normal();
  return to_clean_text(member.relative_path().string());
}

/// Fonts are often listed here too, and do no harm.
std::set<std::string> encrypted_members(ZipArchive& archive) {
  const std::string list = "META-INF/encryption.xml";
  std::set<std::string> members;
  if (!archive.has(list)) return members;
  read_xml_member(archive, list).root().for_each("CipherReference", [&](Node reference) {
    members.insert(resolve("", reference.attribute("URI")));
  });
  return members;
}

void read_package_metadata(Node package, Metadata& metadata) {
  const Node fields = package.child("metadata");
  Metadata found;
  offer_field(found, "title", fields.find("title").content());
  offer_field(found, "author", fields.find("creator").content());
  offer_field(found, "language", fields.find("language").content());
  // Gutenberg's date is the day it released the file, not the year of the work.
  if (!contains(fields.find("identifier").content(), "gutenberg.org")) {
    fields.for_each("date", [&](Node date) {
      if (is_one_of(date.attribute("event"), "modification conversion")) return;
      offer_field(found, "year", date.content());
    });
  }
  found.merge(metadata);
  metadata = std::move(found);
}

}  // namespace

Document read_epub(Source source) {
  ZipArchive archive(std::move(source.bytes), source.inflate_budget);
  const std::string package_name = to_clean_text(read_xml_member(archive, "META-INF/container.xml")
                                                     .root()
                                                     .find("rootfile")
                                                     .attribute("full-path"));
  const MarkupTree package = read_xml_member(archive, package_name);
  const std::set<std::string> encrypted = encrypted_members(archive);

  std::map<std::string, Node> items;
  package.root().child("manifest").for_each("item", [&](Node item) {
    items[item.attribute("id")] = item;
  });

  TextBuilder builder;
  std::vector<std::string> warnings;
  package.root().child("spine").for_each("itemref", [&](Node reference) {
    const Node item = items[reference.attribute("idref")];
    if (!item) throw InputError("it is damaged: its spine names an item that it does not list");
    if (is_one_of("nav", item.attribute("properties")) ||
        item.attribute("media-type").starts_with("image/")) {
      return;
    }
    const std::string name = resolve(package_name, item.attribute("href"));
    if (encrypted.contains(name)) throw InputError("it is encrypted (DRM)");
    const Decoded chapter = decode_markup(archive.read(name));
    if (!chapter.warning.empty()) warnings.push_back(name + ", " + chapter.warning);
    add_html(MarkupTree::from_xhtml(chapter.text).root(), builder);
  });

  Document document = std::move(builder).finish();
  read_package_metadata(package.root(), document.metadata);
  document.encoding = "UTF-8";
  document.warnings = std::move(warnings);
  return document;
}

}  // namespace verbete
