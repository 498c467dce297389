// Poppler is under the GPL, and a PDF is a large surface for a server to parse: pdftotext runs as a
// child. Only its -bbox-layout keeps both the hyphens and the order of columns.

#include <charconv>

#include "corpus/base/ascii.h"
#include "corpus/base/child_process.h"
#include "corpus/base/letters.h"
#include "corpus/base/limits.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/metadata.h"
#include "corpus/formats/format.h"
#include "corpus/markup/text_builder.h"
#include "corpus/print/printed_pages.h"

namespace verbete {
namespace {

constexpr ChildLimits kPdfLimits{std::chrono::seconds(120), 2048 * kMebibyte, 512 * kMebibyte};

std::string run_pdftotext(std::string_view pdf) {
  ChildResult result;
  try {
    result = run_child({"pdftotext", "-enc", "UTF-8", "-bbox-layout", "-", "-"}, pdf, kPdfLimits);
  } catch (const ProgramMissing&) {
    throw InputError("it is a PDF, and pdftotext is not installed; install poppler-utils");
  }
  if (result.status == 0) return std::move(result.output);
  if (result.status == 3 || contains(result.errors, "password"))
    throw InputError("it is encrypted; save it again without a password");
  throw InputError("it is a damaged PDF; get it again, or repair it with qpdf: " +
                   excerpt(printable(result.errors.substr(0, result.errors.find('\n')))));
}

/// pdftotext escapes only these five, and leaves control characters that no XML parser takes.
std::string unescaped(std::string_view escaped) {
  std::string text(escaped);
  for (const auto& [entity, character] : {std::pair<std::string_view, const char*>{"&lt;", "<"},
                                          {"&gt;", ">"},
                                          {"&quot;", "\""},
                                          {"&apos;", "'"},
                                          {"&amp;", "&"}}) {
    replace_all(text, entity, character);
  }
  return to_clean_text(std::move(text));
}

std::string_view text_between(std::string_view text, std::string_view before,
                              std::string_view after) {
  const std::size_t start = text.find(before);
  if (start == std::string_view::npos) return {};
  text.remove_prefix(start + before.size());
  return text.substr(0, text.find(after));
}

double coordinate(std::string_view tag, std::string_view name) {
  const std::string_view digits = text_between(tag, name, "\"");
  double value = 0;
  std::from_chars(digits.begin(), digits.end(), value);
  return value;
}

/// A browser prints every soft hyphen, and a hard one after that which it breaks at.
void settle_soft_hyphens(std::string& line) {
  constexpr std::string_view kSoft = "\u00AD";
  const bool breaks =
      line.ends_with(kSoft) || line.ends_with("\u00AD-") || line.ends_with("\u00AD‐");
  if (breaks) line.erase(line.rfind(kSoft));
  replace_all(line, kSoft, "");
  if (breaks && !line.empty()) line += kSoft;
}

std::vector<PrintedPage> read_pages(std::string_view layout) {
  std::vector<PrintedPage> pages;
  for (std::string_view tag : split(layout, '\n')) {
    tag = trim(tag);
    if (tag.starts_with("<page ")) pages.emplace_back();
    if (pages.empty()) continue;
    PrintedPage& page = pages.back();
    if (tag.starts_with("<line "))
      page.push_back({"", coordinate(tag, "xMin=\""), coordinate(tag, "yMin=\""),
                      coordinate(tag, "xMax=\""), coordinate(tag, "yMax=\"")});
    if (tag.starts_with("<word ") && !page.empty())
      page.back()
          .text.append(page.back().text.empty() ? "" : " ")
          .append(unescaped(text_between(tag, ">", "</word>")));
  }
  for (PrintedPage& page : pages) {
    for (PrintedLine& line : page) settle_soft_hyphens(line.text);
    std::erase_if(page, [](const PrintedLine& line) { return line.text.empty(); });
  }
  return pages;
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

// NOLINTNEXTLINE(performance-unnecessary-value-param): Format::read sets the signature.
Document read_pdf(Source source) {
  const std::string layout = run_pdftotext(source.bytes);
  std::vector<PrintedPage> pages = read_pages(layout);
  const std::size_t blank = std::count_if(pages.begin(), pages.end(),
                                          [](const PrintedPage& page) { return page.empty(); });
  if (blank == pages.size())
    throw InputError("it is a scan, with no text; recognise it first, as with ocrmypdf");
  remove_running_heads(pages);

  TextBuilder builder;
  // A book has blank pages, but not so many.
  if (blank * 4 > pages.size())
    builder.warn(std::to_string(blank) + " of its " + std::to_string(pages.size()) +
                 " pages have no text; if they are scans, recognise them with ocrmypdf");
  add_pages(pages, builder);
  Document document = std::move(builder).finish();
  const std::string_view head = text_between(layout, "<head>", "</head>");
  if (const std::string title = unescaped(text_between(head, "<title>", "</title>"));
      is_real_title(title) && !title.empty()) {
    offer_field(document.metadata, "title", title);
    // Whoever left the title to a program left the author as its user's name.
    offer_field(document.metadata, "author",
                unescaped(text_between(head, "name=\"Author\" content=\"", "\"")));
  }
  document.encoding = "UTF-8";
  return document;
}

}  // namespace verbete
