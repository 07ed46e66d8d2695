// PACE .gr: a line "p ds NODES EDGES", then an edge on each line, with nodes counted from 1.
#include <algorithm>

#include "formats/readers.hpp"
#include "formats/word_lines.hpp"
#include "text/rows.hpp"
#include "text/strings.hpp"

namespace cdbp::io {
namespace {

// Comment lines start with "c" and may hold anything, stray quotes included.
bool next_row(RowReader &reader, Row &row) {
  while (reader.skip_line_starting('c')) {
  }
  return reader.next(row);
}

}  // namespace

ParsedGraph read_pace(const Text &text, const ReadOptions & /*options*/) {
  RowReader reader(text, ' ');
  Row row;
  if (!next_row(reader, row) || row.size() != 4 || row[0] != "p" || !all_digits(row[2]) ||
      !all_digits(row[3])) {
    text.fail(row.line, "a PACE file starts with a line such as \"p ds NODES EDGES\"");
  }
  if (row[1] == "hs") {
    text.fail(row.line, "this is a PACE hitting set instance, not a graph");
  }
  const std::size_t header_line = row.line;
  const auto node_count = static_cast<Node>(count_in(text, row.line, row[2], CDBP_MAX_NODES));
  const std::size_t edge_count = count_in(text, row.line, row[3], CDBP_MAX_EDGES);

  BigVector<Edge> edges;
  edges.reserve(std::min(edge_count, text.line_count()));
  const auto node_of = [&](std::string_view name) {
    return node_in(text, reader.line(), name, node_count);
  };
  while (true) {
    for (std::string_view from, to;
         !reader.skip_line_starting('c') && reader.next_pair(from, to);) {
      edges.push_back({node_of(from), node_of(to)});
    }
    if (!next_row(reader, row)) {
      break;
    }
    if (row.size() != 2) {
      text.fail(row.line, "an edge needs two nodes, but this line has " +
                              std::to_string(row.size()) +
                              (row.size() < 2 ? "; is the file cut short?" : ""));
    }
    edges.push_back({node_of(row[0]), node_of(row[1])});
  }
  if (edges.size() != edge_count) {
    fail_on_count(text, header_line, edge_count, edges.size(), "edges");
  }
  return numbered_graph(text, header_line, node_count, std::move(edges));
}

}  // namespace cdbp::io
