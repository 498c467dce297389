#pragma once

#include <gmock/gmock.h>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/shelf/loader.h"
#include "tests/support/texts.h"

namespace verbete {

using Strings = std::vector<std::string>;
using testing::HasSubstr;

/// The document that a file of that name and content gives. Throws if it is refused.
inline Document read_as(std::string_view name, std::string_view bytes) {
  Corpus corpus = load_files({{{name, bytes}}});
  if (corpus.documents.empty()) throw std::runtime_error(corpus.notices.at(0).message);
  return std::move(corpus.documents[0]);
}

/// Why such a file is refused; empty if it is not.
inline std::string refusal_of(std::string_view name, std::string_view bytes) {
  const Corpus corpus = load_files({{{name, bytes}}});
  return corpus.notices.empty() ? "" : corpus.notices[0].message;
}

/// Those that are not blank.
inline Strings lines_of(const Document& document) {
  Strings lines;
  for (const std::string_view line : split(document.text, '\n')) {
    if (!line.empty()) lines.emplace_back(line);
  }
  return lines;
}

inline Strings headings_of(const Document& document) {
  Strings titles;
  for (const Section& section : document.sections) titles.push_back(section.title);
  return titles;
}

inline Strings ids_of(const Corpus& corpus) {
  Strings ids;
  for (const Document& document : corpus.documents) ids.push_back(document.id);
  return ids;
}

}  // namespace verbete
