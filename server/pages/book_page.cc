// One page of a work. Its front page has the title, the contents and any text before the first
// division, which for a short work is all of it.

#include "corpus/base/ascii.h"
#include "corpus/base/language.h"
#include "corpus/base/letters.h"
#include "corpus/decode/metadata.h"
#include "corpus/markup/address.h"
#include "corpus/structure/marks.h"
#include "index/query/core/parts.h"
#include "index/query/places/pieces.h"
#include "server/pages/frame.h"
#include "server/pages/typesetting.h"

namespace verbete {
namespace {

constexpr std::size_t kLongestDescription = 300;
constexpr std::size_t kEntriesOnAPage = 500;
/// Contents with no longer title than this, such as `Chapter 12`, are set in columns.
constexpr std::size_t kBriefTitle = 16;

/// The text on one line, cut after a word if it is too long for a preview.
std::string preview_of(std::string_view text) {
  std::string words = single_line(text.substr(0, character_start(text, 4 * kLongestDescription)));
  if (words.size() <= kLongestDescription) return words;
  const std::size_t space = words.rfind(' ', kLongestDescription);
  words.resize(space < words.size() ? space : character_start(words, kLongestDescription));
  return words + "…";
}

class BookPage {
 public:
  BookPage(const Visit& visit, DocumentId id, const Leaf& leaf, Span marked)
      : visit_(visit),
        id_(id),
        work_(visit.work(id)),
        addresses_(visit.addresses[id]),
        leaf_(leaf),
        stretch_{id, leaf.start, addresses_.end_of(leaf)},
        marked_(marked),
        is_front_(&leaf == addresses_.leaves().data()),
        pieces_(pieces_of(visit.context.index, visit.places, id)) {}

  std::optional<Response> write() && {
    const std::vector<std::uint32_t> entries =
        is_front_ ? contents() : std::vector<std::uint32_t>();
    const std::optional<ListPage> page = ListPage::of(visit_, entries.size(), kEntriesOnAPage);
    if (!page) return std::nullopt;
    visit_.context.budget.spend(kSeekSteps * (stretch_.end - stretch_.start));
    // A tag such as `zh-Hant` says more than its code, but a name such as `English` is no tag.
    const std::string_view given = work_.field("language").value_or("");
    const std::string language = contains(given, "-") ? std::string(given) : language_code(given);
    html_ = open_page(visit_, {.title = title(),
                               .description = description(),
                               .link = page->numbered(link_to(addresses_, leaf_)),
                               .original = work_.field("url").value_or(""),
                               .language = language,
                               .script = "reader.js"});
    html_.write(
        R"(<main class="read" data-id="{}" data-title="{}" data-author="{}" data-year="{}" data-front="{}" data-arrival="{}">)",
        work_.id, work_.title, work_.field("author").value_or(""), work_.field("year").value_or(""),
        link_to(addresses_), marked_.start);
    write_header();
    open_leaf();
    const ByteOffset text_start = is_front_ ? end_of_credits() : stretch_.start;
    typeset_credits(work_, {id_, stretch_.start, text_start}, marked_, html_);
    if (entries.size() > 1 || (!entries.empty() && neighbour(1) != nullptr))
      write_contents(entries, *page);
    typeset(work_, visit_.places.passages.settings_of(id_), {id_, text_start, stretch_.end},
            marked_, html_);
    html_.write("</section></article>\n");
    write_turns();
    return close_page(visit_, std::move(html_));
  }

 private:
  const Leaf* neighbour(int step) const {
    const std::size_t at = &leaf_ - addresses_.leaves().data() + step;
    return at < addresses_.leaves().size() ? &addresses_.leaves()[at] : nullptr;
  }
  std::string_view text_of(Span span) const { return visit_.context.index.text_of(span); }

  /// The titles of the page's division and of those around it, from the outermost.
  std::vector<std::string_view> path() const {
    std::vector<std::string_view> titles;
    for (auto at = leaf_.section; at != Section::kNone; at = work_.sections[at].parent)
      titles.insert(titles.begin(), work_.sections[at].title);
    return titles;
  }

