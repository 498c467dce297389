#include "corpus/formats/format.h"

#include <array>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/limits.h"

namespace verbete {
namespace {

constexpr const char* kPdf = "it is a PDF, which Verbete does not read; convert it with pdftotext";

// NOLINTBEGIN(performance-unnecessary-value-param): Format::read sets the signature.
Document refuse_pdf(Source) { throw InputError(kPdf); }

Document refuse_other_book(Source) {
  throw InputError("Verbete does not read this format; save it as text, EPUB, docx or odt");
}
// NOLINTEND(performance-unnecessary-value-param)

constexpr std::array<Format, 9> kFormats{{
    {"text", "txt text", kMaxFileBytes, read_plain_text},
    {"markdown", "md markdown mdown", kMaxMarkupBytes, read_markdown},
    {"html", "html htm xhtml", kMaxMarkupBytes, read_html},
    {"epub", "epub", kMaxInflatedBytes, read_epub},
    {"tei", "xml tei", kMaxMarkupBytes, read_tei},
    {"docx", "docx", kMaxInflatedBytes, read_docx},
    {"odt", "odt", kMaxInflatedBytes, read_odt},
    // Books that an owner would expect to be searched deserve more than a count in the log.
    {"pdf", "pdf", kMaxMarkupBytes, refuse_pdf},
    {"other", "doc rtf mobi azw azw3 djvu", kMaxMarkupBytes, refuse_other_book},
}};

}  // namespace

const Format* find_format(std::string_view extension) {
  for (const Format& format : kFormats) {
    if (is_one_of(extension, format.extensions)) return &format;
  }
  return nullptr;
}

Document read_document(const Format& format, Source source) {
  if (source.bytes.starts_with("%PDF-")) throw InputError(kPdf);
  Document document = format.read(std::move(source));
  document.format = format.name;
  return document;
}

}  // namespace verbete
