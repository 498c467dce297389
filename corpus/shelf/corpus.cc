#include "corpus/shelf/corpus.h"

#include <algorithm>
#include <iterator>

namespace verbete {

void add_synonyms(Corpus& corpus, const std::string& name, const SynonymFile& file) {
  corpus.synonyms += file.table;
  for (const std::string& warning : file.warnings)
    corpus.notices.push_back({Notice::Kind::kWarning, name, warning});
}

std::string why_nothing_is_served(const Corpus& corpus) {
  if (corpus.documents.empty() &&
      std::ranges::count(corpus.left_out, kUnlisted, &LeftOut::reason) > 0)
    return "every page says noindex, or only redirects; build the site as you would to publish it";
  return "there are no words to serve; Verbete reads txt, md, html, epub, TEI xml, docx, odt, pdf, "
         "csv, json and zip files";
}

void append_corpus(Corpus& corpus, Corpus&& more) {
  std::move(more.documents.begin(), more.documents.end(), std::back_inserter(corpus.documents));
  std::move(more.notices.begin(), more.notices.end(), std::back_inserter(corpus.notices));
  std::ranges::move(more.left_out, std::back_inserter(corpus.left_out));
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