  std::string title() const {
    std::string title = work_.title;
    if (const std::vector<std::string_view> titles = path(); !titles.empty())
      title = join(titles, ", ") + " · " + title;
    if (leaf_.part > 1) title += " (" + std::to_string(leaf_.part) + ")";
    return work_.field("author") ? title + " — " + std::string(*work_.field("author")) : title;
  }

  /// Where the first passage from `id` on that is no apparatus begins, or the end of the work.
  ByteOffset start_of_text(PassageId id) const {
    const PassageTable& passages = visit_.places.passages;
    const PassageId end = visit_.places.all[visit_.places.works[id_]].passages.end;
    while (id < end && passages.is_apparatus(id)) ++id;
    return id == end ? work_.text.size()
                     : visit_.context.index.start_of(id_, passages.tokens_of(id).begin);
  }

  std::string description() const {
    const PassageId first =
        is_front_ ? visit_.places.all[visit_.places.works[id_]].opening
                  : visit_.places.passages.from(visit_.context.index.token_from(id_, leaf_.start));
    const std::string words = preview_of(
        marked_.start < marked_.end ? text_of(marked_) : work_.text.substr(start_of_text(first)));
    return words.empty() ? work_.title : words;
  }

  /// The title page ends before the first paragraph of text, heading or speech.
  ByteOffset end_of_credits() const {
    const ByteOffset text =
        start_of_text(visit_.places.all[visit_.places.works[id_]].passages.begin);
    const auto division =
        std::ranges::find_if(work_.sections, [](const Section& it) { return it.level > 0; });
    const ByteOffset most =
        std::min({text, stretch_.end, division == work_.sections.end() ? text : division->start});
    ByteOffset end = 0;
    for (std::size_t i = 0; work_.paragraph_start(i) <= most && i <= work_.paragraphs.size(); ++i) {
      end = work_.paragraph_start(i);
      if (const Mark* mark = mark_at(work_, end); mark && mark->voice.role != Role::kHeading) break;
    }
    return end;
  }

  void write_byline() {
    const Overview::Facet* authors =
        visit_.options.offers("works") ? visit_.overview.facet("author") : nullptr;
    std::string_view gap;
    for (const std::string_view name : names_in(work_.field("author").value_or(""))) {
      html_.write("{}", std::exchange(gap, "; "));
      const auto is_hers = [&](const Overview::Shelf& it) { return it.value->value == name; };
      const auto shelves =
          authors ? std::span(authors->shelves) : std::span<const Overview::Shelf>();
      const auto shelf = std::ranges::find_if(shelves, is_hers);
      shelf == shelves.end()
          ? html_.write("{}", name)
          : html_.write(R"(<a href="{}{}">{}</a>)", visit_.root, link_to(*authors, *shelf), name);
    }
    if (work_.field("year") && is_front_)
      html_.write("{}{}", gap.empty() ? "" : " · ", *work_.field("year"));
  }

  void write_header() {
    if (is_front_) {
      html_.write(R"(<header class="title-page"><h1>{}</h1>)", work_.title);
    } else {
      html_.write(R"(<header><h1><a href="{}{}#top">{}</a></h1>)", visit_.root, link_to(addresses_),
                  work_.title);
    }
    html_.write(R"(<p class="byline">)");
    write_byline();
    html_.write(R"(</p><p class="actions">)");
    if (const auto url = work_.field("url"); url && is_web_address(*url)) {
      visit_.wording.say(html_.write(R"(<a href="{}">)", *url), "reader.original");
      html_.write("</a>");
    }
    html_.write("</p></header>\n");
  }

