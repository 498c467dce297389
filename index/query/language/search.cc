#include "index/query/language/search.h"

#include <algorithm>
#include <map>
#include <set>

#include "corpus/base/language.h"
#include "index/query/core/windowed_matches.h"
#include "index/query/language/old_pronouns.h"

namespace verbete {
namespace {

std::map<std::string, std::vector<IdRange>> documents_by_language(const Index& index,
                                                                  const std::string& usual) {
  const auto field = index.fields.find("language");
  std::vector<IdRange> unnamed{{0, static_cast<DocumentId>(index.documents.size())}};
  std::map<std::string, std::vector<IdRange>> groups;
  const auto add = [&](const std::string& language, Ranges documents) {
    std::vector<IdRange>& group = groups[language_code(language)];
    group.insert(group.end(), documents.begin(), documents.end());
    group = united(std::move(group));
  };
  if (field != index.fields.end()) {
    for (const FieldValue& value : field->second) {
      add(value.value, value.documents);
      unnamed = difference(unnamed, value.documents);
    }
  }
  if (!unnamed.empty() || groups.empty()) add(usual, unnamed);
  return groups;
}

class SearchMatches final : public WindowedMatches {
 public:
  SearchMatches(const Query& query, Search search)
      : query_(search.condition().kind == Condition::Kind::kTerm
                   ? query
                   : query.confined(Within::kParagraph)),
        search_(std::move(search)),
        wanted_(wanted_terms(search_.condition())) {
    std::uint64_t expected = 0;
    bool is_exact = has_operators();
    search_.for_each_reading(query_, [&](const Query& narrowed, const Search::Reading& reading) {
      scopes_.push_back(narrowed.scope);
      if (!has_operators())
        return static_cast<void>(expected += narrowed.scope.share_of(reading.terms[0].rarity()));
      Satisfying found = satisfy(narrowed, search_.condition(), reading.terms);
      for (const std::size_t term : wanted_)
        expected += std::ranges::count_if(found.matches[term],
                                          [&](UnitId unit) { return found.units.has(unit); });
      is_exact = is_exact && never_coincide(reading.terms);
      units_.push_back(std::move(found.units));
    });
    start(query.scope.extent(), expected, is_exact);
  }

 private:
  bool has_operators() const { return search_.condition().kind != Condition::Kind::kTerm; }

  /// Different words cannot be one match.
  bool never_coincide(const std::vector<Nearness>& terms) const {
    std::set<TermId> seen;
    return wanted_.size() == 1 ||
           std::all_of(wanted_.begin(), wanted_.end(), [&](std::size_t number) {
             const std::optional<TermId> term = as_one_term(terms[number]);
             return term && seen.insert(*term).second;
           });
  }

  void search(IdRange window, Found& found) override {
    for (std::size_t i = 0; i < scopes_.size(); ++i) {
      const std::optional<Scope> satisfying =
          has_operators() ? std::optional(scope_of_units(query_.in(scopes_[i]), units_[i], window))
                          : std::nullopt;
      const Query query = query_.in(satisfying ? *satisfying : scopes_[i]);
      const std::vector<Nearness>& terms = search_.readings()[i].terms;
      for (auto term = wanted_.begin(); term != wanted_.end(); ++term) {
        terms[*term].for_each(query, window, [&](IdRange words) {
          // Words that several terms find are one match.
          if (std::none_of(wanted_.begin(), term,
                           [&](std::size_t earlier) { return terms[earlier].has(query, words); }))
            found.add(place(words.begin, words.size()));
        });
      }
    }
  }

  Query query_;
  Search search_;
  std::vector<std::size_t> wanted_;
  // Of each reading.
  std::vector<Scope> scopes_;
  std::vector<UnitSet> units_;
};

}  // namespace

Search::Search(const Query& query, std::string_view text, const SearchOptions& options) {
  using enum SearchOptions::Match;
  ParsedQuery parsed = parse_query(text, options.syntax);
  if (options.match == kSpelling)
    std::for_each(parsed.terms.begin(), parsed.terms.end(), add_old_pronouns);
  if (options.any_order) loosen_phrases(parsed);
  condition_ = std::move(parsed.condition);

  const auto add_reading = [&](std::vector<IdRange> documents,
                               std::function<WordSet(std::string_view)> widen) {
    const Widening widening{std::move(widen), options.swaps};
    Reading& reading = readings_.emplace_back(Reading{std::move(documents), {}});
    for (const Term& term : parsed.terms) reading.terms.emplace_back(query, term, widening);
  };
  if (options.match == kExact) add_reading({}, nullptr);
  if (options.match == kSpelling)
    add_reading({}, [&](std::string_view word) {
      return options.classes->spellings.words_like(query, word);
    });
  if (options.match == kLemma)
    add_reading(
        {}, [&](std::string_view word) { return options.classes->lemmas.words_like(query, word); });
  if (options.match != kStem) return;
  for (auto& group : documents_by_language(query.index, options.language)) {
    add_reading(std::move(group.second), [&](std::string_view word) {
      return options.classes->stems.words_like(query, word, group.first);
    });
  }
}

void Search::for_each_reading(
    const Query& query, const std::function<void(const Query&, const Reading&)>& visit) const {
  if (readings_.size() == 1) return visit(query, readings_[0]);
  for (const Reading& reading : readings_)
    visit(query.in(query.scope.narrowed(query.index, reading.documents)), reading);
}

MatchesPtr find_matches(const Query& query, Search search) {
  const std::vector<Nearness>& terms = search.readings()[0].terms;
  if (search.readings().size() == 1 && terms.size() == 1 && terms[0].as_phrase() != nullptr)
    return find_phrase(query, *terms[0].as_phrase());
  return std::make_unique<SearchMatches>(query, std::move(search));
}

}  // namespace verbete
