// The pages, as a route that no list of the API shows.

#include "corpus/base/ascii.h"
#include "server/api/route.h"
#include "server/pages/pages.h"

namespace verbete {
namespace {

Response answer_page(const Call& call) {
  const Arguments& arguments = call.arguments;
  const Target target = split_target(call.request.target);
  std::string_view path = std::string_view(target.path).substr(1);
  path.remove_suffix(path.ends_with('/') ? 1 : 0);
  std::string root;
  for (auto depth = std::ranges::count(target.raw_path, '/'); depth > 1; --depth) root += "../";
  return answer_with_page(
      call.context, call.library(), call.state->publication->page,
      {.path = path,
       .root = root.empty() ? "./" : root,
       .id = arguments.text("id"),
       .start = all_digits(arguments.text("start")) ? std::optional(arguments.number("start"))
                                                    : std::nullopt,
       .end = arguments.number("end"),
       .q = call.q(),
       .sort = arguments.text("sort"),
       .page = arguments.number("page")});
}

}  // namespace

const Route& page_route() {
  static const Route kRoute{.path = "page",
                            .parameters = takes::text("id", "") + takes::text("start", "") +
                                          takes::text("end", "") + takes::text("q", "") +
                                          takes::text("sort", "") + takes::text("page", ""),
                            .is_lenient = true,
                            .answer = answer_page};
  return kRoute;
}

}  // namespace verbete
