#include <spdlog/fmt/fmt.h>
#include <spdlog/spdlog.h>

#include <array>
#include <filesystem>
#include <map>
#include <set>

#include "corpus/base/ascii.h"
#include "corpus/base/child_process.h"
#include "corpus/base/letters.h"
#include "corpus/base/limits.h"
#include "corpus/base/utf8.h"
#include "index/text/words.h"
#include "server/cli/commands.h"

namespace verbete {
namespace {

/// One of Apertium's morphological analysers, as Debian installs it.
struct Analyser {
  std::string_view language;
  std::string_view package;
  std::string_view file;
};

constexpr std::array<Analyser, 4> kAnalysers{{
    {"pt", "apertium-por-cat", "por-cat"},
    {"ca", "apertium-por-cat", "cat-por"},
    {"es", "apertium-eng-spa", "spa-eng"},
    {"en", "apertium-eng-spa", "eng-spa"},
}};

/// Each word to analyse, and the form that it stands for.
using Questions = std::map<std::string, std::string, std::less<>>;

void add_questions(std::string_view text, std::string_view language, Questions& questions) {
  std::set<std::string_view> spellings;
  for (std::size_t at = 0; at < text.size();) spellings.insert(next_word(text, at));
  for (const std::string_view spelling : spellings) {
    const std::string form = to_lower_case(spelling);
    if (form.empty() || all_digits(form)) continue;
    // The analyser knows `Americans`, and not `americans`.
    questions[form] = questions[std::string(spelling)] = form;
    // The verb of `dizê-lo` is known only with its pronoun.
    if (language == "pt" && is_among(character_before(form, form.size()), U"áêíô"))
      questions[form + "-lo"] = form;
  }
}

std::string analyse(const Analyser& analyser, const Questions& questions) {
  const std::string file =
      fmt::format("/usr/share/apertium/{}/{}.automorf.bin", analyser.package, analyser.file);
  const std::string advice =
      fmt::format("the analyser for '{}' is not installed; install the package {}",
                  analyser.language, analyser.package);
  if (!std::filesystem::exists(file)) throw InputError(advice);
  std::string input;
  // A stop after each word keeps it from forming an idiom with the next.
  for (const auto& question : questions) input.append(question.first).append(" .\n");
  try {
    ChildResult result = run_child({"lt-proc", "-w", file}, input,
                                   {std::chrono::minutes(30), 4096 * kMebibyte, 2000 * kMebibyte});
    if (result.status != 0) throw InputError("lt-proc failed: " + printable(trim(result.errors)));
    return std::move(result.output);
  } catch (const ProgramMissing&) {
    throw InputError("lt-proc is not installed; install the package lttoolbox");
  }
}

/// Reads units such as `^foi/ir<vblex><ifi>/ser<vbser><ifi>$`.
void add_answers(std::string_view output, const Questions& questions,
                 std::set<std::string>& lines) {
  for (const std::string_view unit : split(output, '^')) {
    const std::vector<std::string_view> readings = split(unit.substr(0, unit.find('$')), '/');
    const auto question = questions.find(readings[0]);
    if (question == questions.end()) continue;
    for (const std::string_view reading : std::span(readings).subspan(1)) {
      const std::string_view lemma = reading.substr(0, reading.find('<'));
      // Unknown words, idioms, contractions such as `do`, and the pronouns' made-up lemma.
      const bool is_contraction =
          contains(reading, "+") && !reading.substr(lemma.size()).starts_with("<v");
      if (lemma.starts_with('*') || contains(reading, " ") || is_contraction || lemma == "prpers")
        continue;
      lines.insert(question->second + "\t" + to_lower_case(lemma));
    }
  }
}

}  // namespace

int print_lemmas(const CorpusOptions& options) {
  const Corpus corpus = read_corpus(options);
  report_notices(corpus, options.strict);
  std::map<std::string, Questions> by_language;
  for (const Document& document : corpus.documents) {
    const std::string language(document.field("language").value_or(options.language));
    add_questions(document.text, language, by_language[language]);
  }
  std::set<std::string> lines;
  for (const auto& asked : by_language) {
    const auto* analyser =
        std::find_if(kAnalysers.begin(), kAnalysers.end(),
                     [&](const Analyser& each) { return each.language == asked.first; });
    if (analyser == kAnalysers.end()) {
      spdlog::warn("there is no analyser for '{}', only for pt, es, en and ca",
                   excerpt(asked.first));
    } else {
      add_answers(analyse(*analyser, asked.second), asked.second, lines);
    }
  }
  if (lines.empty()) throw InputError("no word of these books has a known lemma");
  for (const std::string& line : lines) fmt::print("{}\n", line);
  return kDone;
}

}  // namespace verbete
