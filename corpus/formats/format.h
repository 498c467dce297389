#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "corpus/document.h"
#include "corpus/load_options.h"

namespace verbete {

/// One file on its way to being a document.
struct Source {
  std::string bytes;
  const LoadOptions& options;
  std::size_t& inflate_budget;  ///< Shared with the archives around this file.
  std::string_view encoding;    ///< The one that the owner named for it, if any.
};

/// A kind of file. `read` gives text, headings and metadata, or throws InputError.
struct Format {
  std::string_view name;
  std::string_view extensions;  ///< Separated by spaces.
  std::size_t max_bytes;
  Document (*read)(Source source);
};

/// The format of files with that lower-case extension, or null.
const Format* find_format(std::string_view extension);

/// `format`, unless the bytes are plainly those of a PDF.
const Format& real_format(const Format& format, std::string_view bytes);

/// Does what every format needs done after it is read.
void finish_document(const Format& format, Document& document);

Document read_plain_text(Source source);
Document read_markdown(Source source);
Document read_html(Source source);
Document read_epub(Source source);
Document read_tei(Source source);
Document read_docx(Source source);
Document read_odt(Source source);
Document read_pdf(Source source);
/// What the programs that read_pdf() runs say of their own versions.
std::string versions_of_pdf_readers();
/// An EPUB, zipped or not, from the names of its files and a way to read one of them.
Document read_epub_members(const std::vector<std::string>& names,
                           const std::function<std::string(const std::string&)>& read_member);

}  // namespace verbete
