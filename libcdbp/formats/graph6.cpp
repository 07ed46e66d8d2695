// Each byte holds six bits, plus 63. After the number of nodes, graph6 has the upper triangle of
// the adjacency matrix by columns, digraph6 all of it by rows, and sparse6 a list of steps and
// ends.
#include "formats/graph6.hpp"

#include <algorithm>
#include <bit>

#include "formats/readers.hpp"
#include "formats/word_lines.hpp"
#include "support/error.hpp"
#include "text/strings.hpp"

namespace cdbp::io {
namespace {

class SixBits {
 public:
  explicit SixBits(std::string_view bytes) : bytes_(bytes) {}

  [[nodiscard]] std::uint64_t left() const { return std::uint64_t{6} * bytes_.size() + held_; }
  // At most 36 bits, and no more than are left.
  std::uint64_t take(unsigned count) {
    for (; held_ < count; held_ += 6) {
      bits_ = bits_ << 6 | static_cast<std::uint64_t>(bytes_[0] - '?');
      bytes_.remove_prefix(1);
    }
    held_ -= count;
    return (bits_ >> held_) & ((std::uint64_t{1} << count) - 1);
  }

 private:
  std::string_view bytes_;
  std::uint64_t bits_ = 0;
  unsigned held_ = 0;
};

struct EncodedGraph {
  char mark = 0;  // ':' for sparse6, '&' for digraph6
  std::uint64_t node_count = 0;
  std::string_view body;
  std::string fault;
};

std::string_view without_graph6_header(std::string_view line) {
  line = trimmed(line);
  for (const std::string_view header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
    line.remove_prefix(line.starts_with(header) ? header.size() : 0);
  }
  return line;
}

std::string size_fault(const EncodedGraph &graph) {
  const std::uint64_t nodes = graph.node_count;
  if (nodes > CDBP_MAX_NODES) {
    return std::to_string(nodes) + " nodes are past the limit of " + std::to_string(CDBP_MAX_NODES);
  }
  const std::uint64_t needed =
      ((graph.mark == '&' ? nodes * nodes : nodes * (nodes - 1) / 2) + 5) / 6;
  if (graph.mark == ':' || graph.body.size() == needed) {
    return "";
  }
  return std::string(graph.mark == '&' ? "digraph6" : "graph6") + " needs " +
         std::to_string(needed) + " characters for the edges of " + std::to_string(nodes) +
         " nodes, but the line has " + std::to_string(graph.body.size());
}

EncodedGraph split_encoded(std::string_view line) {
  EncodedGraph graph;
  line = without_graph6_header(line);
  if (line.starts_with(';')) {
    graph.fault = "incremental sparse6 is not read; convert it with nauty's copyg -s";
    return graph;
  }
  if (line.starts_with(':') || line.starts_with('&')) {
    graph.mark = line[0];
    line.remove_prefix(1);
  }
  const auto stray =
      std::find_if(line.begin(), line.end(), [](char byte) { return byte < '?' || byte > '~'; });
  const std::size_t tildes = line.starts_with("~~") ? 2 : line.starts_with('~') ? 1 : 0;
  const std::size_t digits = std::max<std::size_t>(1, 3 * tildes);
  if (stray != line.end()) {
    graph.fault = "graph6 and sparse6 have no character with the code " +
                  std::to_string(static_cast<unsigned char>(*stray));
  } else if (line.size() < tildes + digits) {
    graph.fault = "the line ends within its number of nodes";
  } else {
    graph.node_count = SixBits(line.substr(tildes)).take(6 * static_cast<unsigned>(digits));
    graph.body = line.substr(tildes + digits);
    graph.fault = size_fault(graph);
  }
  return graph;
}

BigVector<Edge> dense_edges(SixBits bits, Node node_count, bool whole_matrix) {
  BigVector<Edge> edges;
  for (Node to = 0; to < node_count; ++to) {
    for (Node from = 0; from < (whole_matrix ? node_count : to); ++from) {
      if (bits.take(1) != 0) {
        edges.push_back({from, to});
      }
    }
  }
  return edges;
}

BigVector<Edge> sparse_edges(SixBits bits, Node node_count) {
  const auto width = static_cast<unsigned>(std::bit_width(std::max<Node>(node_count, 1) - 1));
  BigVector<Edge> edges;
  edges.reserve(std::min<std::size_t>(node_count, bits.left() / (width + 1)));
  Node current = 0;
  while (bits.left() > width && current < node_count) {
    current += static_cast<Node>(bits.take(1));
    const auto other = static_cast<Node>(bits.take(width));
    if (other > current) {
      current = other;
    } else if (current < node_count) {
      edges.push_back({other, current});
    }
  }
  // Padding only fills the last byte.
  if (bits.left() >= 6) {
    throw Error(CDBP_ERROR_INPUT, current < node_count
                                      ? "the sparse6 line ends within an edge; is it cut short?"
                                      : "the sparse6 line goes on past its last node");
  }
  if (node_count > 2 * edges.size() + most_unused_nodes) {
    throw Error(CDBP_ERROR_INPUT, too_many_unused(node_count));
  }
  return edges;
}

}  // namespace

bool is_graph6_line(std::string_view line) {
  return split_encoded(line).fault.empty();
}

ParsedGraph parse_graph6(std::string_view line) {
  const EncodedGraph graph = split_encoded(line);
  if (!graph.fault.empty()) {
    throw Error(CDBP_ERROR_INPUT, graph.fault);
  }
  const auto node_count = static_cast<Node>(graph.node_count);
  const SixBits bits(graph.body);
  return {node_count,
          graph.mark == ':' ? sparse_edges(bits, node_count)
                            : dense_edges(bits, node_count, graph.mark == '&'),
          Names::numbered(node_count, 0)};
}

ParsedGraph read_graph6(const Text &text, const ReadOptions & /*options*/) {
  WordLines lines(text, "#%");
  while (lines.next() && without_graph6_header(lines.rest()).empty()) {
  }
  if (!lines.has_word()) {
    text.fail(0, "there is no graph");
  }
  ParsedGraph graph;
  try {
    graph = parse_graph6(lines.rest());
  } catch (const Error &error) {
    lines.fail(error.what());
  }
  if (lines.next()) {
    text.warn(lines.line(),
              "there are several graphs, and only the first was read; cdbp batch reads all");
  }
  return graph;
}

}  // namespace cdbp::io
