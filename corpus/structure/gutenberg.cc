#include <algorithm>
#include <vector>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/metadata.h"
#include "corpus/structure/editions.h"

namespace verbete {
namespace {

// The longest header, the old "small print", has some 15 KB, and the longest footer some 20 KB.
constexpr std::size_t kHeaderBytes = 32768;
constexpr std::size_t kFooterBytes = 65536;
constexpr std::size_t kCreditBytes = 600;
constexpr std::size_t kMarkerLines = 10;

/// The first words of `line` in lower case, without the stars and spaces around markers.
std::string wording(std::string_view line) {
  std::string words = single_line(line.substr(0, character_start(line, 200)));
  return ascii_lower(words.erase(0, words.find_first_not_of("* ")));
}

bool ends_header(std::string_view line) {
  const std::string words = wording(line);
  if (words.starts_with("start of")) return contains(words, "project gutenberg");
  return words.starts_with("end") && contains(words, "small print") && contains(line, "*");
}

bool starts_footer(std::string_view line) {
  const std::string words = wording(line);
  return words.starts_with("end of") && words.find("project gutenberg") < 32;
}

bool mentions_gutenberg(std::string_view text) {
  return contains(text, "Gutenberg") || contains(text, "GUTENBERG");
}

/// Where the book begins: after the last start marker, and after credits that name the project.
std::size_t find_body_start(std::string_view text) {
  const std::string_view head = text.substr(0, character_start(text, kHeaderBytes));
  if (!mentions_gutenberg(head)) return 0;
  const std::vector<std::string_view> lines = split(head, '\n');
  std::size_t body = 0;
  for (std::size_t i = 0; i < lines.size() && (body == 0 || !starts_footer(lines[i])); ++i) {
    if (!ends_header(lines[i])) continue;
    body = i + 1;
    // A long title wraps the marker, which then ends at the next stars.
    const bool wraps = trim(lines[i]).starts_with('*') && !trim(lines[i]).ends_with('*');
    for (std::size_t n = i + 1; wraps && n < std::min(i + kMarkerLines, lines.size()) &&
                                body == i + 1 && !trim(lines[n]).empty();
         ++n)
      body = trim(lines[n]).ends_with('*') ? n + 1 : body;
  }
  if (body == 0) return 0;
  if (body >= lines.size()) return head.size();

  const std::size_t start = offset_in(text, lines[body]);
  const std::size_t first = std::min(head.find_first_not_of(" \n", start), head.size());
  const std::string_view credit = head.substr(first, head.find("\n\n", first) - first);
  const std::string words = wording(credit);
  const bool is_credit =
      (words.starts_with("produced by") || contains(words, "text prepared by")) &&
      credit.size() < kCreditBytes && contains(ascii_lower(credit), "gutenberg");
  return is_credit ? first + credit.size() : start;
}

std::size_t find_body_end(std::string_view text, std::size_t body_start) {
  std::size_t from = text.size() - std::min(text.size(), kFooterBytes);
  from = from > body_start ? std::min(text.find('\n', from), text.size()) : body_start;
  if (!mentions_gutenberg(text.substr(from))) return text.size();
  for (const std::string_view line : split(text.substr(from), '\n')) {
    if (starts_footer(line)) return offset_in(text, line);
  }
  return text.size();
}

Metadata read_header(std::string_view header) {
  Metadata metadata;
  const std::vector<std::string_view> lines = split(header, '\n');
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::size_t colon = lines[i].find(':');
    const std::string name = ascii_lower(trim(lines[i].substr(0, colon)));
    if (colon == std::string_view::npos ||
        !is_one_of(name, "title author translator editor language"))
      continue;
    std::string value(lines[i].substr(colon + 1));
    while (i + 1 < lines.size() && lines[i + 1].starts_with("  ") && !trim(lines[i + 1]).empty() &&
           !contains(lines[i + 1], ":")) {
      value += lines[++i];
    }
    offer_field(metadata, name, value);
  }
  return metadata;
}

}  // namespace

std::string gutenberg_encoding(std::string_view bytes) {
  constexpr std::string_view kLabel = "Character set encoding:";
  const std::string_view head = bytes.substr(0, 2048);
  const std::size_t label = head.find(kLabel);
  if (label == std::string_view::npos) return {};
  const std::string_view rest = head.substr(label + kLabel.size());
  const std::string name(trim(rest.substr(0, rest.find_first_of("\r\n"))));
  return name == "ISO Latin-1" ? "ISO-8859-1" : name;
}

void remove_gutenberg_boilerplate(Document& document) {
  const std::string_view text = document.text;
  const std::size_t start = find_body_start(text);
  const std::size_t end = find_body_end(text, start);
  if (start == 0 && end == text.size()) return;

  Metadata header = read_header(text.substr(0, start));
  header.merge(document.metadata);
  document.metadata = std::move(header);

  const std::size_t lines_before = std::count(text.begin(), text.begin() + start, '\n');
  const std::size_t lines_after = std::count(text.begin() + end, text.end(), '\n');
  document.text = std::string(lines_before, '\n')
                      .append(text.substr(start, end - start))
                      .append(lines_after, '\n');

  const auto outside = [&](ByteOffset offset) { return offset < start || offset >= end; };
  const auto removed = static_cast<ByteOffset>(start - lines_before);
  std::erase_if(document.paragraphs, outside);
  std::erase_if(document.sections, [&](const Section& section) { return outside(section.start); });
  std::erase_if(document.marks,
                [&](const Mark& mark) { return mark.end <= start || mark.start >= end; });
  document.for_each_offset(
      [&](ByteOffset& offset) { offset = std::clamp<ByteOffset>(offset, start, end) - removed; });
}

}  // namespace verbete
