// One libFuzzer target for each parser, chosen by VERBETE_FUZZ_TARGET. Beyond not crashing, a file
// must become a well-formed document or a notice, and a request a well-formed reply.

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <map>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/encoding.h"
#include "corpus/print/page_labels.h"
#include "corpus/print/poppler_layout.h"
#include "corpus/shelf/sample.h"
#include "corpus/structure/structure.h"
#include "index/build/build.h"
#include "index/text/words.h"
#include "server/api/publication.h"
#include "server/api/service.h"
#include "tests/support/zip.h"

namespace verbete {
namespace {

void require(bool holds, const char* what) {
  if (holds) return;
  std::fprintf(stderr, "broken: %s\n", what);
  std::abort();
}

void check_document(const Document& document) {
  const auto between_characters = [&](ByteOffset at) {
    return character_start(document.text, at) == at;
  };
  require(is_valid_utf8(document.text) && is_valid_utf8(document.id), "text is UTF-8");
  require(!contains(document.text, "\r"), "text is clean");
  require(std::is_sorted(document.paragraphs.begin(), document.paragraphs.end()),
          "paragraphs ascend");
  require(std::all_of(document.paragraphs.begin(), document.paragraphs.end(), between_characters),
          "paragraphs are in the text");
  ByteOffset last = 0;
  for (const Section& section : document.sections) {
    require(is_valid_utf8(section.title) && between_characters(section.start),
            "sections are in the text");
    require(section.name_start <= section.title.size(), "a name is in its title");
    require(std::exchange(last, section.start) <= section.start, "sections ascend");
  }
  last = 0;
  for (const Mark& mark : find_voices(document)) {
    require(std::exchange(last, mark.end) <= mark.start && mark.start <= mark.end,
            "marks ascend and do not overlap");
    require(between_characters(mark.start) && between_characters(mark.end),
            "marks are in the text");
  }
  for (const auto& [name, value] : document.metadata) {
    require(is_valid_utf8(name) && is_valid_utf8(value) && !value.empty(), "metadata is text");
  }
}

std::vector<Document> load(std::string_view name, std::string_view bytes) {
  Corpus corpus =
      load_files({{{"a.txt", "um livro\n\nA ida\n\nFoi.\n\nA volta. Veio."}, {name, bytes}}},
                 {.tidy = bytes.size() % 3 == 0,
                  .tables = true,
                  .site = bytes.size() % 2 == 0 ? "" : "https://example.org/"});
  std::for_each(corpus.documents.begin(), corpus.documents.end(), check_document);
  return std::move(corpus.documents);
}

void index_text(std::string_view bytes) {
  const Index index = build_index(load("b.txt", bytes), {.block_bytes = 100});
  TokenId token = 0;
  for (const Document& document : index.documents) {
    for (const std::string_view word : split_words(document.text)) {
      require(index.vocabulary.spellings[index.tokens[token++]] == word,
              "the tokenizer agrees with the model");
    }
  }
  require(token == index.tokens.size(), "no word is made up");
}

void decode_text(std::string_view bytes) {
  try {
    require(is_valid_utf8(to_clean_text(std::string(bytes))), "a name is UTF-8");
    require(is_valid_utf8(decode(std::string(bytes)).text), "decoded text is UTF-8");
  } catch (const InputError& error) {
    require(contains(error.what(), "binary") || contains(error.what(), "marks"),
            "only binary data and endless marks are refused");
  }
}

/// The first line names the file. Form feeds separate its members, each a name, a line end and
/// content: random bytes would never pass an archive's checksums.
void load_archive(std::string_view bytes) {
  if (bytes.starts_with("PK")) return static_cast<void>(load("b.zip", bytes));
  const std::vector<std::string_view> parts = split(bytes, '\f');
  std::map<std::string, std::string> members{{"mimetype", ""}};
  for (const std::string_view part : std::span(parts).subspan(1)) {
    const std::string_view name = part.substr(0, part.find('\n'));
    if (name.empty() || name == part || printable(name) != name) continue;
    members[std::string(name)] = part.substr(name.size() + 1);
  }
  load(to_clean_text(std::string(trim(parts[0].substr(0, 100)))),
       make_zip({members.begin(), members.end()}));
}

void ask(const std::string& method, const std::string& target, std::string_view body = "") {
  static const Service service(
      std::make_shared<Publication>(build_index(load_files(sample_files()).documents),
                                    WordLists{"pt"}),
      {.deadline = Seconds(2)});
  const Response response = service
                                .handle({.method = method,
                                         .target = target,
                                         .body = std::string(body),
                                         .received = Clock::now()},
                                        Lane::kSlow)
                                .value_or(Response{.status = 500});
  require(response.status != 500 && is_valid_utf8(response.body), "a reply is UTF-8");
  require(!contains(response.content_type, "json") || nlohmann::json::accept(response.body),
          "a reply is JSON");
}

void ask_query(std::string_view text) {
  std::string query = "?q=";
  for (const unsigned char byte : text)
    query.append({'%', "0123456789ABCDEF"[byte / 16], "0123456789ABCDEF"[byte % 16]});
  constexpr std::array kOptions{"",
                                "&match=stem",
                                "&match=spelling&accents=sensitive",
                                "&case=sensitive",
                                "&syntax=extended",
                                "&syntax=extended&within=sentence&in=dialogue",
                                "&syntax=extended&swaps=true&match=stem",
                                "&syntax=substring&case=sensitive"};
  for (const char* route : {"/v1/search", "/v1/passages", "/v1/ngrams"})
    ask("GET", route + query + kOptions[text.size() % kOptions.size()]);
  for (const char* route : {"/v1/word", "/v1/substring", "/v1/quotation", "/v1/titles", "/v1/find"})
    ask("GET", route + query);
  ask("GET", "/v1/find" + query + "&group=document&in=dialogue&format=text");
}

void send_body(std::string_view body) {
  for (const char* target :
       {"/v1/lexicon?limit=2&algorithm=kr", "/v1/lexicon?whole_words=true", "/v1/reuse?min_words=2",
        "/v1/compare", "/v1/trace", "/v1/trie", "/v1/lexicon?algorithm=aho-corasick"}) {
    ask("POST", target, body);
  }
}

/// What Poppler and qpdf say of a PDF is as untrusted as the PDF.
void read_printed(std::string_view output) {
  try {
    PopplerLayout layout = read_poppler_layout(output);
    require(is_valid_utf8(layout.title) && is_valid_utf8(layout.author), "metadata is text");
    require(remove_running_heads(layout.pages).size() == layout.pages.size(),
            "each page has a number or none");
    const LineEnds ends(layout.pages);
    for (const PrintedPage& page : layout.pages) {
      for (const PrintedLine& line : page) {
        require(!line.text.empty() && is_valid_utf8(line.text), "a line is text");
        ends.between(page.front(), line, page.back());
      }
    }
    for (const std::string& label : read_page_labels(std::string(output), 30))
      require(is_valid_utf8(label), "a label is text");
  } catch (const InputError& error) {
    require(contains(error.what(), "marks"), "only endless marks are refused");
  }
}

const std::map<std::string_view, void (*)(std::string_view)> kTargets{
    {"archives", load_archive},
    {"bodies", send_body},
    {"catalog", [](std::string_view bytes) { load("catalog.csv", bytes); }},
    {"decoding", decode_text},
    {"html", [](std::string_view bytes) { load("b.html", bytes); }},
    {"markdown", [](std::string_view bytes) { load("b.md", bytes); }},
    {"outline", [](std::string_view bytes) { load("outline.csv", bytes); }},
    {"print", read_printed},
    {"query", ask_query},
    {"tables",
     [](std::string_view bytes) {
       load(trim(bytes).find_first_of("[{") == 0 ? "b.json" : "b.csv", bytes);
     }},
    {"target", [](std::string_view bytes) { ask("GET", std::string(bytes)); }},
    {"tei", [](std::string_view bytes) { load("b.xml", bytes); }},
    {"text", index_text},
};

}  // namespace
}  // namespace verbete

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const name = std::getenv("VERBETE_FUZZ_TARGET");
  verbete::require(name != nullptr && verbete::kTargets.contains(name),
                   "VERBETE_FUZZ_TARGET names a folder of tests/fuzz/seeds");
  verbete::kTargets.at(name)({reinterpret_cast<const char*>(data), size});
  return 0;
}
