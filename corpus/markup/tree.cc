#include "corpus/markup/tree.h"

#include <libxml/parser.h>
#include <libxml/parserInternals.h>

#include <algorithm>
#include <array>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/limits.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/clean.h"
#include "corpus/markup/entities.h"
#include "corpus/markup/html_parser.h"
#include "corpus/markup/zip_archive.h"

namespace verbete {
namespace {

std::string_view view(const xmlChar* text) {
  return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

std::string_view local_name(const xmlChar* name) {
  return view(name).substr(view(name).find(':') + 1);
}

const xmlAttr* find_attribute(const xmlNode& element, std::string_view name) {
  const xmlAttr* attribute = element.properties;
  while (attribute != nullptr && local_name(attribute->name) != name) attribute = attribute->next;
  return attribute;
}

void start_libxml() {
  [[maybe_unused]] static const bool started = [] {
    xmlInitParser();
    xmlSetExternalEntityLoader(
        [](const char*, const char*, xmlParserCtxtPtr) -> xmlParserInputPtr { return nullptr; });
    return true;
  }();
}

/// Keeps the first error that stops the parser; later ones only follow from it.
struct Failure {
  Failure() {
    xmlSetStructuredErrorFunc(this, [](void* self, auto* error) {
      std::string& message = static_cast<Failure*>(self)->message;
      const bool stops = error->level == XML_ERR_FATAL || error->code == XML_ERR_NO_MEMORY;
      if (!stops || !message.empty() || error->message == nullptr) return;
      message = contains(error->message, "Excessive depth")
                    ? "elements are nested more than " + std::to_string(kMaxElementDepth) + " deep"
                    : printable(trim(error->message));
      message.insert(0, "line " + std::to_string(error->line) + ": ");
    });
  }
  ~Failure() { xmlSetStructuredErrorFunc(nullptr, nullptr); }
  Failure(const Failure&) = delete;
  Failure& operator=(const Failure&) = delete;

  std::string message;
};

/// The WHATWG Encoding Standard takes these labels for the larger encodings that pages really use.
std::string as_browsers_mean(std::string label) {
  constexpr std::array<std::pair<const char*, std::string_view>, 8> kLabels{{
      {"GB18030", "gb2312 gb_2312 gb_2312-80 gbk x-gbk chinese csgb2312 iso-ir-58"},
      {"windows-949", "euc-kr korean ks_c_5601-1987 ks_c_5601-1989 ksc5601 ksc_5601 cseuckr"},
      {"windows-1252",
       "iso-8859-1 iso8859-1 iso88591 iso_8859-1 latin1 l1 x-cp1252 x-user-defined"},
      {"windows-1254", "iso-8859-9 iso8859-9 iso_8859-9 latin5 l5"},
      {"windows-874", "tis-620 iso-8859-11 iso8859-11 dos-874"},
      {"Big5-HKSCS", "big5 cn-big5 x-x-big5 csbig5"},
      {"Shift_JIS", "x-sjis sjis ms932 windows-31j shift-jis"},
      {"ISO-8859-8", "iso-8859-8-i logical visual"},
  }};
  for (const auto& [encoding, labels] : kLabels) {
    if (is_one_of(label, labels)) return encoding;
  }
  return label;
}

std::string declared_encoding(std::string_view bytes) {
  const std::string head = ascii_lower(bytes.substr(0, 4096));
  for (const auto& [tag, label] : {std::pair{"<?xml", "encoding"}, {"<meta", "charset"}}) {
    for (auto at = head.find(tag); at != std::string::npos; at = head.find(tag, at + 1)) {
      const std::string element = head.substr(at, head.find('>', at) - at);
      const std::size_t found = element.find(label);
      if (found == std::string::npos) continue;
      const auto start = element.find_first_not_of("=\"' ", found + std::string_view(label).size());
      if (start == std::string::npos) continue;
      return element.substr(start, element.find_first_of("\"' ;/?", start) - start);
    }
  }
  return {};
}

}  // namespace

std::string_view Node::name() const {
  return node_ != nullptr && node_->type == XML_ELEMENT_NODE ? local_name(node_->name) : "";
}

std::string_view Node::text() const {
  const bool is_text =
      node_ != nullptr && (node_->type == XML_TEXT_NODE || node_->type == XML_CDATA_SECTION_NODE);
  return is_text ? view(node_->content) : "";
}

std::string Node::attribute(std::string_view name) const {
  const xmlAttr* attribute = this->name().empty() ? nullptr : find_attribute(*node_, name);
  std::string value;
  for (Node part(attribute == nullptr ? nullptr : attribute->children); part; part = part.next())
    value += part.text();
  return value;
}

bool Node::has_attribute(std::string_view name) const {
  return !this->name().empty() && find_attribute(*node_, name) != nullptr;
}

std::string Node::content() const {
  std::string all(text());
  for (Node part = first_child(); part; part = part.next()) all += part.content();
  return all;
}

Node Node::first_child() const { return Node(name().empty() ? nullptr : node_->children); }

Node Node::next() const { return Node(node_ == nullptr ? nullptr : node_->next); }

Node Node::child(std::string_view name) const {
  Node child = first_child();
  while (child && child.name() != name) child = child.next();
  return child;
}

Node Node::find(std::string_view name) const {
  for (Node child = first_child(); child; child = child.next()) {
    if (const Node found = child.name() == name ? child : child.find(name)) return found;
  }
  return Node();
}

void Node::for_each(std::string_view name, const std::function<void(Node)>& visit) const {
  for (Node child = first_child(); child; child = child.next()) {
    child.name() == name ? visit(child) : child.for_each(name, visit);
  }
}

MarkupTree::MarkupTree(xmlDoc* document) : document_(document, xmlFreeDoc) {}

MarkupTree MarkupTree::from_xml(std::string_view text) {
  start_libxml();
  const std::string source = resolve_entities(trim(text));
  const Failure failure;
  // Given all at once, libxml2 2.9 takes some documents past 10 MB for an attack.
  std::string_view unread = source;
  const auto read = [](void* context, char* buffer, int room) {
    auto& rest = *static_cast<std::string_view*>(context);
    const std::size_t size = rest.copy(buffer, room);
    rest.remove_prefix(size);
    return static_cast<int>(size);
  };
  MarkupTree tree(xmlReadIO(read, nullptr, &unread, nullptr, "UTF-8",
                            XML_PARSE_NONET | XML_PARSE_IGNORE_ENC | XML_PARSE_COMPACT));
  if (!tree.root() || !failure.message.empty()) {
    throw InputError("it is not well-formed XML: " +
                     (source.empty() ? "it is empty" : failure.message));
  }
  return tree;
}

MarkupTree MarkupTree::from_html(std::string_view text) {
  start_libxml();
  // Gumbo would replace the control characters that word processors leave for line ends and quotes.
  std::string html = clean(std::string(text));
  std::replace(html.begin(), html.end(), '\v', ' ');
  return MarkupTree(parse_html(html));
}

MarkupTree MarkupTree::from_xhtml(std::string_view text) {
  try {
    return from_xml(text);
  } catch (const InputError&) {
    return from_html(text);
  }
}

Node MarkupTree::root() const {
  return Node(document_ ? xmlDocGetRootElement(document_.get()) : nullptr);
}

Decoded decode_markup(std::string bytes, std::string_view forced_encoding) {
  const std::string declared = as_browsers_mean(declared_encoding(bytes));
  return decode(std::move(bytes), {forced_encoding, declared});
}

MarkupTree read_xml_member(ZipArchive& archive, const std::string& name) {
  return parse_xml_member(name, archive.read(name));
}

MarkupTree parse_xml_member(const std::string& name, std::string bytes) {
  try {
    return MarkupTree::from_xml(decode_markup(std::move(bytes)).text);
  } catch (const InputError& error) {
    throw InputError(name + ": " + error.what());
  }
}

}  // namespace verbete
