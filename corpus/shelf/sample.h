#pragma once

#include <span>

#include "corpus/shelf/loader.h"

namespace verbete {

/// The files of corpus/sample/, compiled in.
std::span<const MemoryFile> sample_files();

}  // namespace verbete
