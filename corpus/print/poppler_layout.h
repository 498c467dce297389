#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "corpus/print/printed_pages.h"

namespace verbete {

/// What `pdftotext -bbox-layout` says of a PDF. Every text is clean, and in the order of reading.
struct PopplerLayout {
  std::string title;
  std::string author;
  std::vector<PrintedPage> pages;
};

/// `output` may be any bytes.
PopplerLayout read_poppler_layout(std::string_view output);

}  // namespace verbete
