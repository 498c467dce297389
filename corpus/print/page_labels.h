#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace verbete {

/// The label, such as `xii` or `A-3`, that a PDF gives each of its `pages`, from the output of
/// `qpdf --json-key=pagelabels`, which may be any bytes. The result is empty if it gives none.
std::vector<std::string> read_page_labels(const std::string& output, std::size_t pages);

}  // namespace verbete
