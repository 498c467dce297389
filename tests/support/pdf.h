#pragma once

#include <string>
#include <vector>

namespace verbete {

struct PdfParts {
  std::string catalog;  ///< More entries for the catalog.
  /// The font /F, in which `~` is a soft hyphen.
  std::string font = "/Subtype/Type1/BaseFont/Courier/Encoding<</Differences[126/uni00AD]>>";
  int rotate = 0;  ///< Of the second page, in degrees.
};

/// A PDF with a page for each string of text operators. Text starts near the top left, in 12
/// points.
inline std::string make_pdf(const std::vector<std::string>& pages, const PdfParts& parts = {}) {
  std::string objects;
  std::string kids;
  int number = 3;
  for (const std::string& page : pages) {
    const std::string content = "BT /F 12 Tf 14 TL 50 700 Td " + page + " ET";
    kids += std::to_string(number) + " 0 R ";
    objects += std::to_string(number) +
               " 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Rotate " +
               std::to_string(number == 5 ? parts.rotate : 0) + "/Contents " +
               std::to_string(number + 1) + " 0 R/Resources<</Font<</F<</Type/Font" + parts.font +
               ">>>>>>>>\nendobj\n" + std::to_string(number + 1) + " 0 obj<</Length " +
               std::to_string(content.size()) + ">>stream\n" + content + "\nendstream\nendobj\n";
    number += 2;
  }
  return "%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R" + parts.catalog +
         ">>\nendobj\n2 0 obj<</Type/Pages/Count " + std::to_string(pages.size()) + "/Kids[" +
         kids + "]>>\nendobj\n" + objects + "trailer\n<</Root 1 0 R/Size " +
         std::to_string(number) + ">>";
}

}  // namespace verbete
