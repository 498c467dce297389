#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "corpus/document.h"
#include "corpus/load_options.h"
#include "corpus/shelf/synonym_file.h"

namespace verbete {

/// Something the owner should know about a file.
struct Notice {
  enum class Kind {
    kWarning,     ///< It was loaded all the same.
    kUnreadable,  ///< It was found in a folder or an archive, and left out.
    kFatal,       ///< It was asked for by name, and left out.
  };
  Kind kind;
  std::string file;
  std::string message;
  std::string root;  ///< The path, as it was given, that led to it.
};

/// A file that could be read, and is not served.
struct LeftOut {
  std::string file;
  std::string reason;
  bool is_routine = false;  ///< There may be thousands for this reason, and nobody misses them.
};

/// For each path given, the sorted names of the books and catalogs that were read from it.
using Sources = std::map<std::string, std::vector<std::string>>;

struct Corpus {
  std::vector<Document> documents;  ///< Ordered by id.
  std::vector<Notice> notices;
  std::vector<LeftOut> left_out;
  std::map<std::string, std::size_t> skipped;  ///< Files of unknown types, by extension.
  std::vector<std::string> unread_tables;      ///< Those that --tables would read.
  std::vector<std::string> columns;            ///< For each table, how its columns were taken.
  Sources sources;
  std::string lemmas;    ///< As parse_lemmas() gives them.
  std::string synonyms;  ///< As SynonymFile::table.
};

/// The notices about files and folders that cannot be read now, but were among the `earlier`
/// sources.
std::vector<Notice> find_losses(const Corpus& corpus, const Sources& earlier);

/// The reason for which a page that asks not to be searched is left out.
inline constexpr std::string_view kUnlisted =
    "it says noindex, or only redirects; take that out of the page to have it searched";
inline constexpr std::string_view kExcluded = "--exclude matches it";

/// Why a corpus with no words has none, and what to do.
std::string why_nothing_is_served(const Corpus& corpus);

/// Adds the synonyms of the file with that `name`, and its warnings as notices.
void add_synonyms(Corpus& corpus, const std::string& name, const SynonymFile& file);

void append_corpus(Corpus& corpus, Corpus&& more);

}  // namespace verbete
