#include "corpus/shelf/loader.h"

#include <algorithm>
#include <atomic>
#include <filesystem>
#include <set>
#include <unordered_map>

#include "corpus/base/file.h"
#include "corpus/base/file_name.h"
#include "corpus/base/input_error.h"
#include "corpus/base/limits.h"
#include "corpus/base/parallel.h"
#include "corpus/decode/code_page.h"
#include "corpus/decode/encoding.h"
#include "corpus/shelf/excludes.h"
#include "corpus/shelf/folder.h"
#include "corpus/shelf/lemma_file.h"
#include "corpus/shelf/shelf.h"
#include "corpus/tables/table.h"

namespace verbete {
namespace {

namespace fs = std::filesystem;

void refuse_if_plainly_too_large(const std::vector<FolderEntry>& files) {
  std::uintmax_t bytes = 0;
  for (const FolderEntry& file : files) {
    std::error_code error;
    const std::uintmax_t size = file.name.ends_with(".txt") ? fs::file_size(file.path, error) : 0;
    if (!error && size <= kMaxFileBytes) bytes += size;
  }
  if (bytes > kMaxCorpusBytes) throw InputError(kCorpusTooLarge);
}

/// A path that was given, and where it led when the load began.
struct Root {
  std::string given;
  fs::path absolute;
  fs::path real;
};

/// All at once, so that a link that is switched during the load gives one release, not parts of
/// two.
std::vector<Root> resolve_roots(const std::vector<std::string>& paths) {
  std::vector<Root> roots;
  std::set<fs::path> seen;
  for (const std::string& path : paths) {
    std::error_code error;
    fs::path absolute = fs::absolute(path, error).lexically_normal();
    if (!absolute.has_filename()) absolute = absolute.parent_path();
    const fs::path real = fs::canonical(path, error);  // A pipe has none.
    if (seen.insert(absolute).second)
      roots.push_back({path, absolute, error ? fs::path(path) : real});
  }
  return roots;
}

Corpus load_folder(const Root& root, const LoadOptions& options, TextArena& texts) {
  std::vector<FolderEntry> entries = list_folder(root.real);
  Shelf all(options, texts);
  std::erase_if(entries, [&](const FolderEntry& entry) {
    const auto is_it = [&](const std::string& list) {
      std::error_code error;
      return is_table_extension(extension_of(entry.name)) &&
             fs::equivalent(entry.path, list, error);
    };
    return all.excludes(entry.name) || std::ranges::any_of(options.word_lists, is_it);
  });
  refuse_if_plainly_too_large(entries);
  std::vector<ShelfFile> files;
  for (const FolderEntry& entry : entries) {
    if (entry.error.empty()) {
      files.push_back(
          {entry.name, [&entry](std::size_t limit) { return read_file(entry.path, limit); }});
    } else {
      all.add_unreadable(entry.name.empty() ? root.given : entry.name, entry.error);
    }
  }
  files = all.select(std::move(files), to_clean_text(root.absolute.filename().string()));

  std::vector<Shelf> shelves(files.size(), Shelf(options, texts));
  std::atomic<std::size_t> done = 0;
  std::atomic<std::size_t> bytes = 0;
  parallel_for(files.size(), options.threads, [&](std::size_t i, unsigned) {
    shelves[i].add_found(files[i]);
    if ((bytes += shelves[i].text_bytes()) > kMaxCorpusBytes) throw InputError(kCorpusTooLarge);
    if (options.progress) options.progress(++done, files.size());
  });
  for (Shelf& shelf : shelves) all.merge(std::move(shelf));
  return std::move(all).finish(to_clean_text(root.given));
}

Corpus load_file(const Root& root, const LoadOptions& options, TextArena& texts) {
  Shelf shelf(options, texts);
  try {
    shelf.add_named({to_clean_text(fs::path(root.given).filename().string()),
                     [&](std::size_t limit) { return read_file(root.real, limit); }});
  } catch (const InputError& error) {
    return {.notices = {{Notice::Kind::kFatal, to_clean_text(root.given), error.what()}}};
  }
  for (const std::string_view name : {kLemmaFileName, kSynonymFileName, kOutlineFileName}) {
    const fs::path list = root.real.parent_path() / name;
    if (std::error_code error; fs::exists(list, error))
      shelf.add_list(
          {std::string(name), [&](std::size_t limit) { return read_file(list, limit); }});
  }
  return std::move(shelf).finish(to_clean_text(root.given), false);
}

/// Puts folder names in front of ids that collide, from the nearest folder outwards. Names that
/// differ only in their bytes, and not as text, are numbered.
void make_ids_unique(std::vector<Document>& documents, std::vector<fs::path> folders) {
  for (bool renamed = true; renamed;) {
    renamed = false;
    std::unordered_map<std::string, std::vector<std::size_t>> holders;
    for (std::size_t i = 0; i < documents.size(); ++i) holders[documents[i].id].push_back(i);
    for (const auto& [id, same] : holders) {
      if (same.size() == 1) continue;
      renamed = true;
      const bool one_folder = folders[same.front()] == folders[same.back()];
      for (std::size_t n = 0; n < same.size(); ++n) {
        fs::path& folder = folders[same[n]];
        if (one_folder) {
          if (n > 0) documents[same[n]].id += " (" + std::to_string(n + 1) + ")";
        } else if (folder.has_filename()) {
          documents[same[n]].id = to_clean_text(folder.filename().string()) + "/" + id;
          folder = folder.parent_path();
        }
      }
    }
  }
}

void sort_by_id(std::vector<Document>& documents) {
  const auto by_id = [](const Document& a, const Document& b) { return a.id < b.id; };
  if (!std::is_sorted(documents.begin(), documents.end(), by_id)) {
    std::sort(documents.begin(), documents.end(), by_id);
  }
}

}  // namespace

Corpus load_corpus(const std::vector<std::string>& paths, const LoadOptions& options) {
  if (!options.encoding.empty() && !canonical_encoding(options.encoding))
    throw InputError("unknown encoding '" + options.encoding + "'; try windows-1252 or Shift_JIS");
  Corpus corpus;
  std::vector<fs::path> folders;  // Of each document: the one that its id starts below.
  TextArena texts;
  const std::vector<Root> roots = resolve_roots(paths);
  for (const Root& root : roots) {
    std::error_code error;
    const bool is_folder = fs::is_directory(root.real, error);
    Corpus part = is_folder ? load_folder(root, options, texts) : load_file(root, options, texts);
    folders.insert(folders.end(), part.documents.size(),
                   is_folder ? root.absolute : root.absolute.parent_path());
    // Of several folders, each is a shelf.
    for (Document& document :
         std::span(part.documents).first(is_folder && roots.size() > 1 ? part.documents.size() : 0))
      document.folders.insert(document.folders.begin(),
                              to_clean_text(root.absolute.filename().string()));
    for (Notice& notice : part.notices) notice.root = root.given;
    corpus.sources[root.given] = std::move(part.sources[""]);
    append_corpus(corpus, std::move(part));
  }
  for (const auto& [pattern, encoding] : options.encodings) {
    const auto matches = [&, &glob = pattern](const auto& root) {
      return std::ranges::any_of(root.second, [&](const std::string& name) {
        return is_excluded(name, {&glob, 1});
      });
    };
    if (std::ranges::none_of(corpus.sources, matches))
      corpus.notices.push_back({Notice::Kind::kWarning, pattern,
                                "--encoding names it, and no such book was read; give its path "
                                "from the folder of books"});
  }
  make_ids_unique(corpus.documents, std::move(folders));
  sort_by_id(corpus.documents);
  return corpus;
}

Corpus load_files(std::span<const MemoryFile> files, const LoadOptions& options) {
  TextArena texts;
  Shelf shelf(options, texts);
  std::vector<ShelfFile> listed;
  for (const MemoryFile& file : files)
    listed.push_back(
        {std::string(file.name), [&file](std::size_t) { return std::string(file.bytes); }});
  for (const ShelfFile& file : shelf.select(std::move(listed), "files")) shelf.add_found(file);
  Corpus corpus = std::move(shelf).finish("files");
  sort_by_id(corpus.documents);
  return corpus;
}

}  // namespace verbete
