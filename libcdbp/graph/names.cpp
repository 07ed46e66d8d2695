#include "graph/names.hpp"

#include <algorithm>
#include <atomic>
#include <charconv>
#include <mutex>

#include "support/error.hpp"

namespace cdbp {

struct Names::Stored {
  NameList list;

  // Most graphs are never searched by name, so the index waits for its first use.
  const NameIndex &index() {
    if (!indexed_.load(std::memory_order_acquire)) {
      const std::lock_guard lock(mutex_);
      if (!index_) {
        index_ = build();
        indexed_.store(true, std::memory_order_release);
      }
    }
    return *index_;
  }

 private:
  [[nodiscard]] std::unique_ptr<NameIndex> build() const {
    auto index = std::make_unique<NameIndex>(list.size());
    for (Node node = 0; node < list.size(); ++node) {
      if (node + prefetch_distance < list.size()) {
        index->expect(NameIndex::key_of(list[node + prefetch_distance]));
      }
      const Node first = index->insert(NameIndex::key_of(list[node]), list[node], list, node);
      if (first != node) {
        throw Error(CDBP_ERROR_ARGUMENT, "nodes " + std::to_string(first) + " and " +
                                             std::to_string(node) + " are both named \"" +
                                             std::string(list[node]) + "\"");
      }
    }
    return index;
  }

  std::mutex mutex_;
  std::atomic<bool> indexed_ = false;
  std::unique_ptr<NameIndex> index_;
};

Names Names::numbered(Node count, Node first) {
  Names names;
  names.count_ = count;
  names.first_ = first;
  return names;
}

Names Names::numbers(BigVector<std::uint32_t> rising) {
  Names names;
  names.numbers_ = std::move(rising);
  return names;
}

Names Names::stored(NameList list) {
  Names names;
  names.stored_ = std::make_shared<Stored>();
  names.stored_->list = std::move(list);
  return names;
}

Names Names::checked(NameList list) {
  Names names = stored(std::move(list));
  names.stored_->index();
  return names;
}

std::string_view Names::view(Node node, Digits &room) const {
  if (stored_) {
    return stored_->list[node];
  }
  const std::uint32_t number = numbers_.empty() ? first_ + node : numbers_[node];
  char *digits = std::copy(stem_.begin(), stem_.end(), room.data());
  return {room.data(), std::to_chars(digits, room.data() + room.size(), number).ptr};
}

void Names::append_to(std::string &text, Node node) const {
  Digits room{};
  text += view(node, room);
}

std::string Names::of(Node node) const {
  Digits room{};
  return std::string(view(node, room));
}

std::optional<Node> Names::find(std::string_view name) const {
  if (stored_) {
    const Node node = stored_->index().find(NameIndex::key_of(name), name, stored_->list);
    return node != no_node && stored_->list[node] == name ? std::optional(node) : std::nullopt;
  }
  if (!stem_.empty() && !name.starts_with(stem_)) {
    return std::nullopt;
  }
  const std::uint32_t number = plain_number(name.substr(stem_.size()));
  if (numbers_.empty()) {
    return number - first_ < count_ ? std::optional(number - first_) : std::nullopt;
  }
  const auto place = std::lower_bound(numbers_.begin(), numbers_.end(), number);
  if (place == numbers_.end() || *place != number) {
    return std::nullopt;
  }
  return static_cast<Node>(place - numbers_.begin());
}

}  // namespace cdbp
