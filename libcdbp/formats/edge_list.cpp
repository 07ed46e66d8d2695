// Edge lists, CSV and TSV: a row for each edge, with named nodes.
#include "formats/edge_checks.hpp"
#include "formats/preamble.hpp"
#include "formats/readers.hpp"
#include "formats/spellings.hpp"
#include "text/strings.hpp"
#include "text/table.hpp"

namespace cdbp::io {
namespace {

void check_row(const Text &text, const EdgeLayout &layout, const Row &row) {
  if (row[layout.from].empty() || row[layout.to].empty()) {
    const std::size_t column = row[layout.from].empty() ? layout.from : layout.to;
    text.fail(row.line, "an edge needs two nodes, but column " + std::to_string(column + 1) +
                            " is empty in the row with " + in_quotes(row.fields.back()));
  }
  if (row.size() < layout.least_width || row.size() > layout.most_width) {
    const Row &model = layout.header.size() > 0 ? layout.header : layout.first_row;
    text.fail(row.line, "this row has " + std::to_string(row.size()) + " fields, but line " +
                            std::to_string(model.line) + " has " + std::to_string(model.size()) +
                            "; quote names that hold the delimiter, start titles with #, or name "
                            "the columns with the ends, as in --columns 1,2");
  }
}

ParsedGraph read_rows(RowReader &reader, const EdgeLayout &layout) {
  const Text &text = reader.text();
  NamedEdges edges(text.line_count(), text.content().size());
  const bool pairs_fit = layout.from == 0 && layout.to == 1 && layout.least_width <= 2;
  Row row;
  while (true) {
    for (std::string_view from, to; pairs_fit && reader.next_pair(from, to);) {
      edges.add(from, to);
    }
    if (!reader.next(row)) {
      return edges.finish();
    }
    check_row(text, layout, row);
    edges.add(row[layout.from], row[layout.to]);
  }
}

}  // namespace

ParsedGraph read_edge_list(const Text &text, const ReadOptions &options) {
  RowReader reader(text, find_delimiter(text, options.delimiter, "--delimiter"));
  refuse_other_tables(reader, options);
  const EdgeLayout layout = find_edge_layout(reader, options);
  ParsedGraph graph = read_rows(reader, layout);
  if (graph.edges.empty()) {
    text.fail(0, "there are no edges in it");
  }
  if (reader.doubtful_comment() >
      (layout.header.size() > 0 ? layout.header : layout.first_row).line) {
    text.warn(reader.doubtful_comment(),
              "skipped as a comment; if it is an edge, put its names in double quotes");
  }
  settle_spellings(text, graph);
  check_outer_rows(text, layout, graph, options);
  apply_preamble(text, graph);
  return graph;
}

}  // namespace cdbp::io
