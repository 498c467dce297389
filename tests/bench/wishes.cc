#include "tests/bench/wishes.h"

#include <fstream>
#include <map>
#include <set>

#include "corpus/base/ascii.h"
#include "tests/support/texts.h"

namespace verbete {
namespace {

constexpr int kVisitsOfAKind = 100;

class Visitor {
 public:
  explicit Visitor(const Subject& subject)
      : subject_(subject),
        index_(subject.index()),
        tables_(subject.library().find_tables.build(index_)) {
    for (const Place& place : tables_.places.all) {
      if (place.is_work()) works_.push_back(&place);
      if (place.label_size > 0 && name_of(place).size() > 1 &&
          tables_.places.all[place.parent].is_work())
        chapters_.push_back(&place);
    }
    for (ParagraphId id = 0; id < tables_.paragraphs.size(); ++id) {
      if (const auto size = tables_.paragraphs.tokens_of(id).size(); size >= 25 && size <= 150)
        prose_.push_back(id);
    }
  }

  void add_titles(std::vector<Wish>& wishes) {
    const Place& work = *random_.pick(works_);
    const std::vector<Wish::Lines> start{{work.document, 1, 1}};
    const std::string title = join(name_of(work), " ");
    const std::string author(index_.documents[work.document].field("author").value_or(""));
    wishes.push_back({"title", title, start});
    wishes.push_back(
        {"title and more", random_.pick(std::array{"ler " + title, title + " " + author}), start});
    wishes.push_back({"title with a slip", with_a_slip(name_of(work)), start});
    if (chapters_.empty()) return;

    const Place& chapter = *random_.pick(chapters_);
    const std::string book = join(name_of(tables_.places.all[chapter.parent]), " ");
    const std::uint32_t line = index_.line_at(
        chapter.document, index_.documents[chapter.document].sections[chapter.section].start);
    const std::vector<Wish::Lines> heading{{chapter.document, line, line + 4}};
    wishes.push_back(
        {"chapter by number",
         book + " capitulo " +
             std::to_string(index_.documents[chapter.document].sections[chapter.section].number),
         heading});
    wishes.push_back({"chapter by name", book + " " + join(name_of(chapter), " "), heading});
  }

  void add_lines(std::vector<Wish>& wishes) {
    const ParagraphId id = random_.pick(prose_);
    const IdRange tokens = tables_.paragraphs.tokens_of(id);
    std::vector<std::string> line;
    for (TokenId token = tokens.begin + random_.below(tokens.size() - 10); line.size() < 10;
         ++token)
      line.emplace_back(subject_.key_at(token));
    wishes.push_back(
        {"line with a slip", with_a_slip({line.begin(), line.begin() + 7}), {lines_of(id)}});
    line[random_.below(10)] = stray_word();
    line.erase(line.begin() + static_cast<std::ptrdiff_t>(random_.below(10)));
    wishes.push_back({"line misquoted", join(line, " "), {lines_of(id)}});

    std::set<TermId> rare;
    for (int tries = 0; tries < 200 && rare.size() < 3; ++tries) {
      const TermId term = index_.term_at(tokens.begin + random_.below(tokens.size()));
      if (index_.postings.count(term) >= 5 && index_.postings.count(term) <= 600) rare.insert(term);
    }
    if (rare.size() < 3) return;
    const DocumentId document = index_.document_of(tokens.begin);
    Wish in_work{"work and word", join(name_of(*works_[document]), " ") + " " +
                                      std::string(index_.vocabulary.keys[*rare.begin()])};
    Wish one_wrong{"one word wrong", stray_word()};
    std::map<ParagraphId, std::set<TermId>> held;
    for (const TermId term : rare) {
      one_wrong.query.append(" ").append(index_.vocabulary.keys[term]);
      for (const TokenId token : index_.postings.of(term))
        held[index_.paragraph_of(token)].insert(term);
    }
    for (const auto& [other, terms] : held) {
      if (terms == rare) one_wrong.places.push_back(lines_of(other));
      if (terms.contains(*rare.begin()) && lines_of(other).document == document)
        in_work.places.push_back(lines_of(other));
    }
    wishes.insert(wishes.end(), {in_work, one_wrong});
  }

