// Cuts each work into pages, and gives it, its divisions and its pages readable addresses, such as
// `read/hamlet/act-3/scene-1`. They are made of names, so that editing a text leaves them alone.

#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "index/store/index.h"

namespace verbete {

/// The stretch of a work that one page shows. It ends where the next begins.
struct Leaf {
  ByteOffset start = 0;
  std::uint32_t section = Section::kNone;  ///< The division that it is named after, if any.
  std::uint32_t part = 1;                  ///< A long division takes several leaves.
};

/// The addresses of one work. None is percent-encoded.
class WorkAddresses {
 public:
  /// The document outlives this.
  WorkAddresses(const Document& document, std::string name, bool has_namesake);

  const std::string& name() const { return name_; }
  /// Whether another work has its title and its author.
  bool has_namesake() const { return has_namesake_; }
  /// The first is the work's front page, even if it has no text.
  std::span<const Leaf> leaves() const { return leaves_; }
  const Leaf& leaf_at(ByteOffset offset) const;
  ByteOffset end_of(const Leaf& leaf) const;
  std::string address_of(const Leaf& leaf) const;

  /// The place that `path`, which follows the work's name in an address, leads to. Where a heading
  /// has been corrected since, that is still its division.
  std::optional<Leaf> follow(std::string_view path) const;

 private:
  void name_divisions();
  void cut_at_divisions();
  void cut_long_leaves();
  std::optional<std::uint32_t> child_named(std::uint32_t parent, std::string_view slug) const;

  const Document* document_;
  std::string name_;
  bool has_namesake_;
  StringList slugs_;  // By section.
  std::vector<Leaf> leaves_;
};

/// A work goes by its title, and by its author too unless she wrote most of the library. Only works
/// that share both need a hash of their ids. The shorter and longer names all lead to the work, so
/// that an added book breaks no link.
class Addresses {
 public:
  /// The documents outlive this.
  explicit Addresses(std::span<const Document> documents);
  explicit Addresses(const Index& index) : Addresses(index.documents) {}

  const WorkAddresses& operator[](DocumentId work) const { return works_[work]; }

  /// All the works that a name may stand for. One whose own name it is comes first.
  std::vector<DocumentId> works_named(std::string_view name) const;

 private:
  std::vector<WorkAddresses> works_;
  std::vector<std::pair<std::uint64_t, DocumentId>> by_name_;  // Sorted by the hash of the name.
};

}  // namespace verbete