  /// Says, for the script, which divisions the page is in or holds, and which numbers still hold at
  /// its start.
  void open_leaf() {
    html_.write(
        R"(<article dir="auto"><section class="leaf" data-link="{}" data-start="{}" data-end="{}")",
        link_to(addresses_, leaf_), stretch_.start, stretch_.end);
    if (const Leaf* previous = neighbour(-1))
      html_.write(R"( data-previous="{}")", link_to(addresses_, *previous));
    if (const Leaf* next = neighbour(1))
      html_.write(R"( data-next="{}")", link_to(addresses_, *next));
    html_.write("><div hidden>");
    for (std::uint32_t n = 0; n < work_.sections.size() && work_.sections[n].start < stretch_.end;
         ++n) {
      const Section& section = work_.sections[n];
      if (section.level == 0 || section.end <= stretch_.start) continue;
      html_.write(R"(<i data-division="{}" data-title="{}" data-start="{}" data-end="{}")",
                  DivisionId{id_, n}.text(visit_.context.index), section.title, section.start,
                  section.end);
      if (std::ranges::any_of(pieces_,
                              [&](PlaceId it) { return visit_.places.all[it].section == n; }))
        html_.write(" data-piece");
      html_.write("></i>");
    }
    if (const Label* page =
            last_from(work_.page_labels.empty() ? work_.pages : work_.page_labels, stretch_.start))
      html_.write(R"(<i data-page="{}"></i>)", page->text);
    if (const Label* verse = last_from(work_.verses, stretch_.start); verse && !is_front_)
      html_.write(R"(<i data-verse="{}"></i>)", verse->text);
    html_.write("</div>\n");
  }

  /// The divisions to list. The numbered parts of a poem or a story that is one page are left out.
  std::vector<std::uint32_t> contents() const {
    std::vector<std::uint32_t> entries;
    for (std::uint32_t n = 0; n < work_.sections.size(); ++n) {
      const Section& section = work_.sections[n];
      const std::uint32_t named = addresses_.leaf_at(section.start).section;
      if (section.level > 0 && (named == Section::kNone || n <= named || !section.name().empty() ||
                                !section.label.empty()))
        entries.push_back(n);
    }
    return entries;
  }

  void write_contents(std::span<const std::uint32_t> entries, const ListPage& page) {
    const bool are_brief = std::ranges::all_of(entries, [&](std::uint32_t n) {
      return work_.sections[n].level == 1 && work_.sections[n].title.size() <= kBriefTitle;
    });
    // Above a work that is there whole, the contents are folded.
    html_.write(R"(<details class="contents" id="contents")");
    if (addresses_.leaf_at(work_.sections[entries.back()].start).section != Section::kNone)
      html_.write(" open");
    visit_.wording.say(html_.write("><summary>"), "reader.contents");
    html_.write("</summary><ol class=\"{}\">\n", are_brief ? "brief" : "");
    for (const std::uint32_t n : entries.subspan(page.begin, page.end - page.begin)) {
      const Section& section = work_.sections[n];
      const std::size_t label = section.name().empty() ? 0 : section.name_start;
      html_.write(R"(<li aria-level="{}"><a href="{}{}">)", section.level, visit_.root,
                  link_to(addresses_, work_, n));
      if (label > 0) html_.write(R"(<span class="note">{}</span>)", section.title.substr(0, label));
      html_.write("{}</a></li>\n", section.title.substr(label));
    }
    page.write_pager(visit_, link_to(addresses_), html_.write("</ol>\n"));
    html_.write("</details>\n");
  }

  /// A link to the front page has a fragment, without which the script would resume her reading.
  std::string turn_to(const Leaf& leaf) const {
    return visit_.root + link_to(addresses_, leaf) +
           (&leaf == addresses_.leaves().data() ? "#top" : "");
  }

