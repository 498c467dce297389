#pragma once

#include <string>
#include <string_view>

#include "corpus/document.h"
#include "corpus/load_options.h"
#include "corpus/markup/epub_package.h"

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
/// An EPUB, zipped or not.
Document read_epub_members(const MemberReader& read);

}  // namespace verbete
