#include "corpus/shelf/shelf.h"

#include <algorithm>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/formats/format.h"
#include "corpus/markup/zip_archive.h"
#include "corpus/shelf/folder.h"

namespace verbete {
namespace {

std::string_view file_name(std::string_view name) { return name.substr(name.rfind('/') + 1); }

std::string extension_of(std::string_view name) {
  const std::size_t dot = file_name(name).rfind('.');
  return dot == std::string_view::npos ? "" : ascii_lower(file_name(name).substr(dot + 1));
}

}  // namespace

void Shelf::add_found(const std::string& name, const Reader& read) {
  const std::string extension = extension_of(name);
  try {
    if (ascii_lower(file_name(name)) == "catalog.csv") {
      catalogs_.emplace_back(name, parse_catalog(read(kMaxMarkupBytes), encoding_));
    } else if (extension == "zip" || find_format(extension) != nullptr) {
      add_named(name, read);
    } else {
      ++corpus_.skipped[extension];
    }
  } catch (const InputError& error) {
    add_unreadable(name, error.what());
  }
}

void Shelf::add_named(const std::string& name, const Reader& read) {
  const std::string extension = extension_of(name);
  if (extension == "zip") return add_archive(name, read);
  const Format* format = find_format(extension);
  add_document(name, format != nullptr ? *format : *find_format("txt"), read);
}

void Shelf::add_unreadable(const std::string& name, const std::string& reason) {
  corpus_.notices.push_back({Notice::Kind::kUnreadable, name, reason});
}

void Shelf::add_document(const std::string& name, const Format& format, const Reader& read) {
  Document document = read_document(format, {read(format.max_bytes), encoding_, inflate_budget_});
  document.id = name;
  // A large text has pages of its own already.
  if (document.text.size() < 8 * kMebibyte) document.text = texts_.copy(document.text);
  corpus_.documents.push_back(std::move(document));
}

void Shelf::add_archive(const std::string& name, const Reader& read) {
  if (archive_depth_ == kMaxArchiveDepth) {
    throw InputError("archives are nested more than " + std::to_string(kMaxArchiveDepth) + " deep");
  }
  ZipArchive archive(read(kMaxInflatedBytes), inflate_budget_);
  ++archive_depth_;
  for (const std::string& member : archive.names()) {
    if (is_hidden(member)) continue;
    add_found(std::string(name).append("/").append(member),
              [&](std::size_t) { return archive.read(member); });
  }
  --archive_depth_;
}

void Shelf::merge(Shelf&& other) {
  append_corpus(corpus_, std::move(other.corpus_));
  std::move(other.catalogs_.begin(), other.catalogs_.end(), std::back_inserter(catalogs_));
}

std::size_t Shelf::text_bytes() const {
  std::size_t bytes = 0;
  for (const Document& document : corpus_.documents) bytes += document.text.size();
  return bytes;
}

Corpus Shelf::finish() && {
  std::stable_sort(catalogs_.begin(), catalogs_.end(),
                   [](const auto& a, const auto& b) { return a.first.size() > b.first.size(); });
  std::vector<std::string>& sources = corpus_.sources[""];
  for (const auto& [name, catalog] : catalogs_) {
    sources.push_back(name);
    const std::string folder = name.substr(0, name.size() - file_name(name).size());
    for (std::string& warning : apply_catalog(catalog, folder, corpus_.documents)) {
      corpus_.notices.push_back({Notice::Kind::kWarning, name, std::move(warning)});
    }
  }
  for (Document& document : corpus_.documents) {
    const auto title = document.metadata.find("title");
    document.title = title != document.metadata.end() ? title->second : file_name(document.id);
    sources.push_back(document.id);
  }
  std::sort(sources.begin(), sources.end());
  return std::move(corpus_);
}

}  // namespace verbete
