// Turns edges between names into edges between nodes. While all names are small whole numbers, or
// one stem with such numbers like bus17, they are kept as numbers and ranked at the end, with no
// hashing. Other names are hashed in batches, so that the table's cache misses overlap.
#pragma once

#include <array>
#include <optional>

#include "graph/attribute.hpp"
#include "graph/names.hpp"

namespace cdbp::io {

// What a reader gives. It outlives the text, so that text and graph are never in memory together.
struct ParsedGraph {
  Node node_count = 0;
  BigVector<Edge> edges;
  Names names;
  std::optional<Attributes> attributes{};  // unset for a format that cannot have any
  bool lists_both_ends = false;            // so an edge that comes twice is no repeat
  bool looks_like_values = false;  // a table of weights or pins, given in the place of a graph
};

class NamedEdges {
 public:
  // The sizes are upper bounds from the file's real length.
  NamedEdges(std::size_t edge_room, std::size_t byte_room);

  // The names are not empty, and stay valid until finish().
  [[gnu::always_inline]] void add(std::string_view from, std::string_view to) {
    if (!index_) {
      if (edges_.empty()) {
        stem_ = stem_of(from);
      }
      const Edge edge{number_after_stem(from), number_after_stem(to)};
      if (edge.from != not_a_number && edge.to != not_a_number) {
        edges_.push_back(edge);
        return;
      }
      switch_to_text();
    }
    queue(*index_, from);
    queue(*index_, to);
    if (waiting_ == batch_.size()) {
      flush(*index_);
    }
  }

  // A node that may be in no edge.
  void declare(std::string_view name) {
    declarations_.push_back(edges_.size() + waiting_ / 2);
    add(name, name);
  }

  // Nodes come in numeric order where the names are dense numbers, else as they first appear.
  ParsedGraph finish();

 private:
  static constexpr std::size_t batch_size = 128;

  struct Waiting {
    NameIndex::Key key;
    std::string_view name;
  };

  static std::string_view stem_of(std::string_view name);
  [[nodiscard, gnu::always_inline]] std::uint32_t number_after_stem(std::string_view name) const {
    if (stem_.empty()) {
      return plain_number(name);
    }
    return name.starts_with(stem_) ? plain_number(name.substr(stem_.size())) : not_a_number;
  }
  void queue(const NameIndex &index, std::string_view name) {
    const NameIndex::Key key = NameIndex::key_of(name);
    index.expect(key);
    batch_[waiting_++] = {key, name};
  }
  Node intern(NameIndex &index, const Waiting &name);
  void expect_long_names(const NameIndex &index) const;
  void flush(NameIndex &index);
  void switch_to_text();
  ParsedGraph rank_numbers(std::uint32_t largest);
  ParsedGraph number_nodes();

  BigVector<Edge> edges_;
  BigVector<std::size_t> declarations_;  // the places in edges_ of loops that stand for these
  std::size_t byte_room_;
  std::string_view stem_;
  std::optional<NameIndex> index_;
  NameList list_;
  std::array<Waiting, batch_size> batch_{};
  std::size_t waiting_ = 0;
};

// The graph under other names, one for each node as the first end of an edge and one as the second.
// Nodes with one name become one. An empty name is no node, and leaves the other end on its own.
ParsedGraph renamed(const ParsedGraph &graph, const NameList &as_first, const NameList &as_second);

}  // namespace cdbp::io
