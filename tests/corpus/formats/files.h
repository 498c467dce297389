#pragma once

#include "tests/corpus/reading.h"
#include "tests/support/zip.h"

namespace verbete {

inline std::string words_read(std::string_view name, const std::string& bytes) {
  return single_line(read_as(name, bytes).text);
}

inline std::string tei_of(const std::string& body) {
  return "<TEI><text><body>" + body + "</body></text></TEI>";
}

inline std::string docx_of(const std::string& body, ZipMembers more = {}) {
  more.emplace_back(
      "word/document.xml",
      R"(<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="r"><w:body>)" +
          body + "</w:body></w:document>");
  return make_zip(more);
}

}  // namespace verbete
