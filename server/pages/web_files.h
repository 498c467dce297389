#pragma once

#include <optional>
#include <span>

#include "corpus/shelf/loader.h"
#include "server/http/message.h"
#include "server/pages/page_options.h"

namespace verbete {

/// The files of server/web/, compiled in. Nothing is ever served from disk.
std::span<const MemoryFile> web_files();

std::optional<std::string_view> find_web_file(std::string_view name);

/// A script, a style sheet or the icon, if `path` is one.
std::optional<Response> answer_web_file(std::string_view path, const PageOptions& options);

/// Lets the reply load only our own scripts, and styles and pictures from the owner's site too.
void add_content_policy(Response& response, const PageOptions& options);

}  // namespace verbete
