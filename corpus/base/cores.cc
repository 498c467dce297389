#include "corpus/base/cores.h"

#include <sched.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <thread>

#include "corpus/base/ascii.h"

namespace verbete {
namespace {

/// Both versions of control groups give a time that may be used in each period.
double quota_in(const std::filesystem::path& group) {
  double quota = 0;
  double period = 0;
  if (!(std::ifstream(group / "cpu.max") >> quota >> period)) {
    std::ifstream(group / "cpu.cfs_quota_us") >> quota;
    std::ifstream(group / "cpu.cfs_period_us") >> period;
  }
  return quota > 0 && period > 0 ? quota / period : HUGE_VAL;
}

double cpu_quota(const std::filesystem::path& root) {
  double least = HUGE_VAL;
  std::ifstream groups(root / "proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    const std::vector<std::string_view> fields = split(line, ':');
    if (fields.size() < 3) continue;
    const std::vector<std::string_view> controllers = split(fields[1], ',');
    if (!fields[1].empty() && std::count(controllers.begin(), controllers.end(), "cpu") == 0)
      continue;
    // Every group above limits it too, and a container may see its own group as the top one.
    std::filesystem::path group = root / "sys/fs/cgroup" / fields[1];
    for (const std::string_view name : split(fields[2], '/'))
      least = std::min(least, quota_in(group /= name));
  }
  return least;
}

}  // namespace

unsigned available_cores(const std::filesystem::path& root) {
  unsigned cores = std::thread::hardware_concurrency();
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) cores = CPU_COUNT(&allowed);
#endif
  return std::max(1U, static_cast<unsigned>(std::min<double>(cores, std::ceil(cpu_quota(root)))));
}

}  // namespace verbete