  /// The bar is shown above the text. It is written after it, so that it is the next stop for Tab.
  void write_turns() {
    const Wording& wording = visit_.wording;
    const auto step = [&](int to, std::string_view relation, const char* key,
                          std::string_view sign) {
      html_.write(R"(<a class="step" rel="{}" aria-label="{}" data-label="{}")", relation,
                  wording[key], key);
      neighbour(to) ? html_.write(R"( href="{}">{}</a>)", turn_to(*neighbour(to)), sign)
                    : html_.write(" hidden>{}</a>", sign);
    };
    std::vector<std::string_view> titles = path();
    titles.insert(titles.begin(), work_.title);
    const std::string_view innermost = titles.back();
    titles.pop_back();
    html_.write(
        R"(<div class="reader-bars"><nav class="reading-place" aria-label="{}" data-label="reader.chapters">)",
        wording["reader.chapters"]);
    step(-1, "prev", "reader.previousChapter", "‹");
    html_.write(R"(<a class="where" href="{}{}#contents"><small>{}</small> <span>{}</span></a>)",
                visit_.root, link_to(addresses_), join(titles, " › "), innermost);
    step(1, "next", "reader.nextChapter", "›");
    html_.write("</nav></div>\n<div class=\"pager turns\">");

    const auto turn = [&](const std::string& link, const char* key) {
      if (link.empty()) return static_cast<void>(html_.write("<span></span>"));
      wording.say(html_.write(R"(<a href="{}">)", link), key);
      html_.write("</a>");
    };
    turn(neighbour(-1) ? turn_to(*neighbour(-1)) : "", "previous");
    turn(is_front_ ? "" : visit_.root + link_to(addresses_) + "#contents", "reader.contents");
    turn(neighbour(1) ? turn_to(*neighbour(1)) : "", "next");
    html_.write("</div>\n");
  }

  const Visit& visit_;
  const DocumentId id_;
  const Document& work_;
  const WorkAddresses& addresses_;
  const Leaf& leaf_;
  const Span stretch_;
  const Span marked_;  // With no length, it is where to open the page.
  const bool is_front_;
  const std::vector<PlaceId> pieces_;
  Html html_;
};

/// A name outlives an edit of the text and an offset may not, so one outside the named division is
/// passed over.
std::optional<Response> open_at(const Visit& visit, DocumentId id, const Leaf& named) {
  const Document& work = visit.work(id);
  const WorkAddresses& addresses = visit.addresses[id];
  const bool is_work = named.section == Section::kNone;
  const std::uint64_t first =
      is_work ? 0 : addresses.leaf_at(work.sections[named.section].start).start;
  const std::uint64_t last =
      is_work
          ? work.text.size()
          : addresses.end_of(addresses.leaf_at(std::max(work.sections[named.section].end, 1U) - 1));
  const std::uint64_t start = visit.start.value_or(UINT64_MAX);
  if (start < first || start >= last || (is_work && start == 0 && visit.end == 0)) {
    const bool is_front = is_work && named.part == 1;
    return BookPage(visit, id, is_front ? addresses.leaves()[0] : addresses.leaf_at(named.start),
                    {id, named.start, named.start})
        .write();
  }
  const Span marked{
      id, static_cast<ByteOffset>(character_start(work.text, start)),
      static_cast<ByteOffset>(character_start(work.text, std::max(start, visit.end)))};
  return BookPage(visit, id, addresses.leaf_at(marked.start), marked).write();
}

}  // namespace

std::optional<Response> book_page(const Visit& visit, std::string_view path) {
  if (path.empty()) {
    const std::optional<DocumentId> id = visit.context.index.find_document(visit.id);
    return id ? open_at(visit, *id, {}) : std::nullopt;
  }
  const std::string_view name = path.substr(0, path.find('/'));
  const std::string_view rest = path.substr(name.size());
  std::vector<DocumentId> works = visit.addresses.works_named(name);
  std::erase_if(works, [&](DocumentId id) { return !visit.addresses[id].follow(rest); });
  if (works.size() > 1 && visit.addresses[works[0]].name() != name)
    return choice_page(visit, works, rest);
  const std::optional<Leaf> named =
      works.empty() ? std::nullopt : visit.addresses[works[0]].follow(rest);
  return named ? open_at(visit, works[0], *named) : std::nullopt;
}

}  // namespace verbete
