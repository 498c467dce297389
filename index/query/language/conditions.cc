#include "index/query/language/conditions.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace verbete {
namespace {

/// Looking inside one unit costs about as much as reading this many postings.
constexpr std::uint64_t kPostingsPerUnit = 6;

/// `firsts` ascend, and come after those added before.
void add_holders(const Query& query, std::span<const TokenId> firsts, Holders& holders) {
  query.budget.spend(firsts.size());
  if (firsts.empty()) return;
  std::size_t size = holders.units.size();
  holders.units.resize(size + firsts.size());
  holders.counts.resize(size + firsts.size());
  UnitId last = size == 0 ? UINT32_MAX : holders.units[size - 1];
  const auto add = [&, units = holders.units.data(), counts = holders.counts.data()](UnitId unit) {
    size += unit != std::exchange(last, unit);
    units[size - 1] = unit;
    ++counts[size - 1];
  };
  if (query.within == Within::kParagraph) {
    for (const TokenId first : firsts) add(query.index.paragraph_of(first));
  } else {
    for (const TokenId first : firsts) add(query.bounds_of(first).begin);
  }
  holders.units.resize(size);
  holders.counts.resize(size);
}

std::uint64_t rarity_of(const Condition& condition, std::span<const Nearness> terms) {
  if (condition.kind == Condition::Kind::kTerm) return terms[condition.term].rarity();
  std::uint64_t rarity = condition.kind == Condition::Kind::kAny ? 0 : UINT64_MAX;
  for (const Condition& part : condition.parts) {
    if (!part.negated)
      rarity = condition.kind == Condition::Kind::kAny ? rarity + rarity_of(part, terms)
                                                       : std::min(rarity, rarity_of(part, terms));
  }
  return rarity;
}

/// Begins with the rarest part, and looks for a far commoner one only in the units that are left.
std::vector<UnitId> find_units_with_all(const Query& query, const Condition& condition,
                                        std::span<const Nearness> terms) {
  std::vector<std::tuple<bool, std::uint64_t, const Condition*>> parts;
  parts.reserve(condition.parts.size());
  for (const Condition& part : condition.parts)
    parts.emplace_back(part.negated, rarity_of(part, terms), &part);
  std::sort(parts.begin(), parts.end());
  std::vector<UnitId> units = find_units(query, *std::get<2>(parts[0]), terms);
  for (const auto& [negated, rarity, part] : std::span(parts).subspan(1)) {
    const std::vector<UnitId> others =
        units.size() * kPostingsPerUnit < rarity
            ? find_units(query.in(scope_of_units(query, units)), *part, terms)
            : find_units(query, *part, terms);
    // With no branch on the comparison, which is as likely one way as the other.
    std::size_t kept = 0;
    std::size_t i = 0;
    for (std::size_t j = 0; i < units.size() && j < others.size();) {
      const UnitId unit = units[i];
      const UnitId other = others[j];
      units[kept] = unit;
      kept += negated ? unit < other : unit == other;
      i += unit <= other;
      j += other <= unit;
    }
    units.erase(units.begin() + static_cast<std::ptrdiff_t>(kept),
                negated ? units.begin() + static_cast<std::ptrdiff_t>(i) : units.end());
  }
  return units;
}

}  // namespace

IdRange tokens_of_unit(const Query& query, UnitId unit) {
  return query.within == Within::kParagraph ? query.index.paragraph_tokens(unit)
                                            : query.bounds_of(unit);
}

Scope scope_of_units(const Query& query, std::span<const UnitId> units) {
  query.budget.spend(16 * units.size());
  std::vector<IdRange> tokens;
  tokens.reserve(units.size());
  for (const UnitId unit : units) append_range(tokens, tokens_of_unit(query, unit));
  return query.scope.narrowed_to_tokens(std::move(tokens));
}

template <class Wanted>
Holders find_holders(const Query& query, const Wanted& wanted) {
  Holders holders;
  const std::vector<WordSet>* phrase = wanted.as_phrase();
  if (phrase != nullptr && phrase->size() == 1 && (*phrase)[0].term_count() == 1 &&
      (*phrase)[0].has_whole_terms()) {
    query.scope.for_each_run(query.index.postings.of((*phrase)[0].term(0)), 0,
                             [&](std::span<const TokenId> run) {
                               add_holders(query, run, holders);
                               return true;
                             });
  } else {
    std::vector<TokenId> firsts;
    wanted.for_each(query, query.scope.extent(),
                    [&](IdRange words) { query.budget.append(firsts, words.begin); });
    query.budget.spend(16 * firsts.size());
    if (!std::is_sorted(firsts.begin(), firsts.end())) std::sort(firsts.begin(), firsts.end());
    add_holders(query, firsts, holders);
  }
  query.budget.hold(holders.units.capacity() * (sizeof(UnitId) + sizeof holders.counts[0]));
  return holders;
}
template Holders find_holders(const Query&, const Pattern&);
template Holders find_holders(const Query&, const Nearness&);

std::vector<UnitId> find_units(const Query& query, const Condition& condition,
                               std::span<const Nearness> terms) {
  if (condition.kind == Condition::Kind::kTerm)
    return find_holders(query, terms[condition.term]).units;
  if (condition.kind == Condition::Kind::kAll) return find_units_with_all(query, condition, terms);
  std::vector<UnitId> units;
  for (const Condition& part : condition.parts) {
    const std::vector<UnitId> more = find_units(query, part, terms);
    std::vector<UnitId> both(units.size() + more.size());
    both.erase(std::set_union(units.begin(), units.end(), more.begin(), more.end(), both.begin()),
               both.end());
    units = std::move(both);
  }
  return units;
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
