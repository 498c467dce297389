#include "server/api/table.h"

#include <spdlog/fmt/fmt.h>

#include <algorithm>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/text/characters.h"

namespace verbete {
namespace {

/// One very long cell does not widen its whole column.
constexpr std::size_t kWidestColumn = 160;

std::string to_text(const Cell& cell) {
  if (const auto* text = std::get_if<std::string>(&cell)) return *text;
  if (const auto* count = std::get_if<std::uint64_t>(&cell)) return std::to_string(*count);
  if (const auto* real = std::get_if<double>(&cell)) return fmt::format("{:.3f}", *real);
  return {};
}

bool is_number(const Cell& cell) {
  return std::holds_alternative<std::uint64_t>(cell) || std::holds_alternative<double>(cell);
}

Row header_of(std::span<const Column> columns) {
  Row header;
  for (const Column& column : columns) header.emplace_back(column.name);
  return header;
}

void write_record(const Row& row, std::string& out) {
  for (const Cell& cell : row) {
    std::string text = to_text(cell);
    const bool formula = !is_number(cell) && !text.empty() &&
                         (contains("=+-@\t\r", text.substr(0, 1)) || trim(text).starts_with('='));
    if (formula) text.insert(0, "'");
    if (&cell != row.data()) out += ',';
    // Semicolons and tabs too, since some spreadsheets split on those.
    if (std::ranges::none_of(text, [](char c) {
          return c == '"' || c == ',' || c == ';' || c == '\t' || c == '\r' || c == '\n';
        })) {
      out += text;
      continue;
    }
    out += '"';
    for (const char c : text) out.append(c == '"' ? 2 : 1, c);
    out += '"';
  }
  out += "\r\n";
}

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  for (std::size_t at = 0; at < text.size();) {
    const char32_t code = next_character(text, at);
    const CharacterKind kind = character(code).kind;
    const bool wide =
        (code >= 0x2E80 && code <= 0xD7A3) || (code >= 0xFF01 && code <= 0xFF60) || code >= 0x1F300;
    width += kind == CharacterKind::kMark || kind == CharacterKind::kInvisible ? 0 : wide ? 2 : 1;
  }
  return width;
}

}  // namespace

void write_csv(std::span<const Column> columns, std::span<const Row> rows, bool with_header,
               std::string& out) {
  if (with_header) write_record(header_of(columns), out);
  for (const Row& row : rows) write_record(row, out);
}

std::string wrapped(std::string lead, std::string_view text) {
  constexpr std::size_t kLineWidth = 80;
  const std::size_t indent = lead.size();
  std::size_t width = indent;
  const std::string safe = printable(single_line(text));
  for (const std::string_view word : split(safe, ' ')) {
    const std::size_t size = display_width(word);
    if (width > indent && width + 1 + size > kLineWidth)
      lead.append("\n").append(width = indent, ' ');
    if (width > indent) lead += ' ', ++width;
    lead += word;
    width += size;
  }
  return lead + '\n';
}

void write_aligned(std::span<const Column> columns, std::span<const Row> rows, bool with_header,
                   std::string& out) {
  using Setting = Column::Setting;
  std::vector<std::vector<std::string>> lines;
  std::vector<std::size_t> widths(columns.size());
  const auto add_line = [&](const Row& row) {
    std::vector<std::string>& line = lines.emplace_back();
    for (std::size_t i = 0; i < columns.size(); ++i) {
      line.push_back(printable(to_text(row[i])));
      widths[i] = std::max(widths[i], std::min(display_width(line[i]), kWidestColumn));
    }
  };
  // A concordance reads as running text, and a header would only be in the way.
  const bool concordance = std::any_of(
      columns.begin(), columns.end(), [](const Column& c) { return c.setting == Setting::kMatch; });
  if (with_header && !concordance && !rows.empty()) add_line(header_of(columns));
  for (const Row& row : rows) add_line(row);

  for (const std::vector<std::string>& line : lines) {
    std::string text;
    for (std::size_t i = 0; i < columns.size(); ++i) {
      const Setting setting = columns[i].setting;

      const std::string padding(widths[i] - std::min(widths[i], display_width(line[i])), ' ');
      if (setting == Setting::kPlain) {
        text += is_number(rows[0][i]) ? padding + line[i] + "  " : line[i] + padding + "  ";
      } else {
        text += setting == Setting::kBefore ? padding + line[i] : line[i];
      }
    }
    out.append(text, 0, text.find_last_not_of(' ') + 1).push_back('\n');
  }
}

}  // namespace verbete
