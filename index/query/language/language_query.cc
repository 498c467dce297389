#include "index/query/language/language_query.h"

#include <algorithm>
#include <cassert>
#include <set>

#include "index/query/core/windowed_matches.h"
#include "index/query/language/conditions.h"
#include "index/query/language/old_pronouns.h"
#include "index/query/language/word_classes.h"

namespace verbete {
namespace {

/// A query's operands as some of the documents read them. A stem depends on the language, so a
/// query that is widened to stems has a reading for each language of the corpus.
struct Reading {
  std::optional<std::vector<IdRange>> documents;  ///< Not set where it serves them all.
  std::vector<Nearness> operands;

  Scope scope_in(const SearchContext& context) const {
    return documents ? context.scope.narrowed(context.index, *documents) : context.scope;
  }
};

struct LanguageQuery final : Query {
  MatchesPtr matches(const SearchContext& context) const override;
  ParagraphCounts count_by_paragraph(const SearchContext& context) const override;
  std::vector<QueryPart> parts() const override;

  bool has_operators() const { return condition.kind != Condition::Kind::kOperand; }
  /// Null unless the query is no more than one phrase.
  const std::vector<WordSet>* as_phrase() const {
    return has_operators() || readings[0].documents ? nullptr : readings[0].operands[0].as_phrase();
  }

  Condition condition;
  std::vector<Reading> readings;
};

class LanguageMatches final : public WindowedMatches {
 public:
  LanguageMatches(const SearchContext& context, std::shared_ptr<const LanguageQuery> query)
      : context_(query->has_operators() ? context.confined(Within::kParagraph) : context),
        query_(std::move(query)),
        wanted_(wanted_operands(query_->condition)) {
    std::uint64_t expected = 0;
    bool is_exact = query_->has_operators();
    for (const Reading& reading : query_->readings) {
      const Scope& scope = scopes_.emplace_back(reading.scope_in(context));
      if (!query_->has_operators()) {
        expected += scope.share_of(reading.operands[0].max_matches());
        continue;
      }
      Satisfying found = satisfy(context_.in(scope), query_->condition, reading.operands);
      for (const std::size_t operand : wanted_)
        expected += std::ranges::count_if(found.matches[operand],
                                          [&](UnitId unit) { return found.units.has(unit); });
      is_exact = is_exact && never_coincide(reading.operands);
      units_.push_back(std::move(found.units));
    }
    start(context.scope.extent(), expected, is_exact);
  }

 private:
  /// Whether the wanted operands are different single words, so that no match is counted twice.
  bool never_coincide(const std::vector<Nearness>& operands) const {
    std::set<TermId> seen;
    return wanted_.size() == 1 || std::ranges::all_of(wanted_, [&](std::size_t number) {
             const std::optional<TermId> term = operands[number].as_term();
             return term && seen.insert(*term).second;
           });
  }

  void search(IdRange window, Found& found) override {
    for (std::size_t i = 0; i < scopes_.size(); ++i) {
      std::optional<Scope> satisfying;
      if (query_->has_operators())
        satisfying = scope_of_units(context_.in(scopes_[i]), units_[i], window);
      const SearchContext context = context_.in(satisfying ? *satisfying : scopes_[i]);
      const std::vector<Nearness>& operands = query_->readings[i].operands;
      for (auto number = wanted_.begin(); number != wanted_.end(); ++number) {
        operands[*number].for_each(context, window, [&](IdRange words) {
          // Words that several operands find are one match.
          const auto finds = [&](std::size_t other) { return operands[other].has(context, words); };
          if (std::none_of(wanted_.begin(), number, finds))
            found.add(encode(words.begin, words.size()));
        });
      }
    }
  }

  SearchContext context_;
  std::shared_ptr<const LanguageQuery> query_;
  std::vector<std::size_t> wanted_;
  // For each reading, where it is asked, and the units there that meet the condition.
  std::vector<Scope> scopes_;
  std::vector<UnitSet> units_;
};

MatchesPtr LanguageQuery::matches(const SearchContext& context) const {
  if (const std::vector<WordSet>* phrase = as_phrase()) return find_phrase(context, *phrase);
  return std::make_unique<LanguageMatches>(
      context, std::static_pointer_cast<const LanguageQuery>(shared_from_this()));
}

/// Where each part is one word, finding the paragraphs has already counted them.
ParagraphCounts LanguageQuery::count_by_paragraph(const SearchContext& context) const {
  if (context.within != Within::kParagraph || readings[0].documents)
    return Query::count_by_paragraph(context);
  Satisfying found = satisfy(context, condition, readings[0].operands);
  ParagraphCounts counted{std::move(found.units)};
  for (const std::size_t number : wanted_operands(condition)) {
    const Nearness& operand = readings[0].operands[number];
    if (const std::optional<TermId> term = operand.as_term(); term && context.scope.is_whole()) {
      counted.parts.push_back({context.paragraphs().holding[*term],
                               counted.paragraphs.count_each(found.matches[number])});
      continue;
    }
    for (const Pattern& pattern : operand.patterns()) {
      const std::vector<UnitId> ids = list_units(context, Nearness(pattern));
      counted.parts.push_back(
          {set_of_units(context, ids).size(), counted.paragraphs.count_each(ids)});
    }
  }
  return counted;
}

/// Each side of a NEAR is a part of its own.
std::vector<QueryPart> LanguageQuery::parts() const {
  std::vector<QueryPart> parts;
  for (const Reading& reading : readings) {
    for (const std::size_t number : wanted_operands(condition)) {
      for (const Pattern& pattern : reading.operands[number].patterns()) {
        const auto part = std::make_shared<LanguageQuery>();
        part->readings.push_back({reading.documents, {Nearness(pattern)}});
        parts.push_back({part, pattern.shortest()});
      }
    }
  }
  return parts;
}

}  // namespace

QueryPtr prepare_parsed(const SearchContext& context, ParsedQuery parsed,
                        const QueryOptions& options) {
  using enum QueryOptions::Widen;
  assert(options.widen == kNone || options.classes != nullptr);
  if (options.widen == kSpelling) std::ranges::for_each(parsed.operands, add_old_pronouns);
  if (options.any_order) loosen_phrases(parsed);

  const auto query = std::make_shared<LanguageQuery>();
  query->condition = std::move(parsed.condition);
  const auto add_reading = [&](const WordClass* widening) -> Reading& {
    Reading& reading = query->readings.emplace_back();
    for (const Operand& operand : parsed.operands)
      reading.operands.emplace_back(context, operand, Widening{widening, options.swaps});
    return reading;
  };
  if (options.widen == kNone) add_reading(nullptr);
  if (options.widen == kSpelling) add_reading(&context.wait_for(options.classes->spellings));
  if (options.widen == kLemma) add_reading(&context.wait_for(options.classes->lemmas));
  if (options.widen != kStem) return query;
  for (const WordClasses::Language& language : options.classes->languages) {
    Reading& reading = add_reading(&context.wait_for(language.stems));
    if (options.classes->languages.size() > 1) reading.documents = language.documents;
  }
  return query;
}

}  // namespace verbete
