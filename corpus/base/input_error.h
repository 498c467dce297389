#pragma once

#include <stdexcept>

namespace verbete {

/// A file or corpus that cannot be used. The message says why; whoever knows the name adds it.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace verbete
