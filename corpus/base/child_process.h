#pragma once

#include <chrono>
#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "corpus/base/input_error.h"

namespace verbete {

class ProgramMissing : public InputError {
 public:
  using InputError::InputError;
};

struct ChildLimits {
  std::chrono::seconds time;
  std::size_t memory_bytes;
  std::size_t output_bytes;
};

struct ChildResult {
  int status;  ///< Its exit status, or 128 and the signal that ended it.
  std::string output;
  std::string errors;  ///< The beginning of its standard error.
};

/// Runs a program from the PATH, with no shell, on `input`. Throws ProgramMissing if there is none
/// such, and InputError, having ended it, if it passes a limit. `pulse` is called often, and what
/// it throws ends the program too.
ChildResult run_child(std::vector<std::string> arguments, std::string_view input,
                      const ChildLimits& limits, const std::function<void()>& pulse = nullptr);

}  // namespace verbete
