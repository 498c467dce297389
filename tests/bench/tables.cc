// What it costs to keep books in a table, beside the same text in plain files.

#include <nlohmann/json.hpp>

#include "corpus/base/ascii.h"
#include "tests/bench/bench.h"
#include "tests/support/process.h"

namespace verbete {
namespace {

constexpr std::size_t kParagraphsToAWork = 40;

/// Writes the first `count` paragraphs as plain files, as a CSV of numbered rows, and as JSON
/// Lines.
void write_each_way(const std::vector<std::string_view>& paragraphs, std::size_t count,
                    const TempFolder& folder) {
  std::string csv = "book,verse,text\n";
  std::string json;
  for (std::size_t first = 0; first + kParagraphsToAWork <= count; first += kParagraphsToAWork) {
    std::string text;
    for (std::size_t i = 0; i < kParagraphsToAWork; ++i) {
      std::string cell(trim(paragraphs[first + i]));
      text += cell + "\n\n";
      replace_all(cell, "\"", "\"\"");
      csv += fmt::format("Work {},{},\"{}\"\n", first, i + 1, cell);
    }
    folder.write(fmt::format("plain/{}.txt", first), text);
    json += nlohmann::json{{"title", fmt::format("Work {}", first)}, {"text", text}}.dump() + '\n';
  }
  folder.write("verses.csv", csv);
  folder.write("works.jsonl", json);
}

}  // namespace

void bench_tables(const Subject& subject) {
  const std::vector<std::string_view> paragraphs = subject.paragraphs();
  print_heading("Tables", {"Text", "Kept as", "Start", "Of plain files", "Peak memory"});
  for (const std::size_t part : {10, 1}) {
    const TempFolder folder;
    write_each_way(paragraphs, paragraphs.size() / part, folder);
    for (const char* name : {"verses.csv", "works.jsonl"}) {
      const auto [table, plain] = medians_in_turns(
          7, [&] { return seconds_to_start(folder.path(name)); },
          [&] { return seconds_to_start(folder.path("plain")); });
      const ServerProcess server({folder.path(name)});
      print_row({part == 1 ? "All" : "A tenth", name, show_time(table),
                 fmt::format("{:.2f}", table / plain),
                 fmt::format("{} MB", server.memory_bytes("VmHWM") / 1'000'000)});
    }
  }
}

}  // namespace verbete
