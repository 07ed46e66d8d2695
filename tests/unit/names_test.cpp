#include "graph/names.hpp"

#include <gtest/gtest.h>

#include "formats/named_edges.hpp"

namespace cdbp {
namespace {

TEST(Names, PlainNumbersHaveOneSpelling) {
  for (std::uint32_t number = 0; number < 1'000'000'000; number += number / 7 + 1) {
    EXPECT_EQ(plain_number(std::to_string(number)), number);
  }
  for (const char *other : {"", "00", "-1", "1/", "1:", "1234567890", "x12345678", "1\xB1"}) {
    EXPECT_EQ(plain_number(other), not_a_number) << other;
  }
}

// Numbers in a row, with gaps and far apart, then text of every length that keys treat apart.
TEST(Names, EveryNameGetsItsOwnNode) {
  constexpr Node count = 3000;
  for (std::size_t kind = 0; kind < 24; ++kind) {
    const Node stride = std::array<Node, 3>{1, 7, 300'000}.at(std::min<std::size_t>(kind, 2));
    std::vector<std::string> names;
    for (Node node = 0; node < count; ++node) {
      names.push_back(kind < 3 ? std::to_string(5 + node * stride)
                               : std::string(kind - 2, 'n') + std::to_string(node));
    }
    io::NamedEdges edges(1, 1);
    for (Node node = 1; node < count; ++node) {
      edges.add(names[node], names[node / 2]);
    }
    const io::ParsedGraph graph = edges.finish();
    ASSERT_EQ(graph.node_count, count);
    for (Node node = 1; node < count; ++node) {
      ASSERT_EQ(graph.names.of(graph.edges[node - 1].from), names[node]);
      ASSERT_EQ(graph.names.find(names[node / 2]), graph.edges[node - 1].to);
    }
    EXPECT_FALSE(graph.names.find("4"));
  }
}

}  // namespace
}  // namespace cdbp
