#include "corpus/markup/tei_header.h"

#include "corpus/base/ascii.h"
#include "corpus/decode/metadata.h"

namespace verbete {
namespace {

void read_people(Node statement, Metadata& metadata) {
  People people;
  for (Node child = statement.first_child(); child; child = child.next()) {
    const std::string role = child.attribute("role");
    if (is_one_of(child.name(), "author editor"))
      people.add(role.empty() ? child.name() : role, name_in(child));
    if (child.name() == "respStmt" &&
        contains(ascii_lower(child.child("resp").content()), "transl"))
      people.add("translator",
                 name_in(child.child("name") ? child.child("name") : child.child("persName")));
  }
  people.offer_to(metadata);
}

/// The first title that is no subtitle and no series'. A title may be made of such parts.
std::string main_title(Node holder) {
  Node best;
  for (Node each = holder.first_child(); each; each = each.next()) {
    const std::string type = each.attribute("type");
    const bool is_lesser = is_one_of(type, "sub subtitle subordinate alt short desc") ||
                           each.attribute("level") == "s";
    if (each.name() != "title" || is_lesser) continue;
    if (!best || (type == "main" && best.attribute("type") != "main")) best = each;
  }
  if (!best) best = holder.child("title");
  if (is_one_of(best.child("title").attribute("type"), "main sub")) return main_title(best);
  std::string text;
  for (Node part = best.first_child(); part; part = part.next())
    text += part.name() == "lb" ? " " : part.name() == "note" ? "" : part.content();
  return text;
}

/// The year of the work comes before the year of an edition, and that before the file's.
void read_year(Node root, Metadata& metadata) {
  const Node header = root.child("teiHeader");
  const auto offer = [&](Node date) {
    for (const char* name : {"when", "when-iso", "notBefore", "from"})
      offer_field(metadata, "year", date.attribute(name));
    offer_field(metadata, "year", date.content());
  };
  header.find("sourceDesc").for_each("bibl", [&](Node source) {
    if (source.attribute("type") == "firstEdition") offer(source.find("date"));
  });
  offer(header.find("creation").find("date"));
  for (const std::string_view type : {"print", "premiere", "written"}) {
    const auto offer_if_of_type = [&](Node date) {
      date.attribute("type") == type ? offer(date) : void();
    };
    for (const Node holder : {header, root.child("standOff")}) {
      holder.for_each("event", offer_if_of_type);
      holder.for_each("date", offer_if_of_type);
    }
  }
  header.find("sourceDesc").for_each("date", offer);
  offer(header.find("publicationStmt").find("date"));
}

}  // namespace

std::string name_in(Node node) {
  if (const Node name = node.child("persName")) node = name;
  std::string text(node.text());
  for (Node child = node.first_child(); child; child = child.next()) {
    if (is_one_of(child.name(), "idno note roleDesc actor")) continue;
    text += name_in(child);
    if (is_one_of(child.name(), "forename surname nameLink addName roleName genName")) text += ' ';
  }
  return text;
}

void read_tei_header(Node root, Metadata& metadata) {
  const Node header = root.child("teiHeader");
  offer_field(metadata, "title", main_title(header.find("titleStmt")));
  read_people(header.find("titleStmt"), metadata);
  offer_field(metadata, "language", root.child("text").attribute("lang"));
  offer_field(metadata, "language", header.find("language").attribute("ident"));
  offer_field(metadata, "language", root.attribute("lang"));
  read_year(root, metadata);
  header.for_each("keywords", [&](Node keywords) {
    const std::string_view each = keywords.find("term") ? "term" : "item";
    keywords.for_each(each, [&](Node term) { add_values(metadata, "tags", term.content()); });
    if (!keywords.find(each)) add_tags(metadata, keywords.content());
  });
}

}  // namespace verbete
