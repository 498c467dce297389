#pragma once

#include <optional>
#include <span>

#include "corpus/shelf/loader.h"
#include "server/api/page_options.h"
#include "server/http/message.h"

namespace verbete {

/// The files of server/web/, compiled in. Nothing is ever served from disk.
std::span<const MemoryFile> web_files();

/// The page, the widget or one of their parts, if `path` is one.
std::optional<Response> answer_page(std::string_view path, const PageOptions& options);

}  // namespace verbete
