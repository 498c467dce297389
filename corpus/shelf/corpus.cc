#include "corpus/shelf/corpus.h"

#include <algorithm>
#include <iterator>

namespace verbete {

void add_synonyms(Corpus& corpus, const std::string& name, const SynonymFile& file) {
  corpus.synonyms += file.table;
  for (const std::string& warning : file.warnings)
    corpus.notices.push_back({Notice::Kind::kWarning, name, warning});
}

void append_corpus(Corpus& corpus, Corpus&& more) {
  std::move(more.documents.begin(), more.documents.end(), std::back_inserter(corpus.documents));
  std::move(more.notices.begin(), more.notices.end(), std::back_inserter(corpus.notices));
  std::ranges::move(more.unread_tables, std::back_inserter(corpus.unread_tables));
  std::ranges::move(more.columns, std::back_inserter(corpus.columns));
  corpus.lemmas += more.lemmas;
  corpus.synonyms += more.synonyms;
  for (const auto& [extension, count] : more.skipped) corpus.skipped[extension] += count;
}

std::vector<Notice> find_losses(const Corpus& corpus, const Sources& earlier) {
  std::vector<Notice> losses;
  for (const Notice& notice : corpus.notices) {
    const auto root = earlier.find(notice.root);
    if (notice.kind != Notice::Kind::kUnreadable || root == earlier.end()) continue;
    const std::vector<std::string>& names = root->second;
    // It may have been a folder or an archive.
    const std::string inside =
        notice.file == notice.root ? "" : notice.file + (notice.file.ends_with('/') ? "" : "/");
    const auto held = std::lower_bound(names.begin(), names.end(), inside);
    if (std::binary_search(names.begin(), names.end(), notice.file) ||
        (held != names.end() && held->starts_with(inside)))
      losses.push_back(notice);
  }
  return losses;
}

}  // namespace verbete
