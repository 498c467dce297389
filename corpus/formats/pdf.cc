// Poppler is under the GPL, and a PDF is a large surface for a server to parse, so every program
// that opens one runs as a child. Only pdftotext's -bbox-layout keeps both the hyphens and the
// order of columns. None of Poppler's programs tells the labels of pages, so qpdf is asked for
// those.

#include <algorithm>
#include <charconv>

#include "corpus/base/ascii.h"
#include "corpus/base/child_process.h"
#include "corpus/base/limits.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/metadata.h"
#include "corpus/formats/format.h"
#include "corpus/markup/text_builder.h"
#include "corpus/print/page_labels.h"
#include "corpus/print/poppler_layout.h"

namespace verbete {
namespace {

constexpr ChildLimits kPdfLimits{std::chrono::seconds(120), 2048 * kMebibyte, 512 * kMebibyte};

/// The line of Poppler's errors that tells most, and the cure if there is one.
std::string complaint_in(std::string_view errors) {
  const std::size_t missing = errors.find("Missing language pack");
  const std::string_view line = errors.substr(missing == std::string_view::npos ? 0 : missing);
  return printable(line.substr(0, std::min<std::size_t>(line.find('\n'), 200))) +
         (missing == std::string_view::npos ? "" : "; install poppler-data");
}

ChildResult run_pdftotext(const Source& pdf) {
  ChildResult result;
  try {
    result = run_child({"pdftotext", "-enc", "UTF-8", "-bbox-layout", "-", "-"}, pdf.bytes,
                       kPdfLimits, pdf.options.pulse);
  } catch (const ProgramMissing&) {
    throw InputError("it is a PDF, and pdftotext is not installed; install poppler-utils");
  }
  if (result.status == 0) return result;
  if (result.status == 3 || contains(result.errors, "password"))
    throw InputError("it is encrypted; save it again without a password");
  throw InputError("it is a damaged PDF; get it again, or repair it with qpdf: " +
                   complaint_in(result.errors));
}

/// What a program says of a PDF whose text can do without it. It is empty if the program fails.
std::string ask_about(const Source& pdf, std::vector<std::string> command) {
  try {
    return run_child(std::move(command), pdf.bytes, kPdfLimits, pdf.options.pulse).output;
  } catch (const InputError&) {
    return {};
  }
}

/// How many of the pages have a picture and no text.
std::size_t count_scans(const Source& pdf, const std::vector<PrintedPage>& pages) {
  std::vector<bool> is_scan(pages.size());
  const std::string pictures = ask_about(pdf, {"pdfimages", "-list", "-"});
  for (const std::string_view row : split(pictures, '\n')) {
    std::size_t page = 0;
    std::from_chars(trim(row).begin(), row.end(), page);
    if (page > 0 && page <= pages.size()) is_scan[page - 1] = pages[page - 1].empty();
  }
  return std::count(is_scan.begin(), is_scan.end(), true);
}

/// Throws if no page has text, and otherwise warns of text that is missing.
void judge_pages(const Source& pdf, const std::vector<PrintedPage>& pages, std::string_view errors,
                 TextBuilder& builder) {
  const std::size_t empty = std::ranges::count_if(pages, &PrintedPage::empty);
  // A book has plates, but not so many.
  const std::size_t scans = empty * 4 > pages.size() ? count_scans(pdf, pages) : 0;
  const bool lacks_fonts = contains(errors, "Missing language pack");
  if (empty == pages.size() && (lacks_fonts || (scans == 0 && !errors.empty())))
    throw InputError("Poppler reads no text in it, and says: " + complaint_in(errors));
  if (empty == pages.size())
    throw InputError(
        scans > 0 ? "it is a scan, with no text; recognise it first, as with ocrmypdf"
                  : "it has no text; if its letters are drawn, recognise them with ocrmypdf");
  if (lacks_fonts || (empty > scans && contains(errors, "font")))
    builder.warn("some of its text may be missing; Poppler says: " + complaint_in(errors));
  if (scans * 4 > pages.size())
    builder.warn(std::to_string(scans) + " of its " + std::to_string(pages.size()) +
                 " pages are pictures with no text; recognise them with ocrmypdf");
}

std::vector<std::string> find_page_labels(const Source& pdf, std::size_t pages) {
  // Labels may lie unseen in a stream of compressed objects.
  if (!contains(pdf.bytes, "/PageLabels") && !contains(pdf.bytes, "/ObjStm")) return {};
  return read_page_labels(ask_about(pdf, {"qpdf", "--json", "--json-key=pagelabels", "/dev/stdin"}),
                          pages);
}

void add_pages(const std::vector<PrintedPage>& pages, TextBuilder& builder) {
  const LineEnds line_ends(pages);
  const PrintedLine* above = nullptr;
  for (std::size_t number = 0; number < pages.size(); ++number) {
    const PrintedPage& page = pages[number];
    for (std::size_t i = 0; i < page.size(); above = &page[i++]) {
      const LineEnds::Kind end =
          above == nullptr
              ? LineEnds::Kind::kParagraph
              : line_ends.between(*above, page[i], page[std::min(i + 1, page.size() - 1)]);
      end == LineEnds::Kind::kWrap   ? builder.end_printed_line()
      : end == LineEnds::Kind::kLine ? builder.end_line()
                                     : builder.end_paragraph();
      if (i == 0) builder.begin_page(std::to_string(number + 1));
      builder.add(page[i].text);
    }
  }
}

/// A PDF's title is often the path of a file, or what a program calls a new one.
bool is_real_title(std::string_view title) {
  const std::string lower = ascii_lower(title);
  const std::string extension = lower.substr(lower.rfind('.') + 1);
  return !contains(lower, ":\\") && !contains(lower, ":/") && !lower.starts_with('/') &&
         !lower.starts_with("microsoft ") && !lower.starts_with("untitled") &&
         !is_one_of(extension,
                    "doc docx odt rtf txt pdf ps dvi tex htm html indd qxd p65 pmd unknown");
}

}  // namespace

std::string versions_of_pdf_readers() {
  std::string versions;
  for (const auto& [program, flag] : {std::pair{"pdftotext", "-v"}, {"qpdf", "--version"}}) {
    try {
      const ChildResult said = run_child({program, flag}, "", kPdfLimits);
      versions += said.output + said.errors;
    } catch (const InputError& error) {
      versions += error.what();
    }
  }
  return versions;
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): Format::read sets the signature.
Document read_pdf(Source source) {
  const ChildResult poppler = run_pdftotext(source);
  PopplerLayout layout = read_poppler_layout(poppler.output);
  TextBuilder builder;
  judge_pages(source, layout.pages, poppler.errors, builder);
  std::vector<std::string> labels = find_page_labels(source, layout.pages.size());
  std::vector<std::string> printed = remove_running_heads(layout.pages);
  // Many programs label every page with its place in the file, whatever is printed on it.
  const bool says_more =
      !labels.empty() && (labels.front() != "1" || labels.back() != std::to_string(labels.size()));
  if (!says_more && !std::ranges::all_of(printed, &std::string::empty)) labels = std::move(printed);
  add_pages(layout.pages, builder);

  Document document = std::move(builder).finish();
  for (const Label& page : document.pages) {
    if (const std::size_t number = std::stoul(page.text); number <= labels.size())
      document.page_labels.push_back({page.start, labels[number - 1]});
  }
  if (!layout.title.empty() && is_real_title(layout.title)) {
    offer_field(document.metadata, "title", layout.title);
    // Whoever left the title to a program left the author as its user's name.
    offer_field(document.metadata, "author", layout.author);
  }
  document.encoding = "UTF-8";
  return document;
}

}  // namespace verbete
