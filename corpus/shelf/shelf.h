#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "corpus/base/limits.h"
#include "corpus/shelf/catalog.h"
#include "corpus/shelf/copies.h"
#include "corpus/shelf/corpus.h"
#include "corpus/shelf/outline_file.h"
#include "corpus/shelf/tidy.h"

namespace verbete {

struct Format;

/// A file in a folder or an archive.
struct ShelfFile {
  std::string name;
  /// Gives its bytes, or throws InputError, as it must if they are more than `limit`.
  std::function<std::string(std::size_t limit)> read;
  /// Only for an unpacked EPUB, which is a folder: its files, named from inside it.
  std::vector<ShelfFile> members;
  /// Whether a table here, or in this archive, holds books. It does unless other books stand by.
  bool reads_tables = true;
};

/// Sorts the files of one folder into documents, catalogs, archives to open and things to skip.
class Shelf {
 public:
  /// Both outlive the shelf.
  Shelf(const LoadOptions& options, TextArena& texts) : options_(options), texts_(texts) {}

  /// Those of `files` that the options do not leave out. `top` names the folder that holds them.
  std::vector<ShelfFile> select(std::vector<ShelfFile> files, const std::string& top);

  /// Whether the options leave the file out. If so, that is noted.
  bool excludes(const std::string& name);

  /// A file met in a folder or an archive: a failure becomes a notice.
  void add_found(const ShelfFile& file);
  /// A file that the user named: an unknown type is tried as text, and a failure is thrown.
  void add_named(const ShelfFile& file);
  /// A `lemmas.tsv`, a `synonyms.csv` or an `outline.csv`: a failure becomes a warning.
  void add_list(const ShelfFile& file);
  void add_unreadable(const std::string& name, const std::string& reason);

  void merge(Shelf&& other);
  std::size_t text_bytes() const;

  /// Applies the catalogs, outer ones last, and gives every document a title. Its sources are under
  /// "". `root` is what notices about the whole shelf call it.
  Corpus finish(const std::string& root, bool is_whole_folder = true) &&;

 private:
  void add_document(const std::string& name, Document document);
  void add_table(const ShelfFile& file, bool is_named);
  void keep(Document document, std::string_view file);
  void add_archive(const ShelfFile& file);
  void add_unpacked_epub(const ShelfFile& folder);
  std::string_view encoding_of(std::string_view name) const;
  void leave_out(const std::string& name, std::string_view reason);
  void apply_catalogs();
  void apply_outlines(bool is_whole_folder);
  void settle_copies();

  const LoadOptions& options_;
  TextArena& texts_;
  Corpus corpus_;
  std::map<std::string, Sketch> sketches_;  // By the id of each document.
  std::vector<std::pair<std::string, Catalog>> catalogs_;
  std::vector<std::pair<std::string, Catalog>> outlines_;
  Tidying tidying_;
  int archive_depth_ = 0;
  std::size_t inflate_budget_ = kMaxInflatedBytes;
};

}  // namespace verbete
