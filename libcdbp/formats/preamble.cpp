#include "formats/preamble.hpp"

#include <array>

#include "text/strings.hpp"

namespace cdbp::io {
namespace {

struct Preamble {
  bool two_sided = false;
  std::size_t nodes = 0;
  std::size_t edges = 0;
};

Preamble read_preamble(const Text &text) {
  Preamble preamble;
  bool konect = false;
  std::string_view rest = text.content();
  for (int line = 1; line <= 10 && (rest.starts_with('#') || rest.starts_with('%')); ++line) {
    std::string_view left = take_line(rest).substr(1);
    std::array<std::string_view, 4> words;
    for (std::string_view &word : words) {
      left = trimmed(left);
      word = left.substr(0, left.find_first_of(" \t"));
      left.remove_prefix(word.size());
    }
    const auto count = [&words](std::size_t at) -> std::size_t {
      const std::uint32_t number = plain_number(words.at(at));
      return number == not_a_number ? 0 : number;
    };
    if (line == 1 && text.content().starts_with('%') && is_among(words[0], "sym asym bip")) {
      konect = true;
      preamble.two_sided = words[0] == "bip";
    } else if (line == 2 && konect) {
      preamble.edges = count(0);
      preamble.nodes = count(1) + (preamble.two_sided ? count(2) : 0);
    } else if (words[0] == "Nodes:" && words[2] == "Edges:") {
      preamble.nodes = count(1);
      preamble.edges = count(3);
    }
  }
  return preamble;
}

// KONECT numbers each side of a bipartite network from 1.
void part_sides(const Text &text, ParsedGraph &graph) {
  NameList left;
  NameList right;
  for (Node node = 0; node < graph.node_count; ++node) {
    left.push_back('L' + graph.names.of(node));
    right.push_back('R' + graph.names.of(node));
  }
  graph = renamed(graph, left, right);
  text.warn(1,
            "each side of a bipartite network has its own numbers, so they were named L1, L2, ... "
            "and R1, R2, ...");
}

void check_preamble(const Text &text, const Preamble &preamble, const ParsedGraph &graph) {
  if (preamble.edges > graph.edges.size()) {
    text.warn(0, "its comments declare " + std::to_string(preamble.edges) +
                     " edges, but it lists " + std::to_string(graph.edges.size()) +
                     "; it may be cut short");
  } else if (preamble.nodes > graph.node_count) {
    text.warn(0, "its comments declare " + std::to_string(preamble.nodes) +
                     " nodes, but only the " + std::to_string(graph.node_count) +
                     " in its edges were read");
  }
}

}  // namespace

void apply_preamble(const Text &text, ParsedGraph &graph, bool sides_are_parted) {
  const Preamble preamble = read_preamble(text);
  if (preamble.two_sided && !sides_are_parted) {
    part_sides(text, graph);
  }
  check_preamble(text, preamble, graph);
}

}  // namespace cdbp::io
