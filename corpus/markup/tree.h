#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "corpus/decode/encoding.h"

struct _xmlDoc;   // NOLINT(bugprone-reserved-identifier): libxml2's names
struct _xmlNode;  // NOLINT(bugprone-reserved-identifier)

namespace verbete {

/// An element or a text in a MarkupTree, or nothing. Names are without their namespace prefix.
class Node {
 public:
  explicit Node(const _xmlNode* node = nullptr) : node_(node) {}
  explicit operator bool() const { return node_ != nullptr; }
  bool operator==(const Node&) const = default;

  /// Empty unless this is an element.
  std::string_view name() const;
  /// Empty unless this is a text.
  std::string_view text() const;
  /// Empty if it is absent.
  std::string attribute(std::string_view name) const;
  bool has_attribute(std::string_view name) const;
  /// All the text below, joined.
  std::string content() const;

  Node first_child() const;
  Node next() const;
  /// The first child element of that name.
  Node child(std::string_view name) const;
  /// The first element of that name at any depth.
  Node find(std::string_view name) const;
  void for_each(std::string_view name, const std::function<void(Node)>& visit) const;

 private:
  const _xmlNode* node_;
};

/// Parsed XML or HTML, at most kMaxElementDepth deep. Nothing outside the file is ever loaded.
class MarkupTree {
 public:
  /// These take UTF-8, whatever the markup declares, and throw InputError.
  static MarkupTree from_xml(std::string_view text);
  static MarkupTree from_html(std::string_view text);
  /// As XML, where `<title/>` is empty and CDATA is text, or failing that as HTML.
  static MarkupTree from_xhtml(std::string_view text);

  Node root() const;

 private:
  explicit MarkupTree(_xmlDoc* document);

  std::shared_ptr<_xmlDoc> document_;
};

/// Decodes XML or HTML, heeding the charset that it declares.
Decoded decode_markup(std::string bytes, std::string_view forced_encoding = {});

/// Parses a file of an archive. The InputError that it throws names the file.
MarkupTree parse_xml_member(const std::string& name, std::string bytes);

class ZipArchive;
MarkupTree read_xml_member(ZipArchive& archive, const std::string& name);

}  // namespace verbete
