#include "index/query/language/conditions.h"

#include <algorithm>
#include <functional>
#include <tuple>

namespace verbete {
namespace {

/// Looking inside one unit costs about as much as reading this many postings.
constexpr std::uint64_t kPostingsPerUnit = 24;

UnitId unit_of(const Query& query, TokenId token) {
  return query.within == Within::kParagraph ? query.index.paragraph_of(token)
                                            : query.bounds_of(token).begin;
}

class Satisfier {
 public:
  explicit Satisfier(std::span<const Nearness> terms) : matches(terms.size()), terms_(terms) {}

  /// Only at the top is all that a part leaves out lost for good, so only there may it narrow.
  UnitSet find(const Query& query, const Condition& condition, bool is_top = false) {
    if (condition.kind == Condition::Kind::kTerm)
      return set_of_units(query,
                          matches[condition.term] = list_units(query, terms_[condition.term]));

    std::vector<std::tuple<bool, std::uint64_t, const Condition*>> parts;
    parts.reserve(condition.parts.size());
    for (const Condition& part : condition.parts)
      parts.emplace_back(part.negated, rarity_of(part), &part);
    std::sort(parts.begin(), parts.end());

    UnitSet units = find(query, *std::get<2>(parts[0]));
    for (const auto& [negated, rarity, part] : std::span(parts).subspan(1)) {
      if (condition.kind == Condition::Kind::kAny) {
        units.combine(find(query, *part), std::bit_or());
        continue;
      }
      const bool narrows = is_top && units.size() * kPostingsPerUnit < rarity;
      const UnitSet others =
          narrows ? find(query.in(scope_of_units(query, units, query.scope.extent())), *part)
                  : find(query, *part);
      const std::uint64_t flip = negated ? ~std::uint64_t{0} : 0;
      units.combine(
          others, [flip](std::uint64_t own, std::uint64_t other) { return own & (other ^ flip); });
    }
    return units;
  }

  std::vector<std::vector<UnitId>> matches;

 private:
  std::uint64_t rarity_of(const Condition& condition) const {
    if (condition.kind == Condition::Kind::kTerm) return terms_[condition.term].rarity();
    const bool is_any = condition.kind == Condition::Kind::kAny;
    std::uint64_t rarity = is_any ? 0 : UINT64_MAX;
    for (const Condition& part : condition.parts) {
      if (!part.negated)
        rarity = is_any ? rarity + rarity_of(part) : std::min(rarity, rarity_of(part));
    }
    return rarity;
  }

  std::span<const Nearness> terms_;
};

}  // namespace

template <class Wanted>
std::vector<UnitId> list_units(const Query& query, const Wanted& wanted) {
  std::vector<UnitId> units;  // Tokens at first.
  if (const std::optional<TermId> term = as_one_term(wanted)) {
    query.scope.for_each_run(query.index.postings.of(*term), 0, [&](std::span<const TokenId> run) {
      query.budget.hold(run.size_bytes());
      units.insert(units.end(), run.begin(), run.end());
      return true;
    });
  } else {
    wanted.for_each(query, query.scope.extent(),
                    [&](IdRange words) { query.budget.append(units, words.begin); });
    query.budget.spend(16 * units.size());
    if (!std::is_sorted(units.begin(), units.end())) std::sort(units.begin(), units.end());
  }
  query.budget.spend(units.size());
  if (query.within == Within::kParagraph) {
    for (UnitId& unit : units) unit = query.index.paragraph_of(unit);
  } else {
    for (UnitId& unit : units) unit = unit_of(query, unit);
  }
  return units;
}

template std::vector<UnitId> list_units(const Query&, const Pattern&);
template std::vector<UnitId> list_units(const Query&, const Nearness&);

UnitSet set_of_units(const Query& query, std::span<const UnitId> units) {
  const std::size_t bound = query.within == Within::kParagraph ? query.index.paragraph_starts.size()
                                                               : query.index.tokens.size();
  query.budget.spend(bound / 64);
  query.budget.hold(bound / 8);
  return {bound, units};
}

Scope scope_of_units(const Query& query, const UnitSet& units, IdRange window) {
  std::vector<IdRange> tokens;
  const IdRange touched =
      window.empty() ? IdRange{}
                     : IdRange{unit_of(query, window.begin), unit_of(query, window.end - 1) + 1};
  units.for_each(touched, [&](UnitId unit) {
    append_range(tokens, query.within == Within::kParagraph ? query.index.paragraph_tokens(unit)
                                                            : query.bounds_of(unit));
  });
  query.budget.spend(16 * tokens.size());
  return query.scope.narrowed_to_tokens(std::move(tokens));
}

Satisfying satisfy(const Query& query, const Condition& condition,
                   std::span<const Nearness> terms) {
  Satisfier satisfier(terms);
  UnitSet units = satisfier.find(query, condition, true);
  return {std::move(units), std::move(satisfier.matches)};
}

std::vector<std::size_t> wanted_terms(const Condition& condition) {
  if (condition.negated) return {};
  if (condition.kind == Condition::Kind::kTerm) return {condition.term};
  std::vector<std::size_t> wanted;
  for (const Condition& part : condition.parts) {
    for (const std::size_t term : wanted_terms(part)) wanted.push_back(term);
  }
  return wanted;
}

}  // namespace verbete