  /// Any line of any of her works will do.
  void add_author(std::vector<Wish>& wishes) {
    const std::vector<FieldValue>& authors = index_.facets.at("author");
    const FieldValue& author = random_.pick(authors);
    Wish wish{"author", author.value};
    for (IdRange works : author.documents) {
      for (; !works.empty(); ++works.begin) wish.places.push_back({works.begin, 1, UINT32_MAX});
    }
    wishes.push_back(wish);
  }

  void add_reference(std::vector<Wish>& wishes) {
    const DocumentId id = random_.pick(works_)->document;
    const Document& book = index_.documents[id];
    const Label& verse = random_.pick(book.verses);
    const std::uint32_t line = index_.line_at(id, verse.start);
    wishes.push_back({"reference",
                      fmt::format("{} {}:{}", book.title,
                                  last_from(book.sections, verse.start)->number, verse.text),
                      {{id, line, line}}});
  }

 private:
  std::vector<std::string> name_of(const Place& place) const {
    std::vector<std::string> words;
    for (const NameWord word : tables_.places.name_of(place))
      words.emplace_back(tables_.places.keys[word.key]);
    return words;
  }

  Wish::Lines lines_of(ParagraphId id) const {
    const Span span = index_.span_of(tables_.paragraphs.tokens_of(id));
    return {span.document, index_.line_at(span.document, span.start),
            index_.line_at(span.document, span.end)};
  }

  /// A letter of the longest word is dropped or doubled.
  std::string with_a_slip(std::vector<std::string> words) {
    if (words.empty()) return "";
    std::string& longest = *std::ranges::max_element(words, {}, &std::string::size);
    std::u32string letters = to_characters(longest);
    const std::size_t at = random_.below(letters.size());
    longest =
        to_utf8(random_.below(2) == 0 ? letters.erase(at, 1) : letters.insert(at, 1, letters[at]));
    return join(words, " ");
  }

  /// A word of the text that is no little one.
  std::string stray_word() {
    for (;;) {
      const TermId term = index_.term_at(random_.below(index_.tokens.size()));
      if (index_.postings.count(term) <= std::max(index_.tokens.size() / 3000, 5U))
        return std::string(index_.vocabulary.keys[term]);
    }
  }

  const Subject& subject_;
  const Index& index_;
  const FindTables& tables_;
  Random random_{8};
  std::vector<const Place*> works_;
  std::vector<const Place*> chapters_;
  std::vector<ParagraphId> prose_;
};

}  // namespace

std::vector<Wish> draw_wishes(const Subject& subject, WishKinds kinds) {
  Visitor visitor(subject);
  std::vector<Wish> wishes;
  for (int i = 0; i < kVisitsOfAKind; ++i) {
    if (kinds == WishKinds::kAuthors) visitor.add_author(wishes);
    if (kinds == WishKinds::kReferences) visitor.add_reference(wishes);
    if (kinds != WishKinds::kTitlesAndLines) continue;
    visitor.add_titles(wishes);
    visitor.add_lines(wishes);
  }
  return wishes;
}

std::vector<Wish> read_questions(const Subject& subject, const std::string& table,
                                 const std::string& kind) {
  std::map<std::string, std::vector<Wish::Lines>> places;
  std::ifstream rows(table);
  for (std::string row; std::getline(rows, row);) {
    const std::vector<std::string_view> cells = split(row, '\t');
    const auto number = [&](std::size_t i) {
      return static_cast<std::uint32_t>(std::stoul(std::string(cells.at(i))));
    };
    if (const auto document = subject.index().find_document(cells.at(1)))
      places[std::string(cells[0])].push_back({*document, number(2), number(3)});
  }
  std::vector<Wish> wishes;
  wishes.reserve(places.size());
  for (const auto& [question, lines] : places) wishes.push_back({kind, question, lines});
  return wishes;
}

}  // namespace verbete
