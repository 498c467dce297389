#include "index/query/places/addresses.h"

#include <xxhash.h>

#include <algorithm>
#include <array>
#include <map>
#include <unordered_map>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/numerals.h"
#include "index/store/ranges.h"
#include "index/text/slip.h"

namespace verbete {
namespace {

// These are in bytes.
/// A work or a division up to this size is one page, whatever divisions it has.
constexpr std::size_t kShortPlace = 30'000;
/// Chapters and scenes that have labels share a page only if together they are this short.
constexpr std::size_t kShortChapters = 6'000;
/// A heading with no more than this under it shares a page with its first division.
constexpr std::size_t kBareHeading = 300;
constexpr std::size_t kLargestPage = 100'000;
constexpr std::size_t kMarkupOfALine = 40;

constexpr std::string_view kPartPrefix = "page-";

std::uint32_t part_named(std::string_view slug) {
  return slug.starts_with(kPartPrefix) && all_digits(slug.substr(kPartPrefix.size()))
             ? leading_number(slug.substr(kPartPrefix.size()))
             : 0;
}

bool is_a_number(std::string word) {
  if (std::ranges::any_of(word, is_ascii_digit)) return true;
  for (char& letter : word) letter &= ~0x20;
  return roman_value(word) > 0;
}

/// Whether two slugs differ only by a typo in one word. Another number is no typo.
bool is_corrected_to(std::string_view old, std::string_view slug) {
  const std::size_t differs = std::ranges::mismatch(old, slug).in1 - old.begin();
  const std::size_t start = old.substr(0, differs).rfind('-') + 1;
  const std::string_view before = old.substr(start, old.find('-', start) - start);
  const std::string_view after = slug.substr(start, slug.find('-', start) - start);
  return old.substr(start + before.size()) == slug.substr(start + after.size()) &&
         is_slip_for(before, after) && !is_a_number(std::string(before)) &&
         !is_a_number(std::string(after));
}

/// A place to turn the page soon after `at`: between paragraphs where a sentence ends, if it can
/// be.
ByteOffset page_break_after(const Document& document, std::size_t at) {
  constexpr std::size_t kReach = 8'000;
  const std::string_view text = document.text.substr(0, at + kReach);
  const auto first = std::ranges::lower_bound(document.paragraphs, at);
  const auto end = std::ranges::lower_bound(document.paragraphs, text.size());
  const auto closed = std::find_if(first, end, [&](ByteOffset start) {
    const std::string_view before = trim_spaces(text.substr(0, start));
    return is_among(character_before(before, before.size()), U".!?…”»。");
  });
  if (first != end) return closed != end ? *closed : *first;
  for (const std::string_view gap : {". ", "。", " "}) {
    if (const std::size_t found = text.find(gap, at); found < text.size())
      return found + gap.size();
  }
  return character_start(text, at);
}

std::uint64_t hash_of_name(std::string_view name) { return XXH3_64bits(name.data(), name.size()); }

/// From the shortest to the one that no other work has.
std::array<std::string, 4> names_of(const Document& work) {
  std::string title = slug_of(work.title);
  if (title.empty()) title = slug_of("work " + work.id);
  const std::string author = slug_of(work.field("author").value_or(""));
  std::string hash;
  for (std::uint64_t bits = hash_of_name(work.id); hash.size() < 16; bits >>= 4)
    hash += "0123456789abcdef"[bits & 15];
  return {title, author.empty() ? title : title + '-' + author, title + '-' + hash.substr(0, 6),
          title + '-' + hash};
}

}  // namespace

WorkAddresses::WorkAddresses(const Document& document, std::string name, bool has_namesake)
    : document_(&document), name_(std::move(name)), has_namesake_(has_namesake) {
  name_divisions();
  cut_at_divisions();
  cut_long_leaves();
}

void WorkAddresses::name_divisions() {
  std::map<std::pair<std::uint32_t, std::string>, std::uint32_t> uses;
  for (const Section& section : document_->sections) {
    std::string slug = section.level == 0 ? "" : slug_of(section.title);
    if (section.level > 0 && (slug.empty() || part_named(slug) > 0))
      slug += slug.empty() ? "section" : "-section";
    for (const std::string plain = slug; section.level > 0 && uses[{section.parent, slug}]++ > 0;)
      slug = plain + '-' +
             std::to_string(slug == plain ? uses[{section.parent, plain}]
                                          : ++uses[{section.parent, plain}]);
    slugs_.add(slug);
  }
  slugs_.shrink_to_fit();
}

void WorkAddresses::cut_at_divisions() {
  leaves_.emplace_back();
  std::size_t whole_until = document_->text.size() <= kShortPlace ? SIZE_MAX : 0;
  for (std::uint32_t number = 0; number < document_->sections.size(); ++number) {
    const Section& section = document_->sections[number];
    if (section.level == 0 || section.start < whole_until) continue;
    Leaf& last = leaves_.back();
    if (last.section != Section::kNone &&
        section.start - last.start <= (last.section == section.parent ? kBareHeading : 0)) {
      last.section = number;
    } else {
      leaves_.push_back({section.start, number});
    }
    const bool has_chapters =
        number + 1 < slugs_.size() && !document_->sections[number + 1].label.empty();
    if (section.end - section.start <= (has_chapters ? kShortChapters : kShortPlace))
      whole_until = section.end;
  }
}

void WorkAddresses::cut_long_leaves() {
  std::vector<Leaf> cut;
  for (const Leaf& leaf : leaves_) {
    cut.push_back(leaf);
    const std::string_view text = document_->text.substr(leaf.start, end_of(leaf) - leaf.start);
    const std::size_t parts =
        1 + (text.size() + kMarkupOfALine * std::ranges::count(text, '\n')) / kLargestPage;
    for (std::size_t n = 1; n < parts; ++n) {
      const ByteOffset start = page_break_after(*document_, leaf.start + text.size() * n / parts);
      if (start > cut.back().start && start < end_of(leaf))
        cut.push_back({start, leaf.section, cut.back().part + 1});
    }
  }
  leaves_.assign(cut.begin(), cut.end());
}

const Leaf& WorkAddresses::leaf_at(ByteOffset offset) const { return *last_from(leaves_, offset); }

ByteOffset WorkAddresses::end_of(const Leaf& leaf) const {
  return &leaf == &leaves_.back() ? document_->text.size() : (&leaf + 1)->start;
}

std::string WorkAddresses::address_of(const Leaf& leaf) const {
  std::string path;
  for (auto at = leaf.section; at != Section::kNone; at = document_->sections[at].parent)
    path.insert(0, slugs_[at]).insert(0, 1, '/');
  if (leaf.part > 1) path.append("/").append(kPartPrefix).append(std::to_string(leaf.part));
  return "read/" + name_ + path;
}

std::optional<std::uint32_t> WorkAddresses::child_named(std::uint32_t parent,
                                                        std::string_view slug) const {
  std::vector<std::uint32_t> alike;
  for (std::uint32_t number = 0; number < slugs_.size(); ++number) {
    const Section& section = document_->sections[number];
    if (section.level == 0 || section.parent != parent) continue;
    if (slugs_[number] == slug) return number;
    // A label and a number are enough: `capitulo-xxxii`.
    const bool is_by_number =
        section.name_start > 0 && slugs_[number].starts_with(slug) &&
        slug == slug_of(std::string_view(section.title).substr(0, section.name_start));
    if (is_by_number || is_corrected_to(slug, slugs_[number])) alike.push_back(number);
  }
  return alike.size() == 1 ? std::optional(alike[0]) : std::nullopt;
}

std::optional<Leaf> WorkAddresses::follow(std::string_view path) const {
  Leaf place;
  for (const std::string_view slug : split(path, '/')) {
    if (slug.empty()) continue;
    if (place.part > 1) return std::nullopt;
    if (const std::uint32_t part = part_named(slug); part > 1) {
      const auto found = std::ranges::find(leaves_, std::pair(place.section, part),
                                           [](Leaf it) { return std::pair(it.section, it.part); });
      if (found == leaves_.end()) return std::nullopt;
      place = *found;
    } else if (const std::optional<std::uint32_t> child = child_named(place.section, slug)) {
      place = {document_->sections[*child].start, *child};
    } else {
      return std::nullopt;
    }
  }
  return place;
}

Addresses::Addresses(std::span<const Document> documents) {
  std::unordered_map<std::string_view, std::size_t> works_of;
  for (const Document& work : documents) ++works_of[work.field("author").value_or("")];
  const auto wanted_names = [&](const Document& work) {
    const std::array<std::string, 4> names = names_of(work);
    const bool needs_author = 2 * works_of[work.field("author").value_or("")] <= documents.size();
    return std::vector(names.begin() + (needs_author || names[0] == names[1] ? 1 : 0), names.end());
  };
  std::unordered_map<std::uint64_t, std::uint32_t> claims;
  for (DocumentId id = 0; id < documents.size(); ++id) {
    for (const std::string& name : wanted_names(documents[id])) ++claims[hash_of_name(name)];
    for (const std::string& name : names_of(documents[id]))
      by_name_.emplace_back(hash_of_name(name), id);
  }
  std::ranges::sort(by_name_);
  by_name_.erase(std::unique(by_name_.begin(), by_name_.end()), by_name_.end());
  works_.reserve(documents.size());
  for (const Document& work : documents) {
    const std::vector<std::string> names = wanted_names(work);
    const auto own = std::find_if(names.begin(), names.end() - 1, [&](const std::string& name) {
      return claims[hash_of_name(name)] == 1;
    });
    works_.emplace_back(work, *own, own >= names.end() - 2);
  }
}

std::vector<DocumentId> Addresses::works_named(std::string_view name) const {
  std::vector<DocumentId> found;
  for (const auto& [hash, id] :
       items_with(by_name_, hash_of_name(name), &std::pair<std::uint64_t, DocumentId>::first)) {
    found.insert(works_[id].name() == name ? found.begin() : found.end(), id);
  }
  if (!found.empty()) return found;
  for (DocumentId id = 0; id < works_.size(); ++id) {
    if (is_corrected_to(name, works_[id].name())) found.push_back(id);
  }
  return found;
}

}  // namespace verbete
