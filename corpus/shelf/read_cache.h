// Keeps what was read from PDFs between starts. It is never the only copy of anything: whatever is
// wrong with an entry, the PDF is read again.
//
// An entry is named by a hash of the file and of the readers' versions, and ends in a checksum.
// Each corpus also keeps a list of the entries that it uses, so that servers may share a folder.

#pragma once

#include <filesystem>
#include <mutex>
#include <optional>
#include <set>
#include <string>

#include "corpus/document.h"

namespace verbete {

/// It serves one load. Thread-safe.
class ReadCache {
 public:
  /// `version` is Verbete's, and `corpus` is any text that tells this corpus from others.
  ReadCache(std::filesystem::path folder, std::string version, std::string_view corpus);

  /// Notes that this corpus has a PDF with that hash, so that its entry stays.
  void use(const ContentHash& content);
  /// The document as its reader gave it.
  std::optional<Document> find(const ContentHash& content);
  void keep(const ContentHash& content, const Document& document);

  /// Removes the entries that no corpus uses any more. Returns a warning if anything could not be
  /// written during the load, and otherwise nothing.
  std::string finish();

 private:
  std::string name_of(const ContentHash& content);
  void write(const std::string& name, std::string_view bytes);

  const std::filesystem::path folder_;
  const std::string list_name_;
  std::mutex mutex_;
  std::string versions_;
  std::once_flag asked_versions_;
  std::set<std::string> used_;
  std::string failure_;
};

}  // namespace verbete
