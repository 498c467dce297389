#include "corpus/formats/format.h"

#include <array>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/limits.h"
#include "corpus/formats/doubts.h"
#include "corpus/structure/structure.h"

namespace verbete {
namespace {

// NOLINTNEXTLINE(performance-unnecessary-value-param): Format::read sets the signature.
Document refuse_other_book(Source) {
  throw InputError("Verbete does not read this format; save it as text, EPUB, docx, odt or PDF");
}

constexpr std::array<Format, 9> kFormats{{
    {"text", "txt text", kMaxFileBytes, read_plain_text},
    {"markdown", "md markdown mdown", kMaxMarkupBytes, read_markdown},
    {"html", "html htm xhtml", kMaxMarkupBytes, read_html},
    {"epub", "epub", kMaxInflatedBytes, read_epub},
    {"tei", "xml tei", kMaxMarkupBytes, read_tei},
    {"docx", "docx", kMaxInflatedBytes, read_docx},
    {"odt", "odt", kMaxInflatedBytes, read_odt},
    {"pdf", "pdf", kMaxInflatedBytes, read_pdf},
    // Books that an owner would expect to be searched deserve more than a count in the log.
    {"other", "doc rtf mobi azw azw3 djvu", kMaxMarkupBytes, refuse_other_book},
}};

}  // namespace

const Format* find_format(std::string_view extension) {
  for (const Format& format : kFormats) {
    if (is_one_of(extension, format.extensions)) return &format;
  }
  return nullptr;
}

const Format& real_format(const Format& format, std::string_view bytes) {
  return bytes.starts_with("%PDF-") ? *find_format("pdf") : format;
}

void finish_document(const Format& format, Document& document) {
  document.format = format.name;
  recognise_structure(document);
  if (std::string doubt = doubt_about(document); !doubt.empty())
    document.warnings.push_back(std::move(doubt));
}

}  // namespace verbete
