#pragma once

#include <functional>
#include <string>
#include <vector>

#include "corpus/base/limits.h"
#include "corpus/shelf/catalog.h"
#include "corpus/shelf/corpus.h"

namespace verbete {

struct Format;

/// Sorts the files of one folder into documents, catalogs, archives to open and things to skip.
class Shelf {
 public:
  /// Gives a file's bytes, or throws InputError, as it must if they are more than `limit`.
  using Reader = std::function<std::string(std::size_t limit)>;

  /// `encoding` is the one that the user forced, or empty. Both outlive the shelf.
  Shelf(std::string_view encoding, TextArena& texts) : encoding_(encoding), texts_(texts) {}

  /// A file met in a folder or an archive: a failure becomes a notice.
  void add_found(const std::string& name, const Reader& read);
  /// A file that the user named: an unknown type is tried as text, and a failure is thrown.
  void add_named(const std::string& name, const Reader& read);
  void add_unreadable(const std::string& name, const std::string& reason);
  void merge(Shelf&& other);

  std::size_t text_bytes() const;

  /// Applies the catalogs, outer ones last, and gives every document a title. Its sources are under
  /// "".
  Corpus finish() &&;

 private:
  void add_document(const std::string& name, const Format& format, const Reader& read);
  void add_archive(const std::string& name, const Reader& read);

  std::string_view encoding_;
  TextArena& texts_;
  Corpus corpus_;
  std::vector<std::pair<std::string, Catalog>> catalogs_;
  int archive_depth_ = 0;
  std::size_t inflate_budget_ = kMaxInflatedBytes;
};

}  // namespace verbete
