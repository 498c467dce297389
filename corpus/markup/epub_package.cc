#include "corpus/markup/epub_package.h"

#include <algorithm>
#include <charconv>
#include <filesystem>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/metadata.h"
#include "corpus/markup/html_text.h"

namespace verbete {
namespace {

std::string percent_decoded(std::string_view text) {
  std::string decoded;
  for (std::size_t at = 0; at < text.size(); ++at) {
    unsigned char byte = text[at];
    unsigned char meant = 0;
    const std::string_view digits = text.substr(at + 1, 2);
    if (byte == '%' && digits.size() == 2 &&
        std::from_chars(digits.begin(), digits.end(), meant, 16).ptr == digits.end()) {
      byte = meant;
      at += 2;
    }
    decoded += static_cast<char>(byte);
  }
  return decoded;
}

/// The member that `href`, a URL relative to the member `base`, points at.
std::string resolve(const std::string& base, std::string_view href) {
  const std::string path = percent_decoded(href.substr(0, href.find('#')));
  const auto member = (std::filesystem::path(base).parent_path() / path).lexically_normal();
  return to_clean_text(member.relative_path().string());
}

MarkupTree require_xml(const MemberReader& read, const std::string& name) {
  std::optional<std::string> bytes = read(name);
  if (!bytes) throw InputError("it is damaged: it has no " + name);
  return parse_xml_member(name, std::move(*bytes));
}

Metadata read_package_metadata(Node fields) {
  Metadata found;
  // LibreOffice writes these where the document has none.
  const auto known = [](const std::string& value) {
    return value == "Unknown Title" || value == "Unknown Author" ? "" : value;
  };
  offer_field(found, "title", known(fields.find("title").content()));
  fields.for_each("language", [&](Node each) { offer_field(found, "language", each.content()); });
  fields.for_each("subject", [&](Node subject) { add_values(found, "tags", subject.content()); });
  std::map<std::string, std::string> roles;  // By what they refine, with spaces between them.
  fields.for_each("meta", [&](Node meta) {
    if (meta.attribute("property") == "role")
      roles[meta.attribute("refines")] += " " + meta.content();
  });
  People people;
  for (const std::string_view kind : {"creator", "contributor"}) {
    fields.for_each(kind, [&](Node person) {
      const std::string own =
          single_line(person.attribute("role") + roles["#" + person.attribute("id")]);
      for (const std::string_view role : split(own, ' '))
        people.add(role.empty() ? kind : role, known(person.content()));
    });
  }
  people.offer_to(found);
  // Gutenberg's date is the day it released the file, not the year of the work.
  const bool dates_the_file = contains(fields.find("identifier").content(), "gutenberg.org") ||
                              contains(fields.find("identifier").content(), "standardebooks.org");
  for (const bool original : {true, false}) {
    fields.for_each("date", [&](Node date) {
      const std::string event = date.attribute("event");
      if (original
              ? event.starts_with("original")
              : !dates_the_file && !is_one_of(event, "modification conversion ops-publication"))
        offer_field(found, "year", date.content());
    });
  }
  return found;
}

/// Reads EPUB 3's nested lists and EPUB 2's NCX alike. `level` is 0 in a list of pages.
void read_entries(Node parent, const std::string& base, std::uint32_t level, EpubPackage& package) {
  for (Node child = parent.first_child(); child; child = child.next()) {
    const bool is_item = is_one_of(child.name(), "li navPoint pageTarget");
    const Node link = child.name() == "li" ? child.child("a") : child.child("content");
    if (is_item) {
      // A group may have no link of its own.
      const std::string href = child.name() == "li"
                                   ? (link ? link : child.find("a")).attribute("href")
                                   : link.attribute("src");
      const Node label = child.name() != "li" ? child.child("navLabel")
                         : link               ? link
                                              : child.child("span");
      const std::string id = contains(href, "#")
                                 ? to_clean_text(percent_decoded(href.substr(href.find('#') + 1)))
                                 : "";
      package.entries.insert(
          {to_lower_case(resolve(base, href)) + "#" + id, {text_of(label), level}});
    }
    read_entries(child, base, level + (is_item && level > 0), package);
  }
}

void read_navigation(const MemberReader& read, const std::string& name, EpubPackage& package) {
  std::optional<std::string> bytes = read(name);
  if (!bytes) return;
  const MarkupTree tree = MarkupTree::from_xhtml(decode_markup(std::move(*bytes)).text);
  tree.root().for_each("nav", [&](Node list) {
    const std::string type = list.attribute("type");
    if (type.empty() || has_word(type, "toc page-list"))
      read_entries(list, name, has_word(type, "page-list") ? 0 : 1, package);
  });
  read_entries(tree.root().find("navMap"), name, 1, package);
  read_entries(tree.root().find("pageList"), name, 0, package);
  // A single entry only says where to start.
  const auto is_division = [](const auto& entry) { return entry.second.level > 0; };
  if (std::ranges::count_if(package.entries, is_division) == 1)
    std::erase_if(package.entries, is_division);
}

}  // namespace

EpubPackage::EpubPackage(const MemberReader& read) {
  const std::string name = to_clean_text(
      require_xml(read, "META-INF/container.xml").root().find("rootfile").attribute("full-path"));
  const MarkupTree package = require_xml(read, name);
  metadata = read_package_metadata(package.root().child("metadata"));
  // Fonts are often listed here too, and do no harm.
  if (std::optional<std::string> list = read("META-INF/encryption.xml")) {
    parse_xml_member("META-INF/encryption.xml", std::move(*list))
        .root()
        .for_each("CipherReference", [&](Node reference) {
          encrypted.insert(to_lower_case(resolve("", reference.attribute("URI"))));
        });
  }

  std::map<std::string, Node> items;
  std::string navigation;
  package.root().child("manifest").for_each("item", [&](Node item) {
    items[item.attribute("id")] = item;
    const bool is_ncx = contains(item.attribute("media-type"), "dtbncx");
    if (has_word(item.attribute("properties"), "nav") || (is_ncx && navigation.empty()))
      navigation = resolve(name, item.attribute("href"));
  });
  package.root().child("spine").for_each("itemref", [&](Node reference) {
    const Node item = items[reference.attribute("idref")];
    const std::string member = resolve(name, item.attribute("href"));
    if (!item) {
      warnings.push_back("its spine names a part that it does not list: " +
                         excerpt(reference.attribute("idref")));
    } else if (item.attribute("media-type").starts_with("image/")) {
      if (!spine.empty())
        warnings.push_back(member + " is only a picture");  // The first is a cover.
    } else if (member != navigation) {
      spine.push_back(member);
    }
  });
  if (!navigation.empty() && !encrypted.contains(to_lower_case(navigation)))
    read_navigation(read, navigation, *this);
}

}  // namespace verbete
