#include "server/api/streams.h"

#include <stdexcept>
#include <utility>

namespace verbete {

Streams::Stream Streams::track(Stream stream) {
  const auto tracked = std::make_shared<Tracked>();
  const std::lock_guard lock(mutex_);
  if (!cut_) tracked->stream = std::move(stream);
  std::erase_if(tracked_, [](const std::weak_ptr<Tracked>& other) { return other.expired(); });
  tracked_.push_back(tracked);
  return [tracked](std::string& out) {
    const std::lock_guard working(tracked->mutex);
    if (!tracked->stream) throw std::runtime_error("it outlasted two reloads");
    return tracked->stream(out);
  };
}

std::size_t Streams::cut_all() {
  std::unique_lock lock(mutex_);
  cut_ = true;
  const std::vector<std::weak_ptr<Tracked>> all = std::exchange(tracked_, {});
  lock.unlock();
  std::size_t cut = 0;
  for (const std::weak_ptr<Tracked>& weak : all) {
    const std::shared_ptr<Tracked> tracked = weak.lock();
    if (!tracked) continue;
    const std::lock_guard idle(tracked->mutex);
    tracked->stream = nullptr;
    ++cut;
  }
  return cut;
}

}  // namespace verbete
