#include "corpus/shelf/shelf.h"

#include <algorithm>
#include <set>

#include "corpus/base/ascii.h"
#include "corpus/base/file_name.h"
#include "corpus/base/input_error.h"
#include "corpus/formats/format.h"
#include "corpus/markup/zip_archive.h"
#include "corpus/shelf/excludes.h"
#include "corpus/shelf/folder.h"
#include "corpus/shelf/lemma_file.h"
#include "corpus/shelf/reuse.h"
#include "corpus/shelf/site.h"
#include "corpus/shelf/synonym_file.h"
#include "corpus/shelf/titles.h"
#include "corpus/tables/table.h"

namespace verbete {
namespace {

bool is_catalog(std::string_view name) { return ascii_lower(file_name(name)) == "catalog.csv"; }

bool is_list(std::string_view name) {
  const std::string file = ascii_lower(file_name(name));
  return file == kLemmaFileName || file == kSynonymFileName || file == kOutlineFileName;
}

/// Whether the file is a table about the books, or about the folder, and so holds none.
bool is_about_the_books(std::string_view name) {
  return is_catalog(name) || is_published_catalog(name) || is_list(name) ||
         (is_table_extension(extension_of(name)) && is_about_the_folder(name));
}

bool may_hold_books(std::string_view name) {
  const std::string extension = extension_of(name);
  return (extension == "zip" || find_format(extension) != nullptr) && !is_about_the_folder(name);
}

}  // namespace

std::vector<ShelfFile> Shelf::select(std::vector<ShelfFile> files, const std::string& top) {
  std::set<std::string, std::less<>> on_site;
  for (const ShelfFile& file : std::span(files).first(options_.site.empty() ? 0 : files.size()))
    on_site.insert(file.name);
  std::erase_if(files, [&](const ShelfFile& file) {
    if (excludes(file.name)) return true;
    const std::string role = options_.site.empty() || is_asked_for(file.name, options_.excludes)
                                 ? ""
                                 : role_on_site(file.name, on_site);
    if (!role.empty())
      leave_out(file.name, "--site takes it for " + role + "; to keep it, give --exclude '!" +
                               file.name + "'");
    return !role.empty();
  });
  const auto books = std::ranges::count_if(files, may_hold_books, &ShelfFile::name);
  std::vector<std::string> names;
  for (ShelfFile& file : files) {
    file.reads_tables =
        options_.tables || (file.reads_tables && books == (may_hold_books(file.name) ? 1 : 0));
    names.push_back(file.name);
    if (is_about_the_folder(file.name) && find_format(extension_of(file.name)) != nullptr)
      tidying_.clutter.push_back(file.name);
    if (is_published_catalog(file.name)) tidying_.catalogs.push_back(file.name);
  }
  std::map<std::string, ShelfFile, std::less<>> epubs;
  for (const std::string& folder : find_unpacked_epubs(names)) {
    epubs[folder].name =
        tidying_.epubs.emplace_back(folder.empty() ? top : folder.substr(0, folder.size() - 1));
  }
  if (!options_.tidy) return files;

  std::vector<ShelfFile> selected;
  for (ShelfFile& file : files) {
    auto epub = epubs.upper_bound(file.name);
    if (epub != epubs.begin() && file.name.starts_with((--epub)->first)) {
      file.name.erase(0, epub->first.size());
      epub->second.members.push_back(std::move(file));
    } else if (!is_about_the_folder(file.name) || is_asked_for(file.name, options_.excludes)) {
      selected.push_back(std::move(file));
    } else {
      leave_out(file.name,
                "--tidy takes it for no book; to keep it, give --exclude '!" + file.name + "'");
    }
  }
  for (auto& epub : epubs) selected.push_back(std::move(epub.second));
  return selected;
}

bool Shelf::excludes(const std::string& name) {
  if (!is_excluded(name, options_.excludes)) return false;
  corpus_.left_out.push_back({name, std::string(kExcluded), true});
  return true;
}

void Shelf::leave_out(const std::string& name, std::string_view reason) {
  corpus_.left_out.push_back({name, std::string(reason)});
}

std::string_view Shelf::encoding_of(std::string_view name) const {
  std::string_view found = options_.encoding;
  for (const auto& [pattern, encoding] : options_.encodings) {
    if (is_excluded(name, {&pattern, 1})) found = encoding;
  }
  return found;
}

void Shelf::add_found(const ShelfFile& file) {
  const std::string extension = extension_of(file.name);
  try {
    const bool is_feed = file.read && extension == "xml" && !options_.site.empty() &&
                         !contains(file.read(kMaxMarkupBytes), "TEI");
    if (!file.read) {
      add_unpacked_epub(file);
    } else if (is_catalog(file.name) || (options_.tidy && is_published_catalog(file.name))) {
      catalogs_
          .emplace_back(file.name, parse_catalog(file.read(kMaxMarkupBytes), encoding_of(file.name),
                                                 options_.site))
          .second.is_published = is_published_catalog(file.name);
    } else if (is_list(file.name)) {
      add_list(file);
    } else if (is_table_extension(extension) && !is_about_the_books(file.name)) {
      if (file.reads_tables) return add_table(file, false);
      corpus_.unread_tables.push_back(file.name);
      corpus_.left_out.push_back(
          {file.name, "it is a table beside other books; --tables reads it", true});
    } else if ((extension == "zip" || find_format(extension) != nullptr) && !is_feed) {
      add_named(file);
    } else {
      ++corpus_.skipped[extension];
      corpus_.left_out.push_back({file.name, "it is of no type that holds books", true});
    }
  } catch (const InputError& error) {
    add_unreadable(file.name, error.what());
  }
}

void Shelf::add_named(const ShelfFile& file) {
  const std::string extension = extension_of(file.name);
  if (extension == "zip") return add_archive(file);
  if (is_about_the_books(file.name))
    return corpus_.notices.push_back({Notice::Kind::kWarning, file.name,
                                      "it is no book, and is not read; name its folder instead"});
  if (is_table_extension(extension)) return add_table(file, true);
  const Format* format = find_format(extension);
  if (format == nullptr) format = find_format("txt");
  add_document(file.name, read_or_reuse(*format, {file.read(format->max_bytes), options_,
                                                  inflate_budget_, encoding_of(file.name)}));
}

void Shelf::add_list(const ShelfFile& file) {
  // It is no book, so a fault in it keeps no book from being served.
  try {
    if (extension_of(file.name) == "tsv") {
      corpus_.lemmas += parse_lemmas(file.read(kMaxMarkupBytes), encoding_of(file.name));
    } else if (ascii_lower(file_name(file.name)) == kOutlineFileName) {
      outlines_.emplace_back(file.name,
                             parse_catalog(file.read(kMaxMarkupBytes), encoding_of(file.name)));
    } else {
      add_synonyms(corpus_, file.name,
                   parse_synonyms(file.read(kMaxMarkupBytes), encoding_of(file.name)));
    }
  } catch (const InputError& error) {
    corpus_.notices.push_back({Notice::Kind::kWarning, file.name, error.what()});
  }
}

void Shelf::add_unreadable(const std::string& name, const std::string& reason) {
  corpus_.notices.push_back({Notice::Kind::kUnreadable, name, reason});
}

void Shelf::add_document(const std::string& name, Document document) {
  if (document.is_unlisted) return leave_out(name, kUnlisted);
  document.id = name;
  take_title_from_name(document);
  keep(std::move(document), name);
}

void Shelf::add_table(const ShelfFile& file, bool is_named) {
  try {
    TableOfWorks table =
        read_table(file.name, file.read(kMaxTableBytes), encoding_of(file.name), options_);
    for (Document& work : table.works) keep(std::move(work), file.name);
    for (std::string& warning : table.warnings)
      corpus_.notices.push_back({Notice::Kind::kWarning, file.name, std::move(warning)});
    corpus_.columns.push_back(file.name + ": " + table.columns);
  } catch (const TableHasNoText& error) {
    // A folder of tables often has one that only lists the others.
    corpus_.notices.push_back(
        {is_named ? Notice::Kind::kUnreadable : Notice::Kind::kWarning, file.name, error.what()});
  }
}

void Shelf::keep(Document document, std::string_view file) {
  for (const std::string_view folder : split(folder_of(file), '/')) {
    if (!folder.empty() && extension_of(folder) != "zip") document.folders.emplace_back(folder);
  }
  sketches_[document.id] = sketch_of(document.text);
  // A large text has pages of its own already.
  if (document.text.size() < 8 * kMebibyte) document.text = texts_.copy(document.text);
  corpus_.documents.push_back(std::move(document));
}

void Shelf::add_archive(const ShelfFile& file) {
  if (archive_depth_ == kMaxArchiveDepth)
    throw InputError("archives are nested more than " + std::to_string(kMaxArchiveDepth) + " deep");
  ZipArchive archive(file.read(kMaxInflatedBytes), inflate_budget_);
  std::vector<ShelfFile> members;
  for (const std::string& member : archive.names()) {
    if (!is_hidden(member))
      members.push_back({file.name + "/" + member,
                         [&archive, member](std::size_t) { return archive.read(member); },
                         {},
                         file.reads_tables});
  }
  ++archive_depth_;
  for (const ShelfFile& member : select(std::move(members), file.name)) add_found(member);
  --archive_depth_;
}

void Shelf::add_unpacked_epub(const ShelfFile& folder) {
  std::vector<std::string> names;
  names.reserve(folder.members.size());
  for (const ShelfFile& member : folder.members) names.push_back(member.name);
  Document document = read_epub_members(names, [&](const std::string& name) {
    return std::ranges::find(folder.members, name, &ShelfFile::name)->read(kMaxMemberBytes);
  });
  finish_document(*find_format("epub"), document);
  add_document(folder.name, std::move(document));
}

void Shelf::merge(Shelf&& other) {
  append_corpus(corpus_, std::move(other.corpus_));
  sketches_.merge(other.sketches_);
  std::move(other.catalogs_.begin(), other.catalogs_.end(), std::back_inserter(catalogs_));
  std::ranges::move(other.outlines_, std::back_inserter(outlines_));
  tidying_.append(other.tidying_);
}

std::size_t Shelf::text_bytes() const {
  std::size_t bytes = 0;
  for (const Document& document : corpus_.documents) bytes += document.text.size();
  return bytes;
}

void Shelf::apply_catalogs() {
  // Of two in one folder, the owner's catalog.csv has the shorter name.
  std::stable_sort(catalogs_.begin(), catalogs_.end(),
                   [](const auto& a, const auto& b) { return a.first.size() > b.first.size(); });
  for (const auto& [name, catalog] : catalogs_) {
    corpus_.sources[""].push_back(name);
    const std::string folder = std::string(folder_of(name));
    for (std::string& warning : apply_catalog(catalog, folder, corpus_.documents))
      corpus_.notices.push_back({Notice::Kind::kWarning, name, std::move(warning)});
  }
}

void Shelf::apply_outlines(bool is_whole_folder) {
  std::ranges::stable_sort(outlines_, std::greater(),
                           [](const auto& each) { return each.first.size(); });
  for (const auto& [name, outline] : outlines_) {
    for (std::string& warning :
         apply_outline(outline, std::string(folder_of(name)), corpus_.documents, is_whole_folder))
      corpus_.notices.push_back({Notice::Kind::kWarning, name, std::move(warning)});
  }
}

/// The copy that stays takes the fields that only the others have.
void Shelf::settle_copies() {
  std::vector<Document>& documents = corpus_.documents;
  std::vector<Sketch> sketches;
  sketches.reserve(documents.size());
  for (const Document& document : documents) sketches.push_back(std::move(sketches_[document.id]));
  const std::vector<std::size_t> best = find_best_copies(documents, sketches, options_.threads);
  for (std::size_t i = 0; i < documents.size(); ++i) {
    if (best[i] == i) continue;
    tidying_.copies.push_back(documents[i].id);
    if (!options_.tidy) continue;
    const std::string& kept = documents[best[i]].id;
    leave_out(documents[i].id, "--tidy takes it for a copy of " + kept + ", which stays");
    for (const auto& [name, catalog] : catalogs_) {
      for (const CatalogEntry& entry : catalog.entries) {
        if (!catalog.is_published && std::string(folder_of(name)) + entry.file == documents[i].id)
          corpus_.notices.push_back({Notice::Kind::kWarning, name,
                                     at_line(entry.line) + entry.file +
                                         " is left out as a copy of " + kept +
                                         ", whose own fields win; name that file in the row"});
      }
    }
    if (!documents[best[i]].field("title") && documents[i].field("title"))
      documents[best[i]].title = documents[i].title;
    documents[best[i]].metadata.merge(documents[i].metadata);
    documents[i].is_unlisted = true;
  }
  std::erase_if(documents, [](const Document& document) { return document.is_unlisted; });
}

Corpus Shelf::finish(const std::string& root, bool is_whole_folder) && {
  if (!options_.site.empty()) settle_site(options_.site, root, corpus_);
  settle_titles(corpus_.documents);
  apply_catalogs();
  apply_outlines(is_whole_folder);
  settle_copies();
  if (const std::string deeds = tidying_.describe(); !deeds.empty() && !options_.tidy)
    corpus_.notices.push_back({Notice::Kind::kWarning, root, "--tidy would " + deeds});
  std::vector<std::string>& sources = corpus_.sources[""];
  for (const Document& document : corpus_.documents) sources.push_back(document.id);
  std::sort(sources.begin(), sources.end());
  return std::move(corpus_);
}

}  // namespace verbete
