#include "formats/edge_checks.hpp"

#include <algorithm>

#include "text/decimal.hpp"
#include "text/strings.hpp"
#include "text/table.hpp"

namespace cdbp::io {
namespace {

// A scan, which is far cheaper than an index for a few questions.
template <class Wanted>
std::size_t count_names(const ParsedGraph &graph, const Wanted &wanted) {
  Names::Digits room{};
  std::size_t count = 0;
  for (Node node = 0; node < graph.node_count; ++node) {
    const std::string_view name = graph.names.view(node, room);
    count += wanted(name) ? 1U : 0U;
  }
  return count;
}

void check_header(const Text &text, const EdgeLayout &layout, const ParsedGraph &graph) {
  if (graph.names.are_numbers()) {
    return;
  }
  const std::string_view from = layout.header[layout.from];
  const std::string_view to = layout.header[layout.to];
  const auto is_title = [&](std::string_view name) { return name == from || name == to; };
  const std::size_t count = graph.names.are_stored() ? count_names(graph, is_title)
                                                     : (graph.names.find(from) ? 1U : 0U) +
                                                           (graph.names.find(to) ? 1U : 0U);
  if (count >= (layout.header_is_guess ? 1U : 2U)) {
    text.fail(layout.header.line,
              "this looks like a header, but its titles are also nodes further down; remove any "
              "repeated header, or pass --header yes or --header no");
  }
}

bool is_word(std::string_view name) {
  return name.size() >= 3 && std::none_of(name.begin(), name.end(), is_digit);
}

bool stands_alone(Edge lone, std::span<const Edge> others) {
  return !others.empty() && std::none_of(others.begin(), others.end(), [lone](Edge edge) {
    return edge.from == lone.from || edge.from == lone.to || edge.to == lone.from ||
           edge.to == lone.to;
  });
}

// Whether the edges but one are enough to join all nodes but two.
bool rest_hangs_together(const ParsedGraph &graph) {
  return graph.node_count <= graph.edges.size() + 2 && graph.edges.size() > 2;
}

// "n m", or "n n m" as over a sparse matrix.
void check_counts_row(const Text &text, const Row &row, const ParsedGraph &graph) {
  const std::size_t others = graph.edges.size() - 1;
  if ((row.size() != 2 && (row.size() != 3 || row[0] != row[1])) || others < 2 ||
      plain_number(row.fields.back()) != others) {
    return;
  }
  if (plain_number(row[0]) == graph.node_count) {
    text.fail(row.line,
              "this could be an edge or the counts of nodes and edges; pass --header yes to skip "
              "it, or --header no");
  }
  if (plain_number(row[0]) + 1 == graph.node_count) {
    text.warn(row.line, "read as an edge; pass --header yes if it counts the nodes and edges");
  }
}

// A first row that is no edge at all shows by touching none of the others.
void check_first_edge(const Text &text, const EdgeLayout &layout, const ParsedGraph &graph) {
  const Row &row = layout.first_row;
  const std::string_view from = row[layout.from];
  const std::string_view to = row[layout.to];
  const bool numbers = is_number(from) && is_number(to);
  const bool like_pandas = std::string_view(row.start, 3) == "0,1";
  if ((numbers && !like_pandas) ||
      !stands_alone(graph.edges[0], std::span(graph.edges).subspan(1))) {
    return;
  }
  if (rest_hangs_together(graph) &&
      ((is_word(from) && is_word(to)) || (layout.first_row_is_apart && !numbers))) {
    text.fail(row.line, in_quotes(from) + " and " + in_quotes(to) +
                            " appear nowhere else, so this could be a header or an edge; pass "
                            "--header yes or --header no");
  }
  if (rest_hangs_together(graph) || layout.first_row_is_apart ||
      (!is_number(from) && !is_number(to))) {
    text.warn(row.line, "read as an edge; pass --header yes if it is a header");
  }
}

// A total or a note under the table touches no other edge either.
void check_last_edge(const Text &text, const ParsedGraph &graph) {
  const Edge last = graph.edges.back();
  const std::string from = graph.names.of(last.from);
  const bool like_note = from.find_first_of(": ") != std::string::npos ||
                         is_among(title_key(from), "total totals sum count note notes source");
  if (like_note && rest_hangs_together(graph) &&
      stands_alone(last, std::span(graph.edges).first(graph.edges.size() - 1))) {
    text.warn(0, "the last row, with " + in_quotes(from) +
                     ", was read as an edge; start it with # if it is a note or a total");
  }
}

// A square of numbers, with or without labels, is an adjacency matrix.
void refuse_matrix(const Text &text, const std::vector<Row> &rows) {
  if (rows.size() < 3 || rows.back().size() < 3) {
    return;
  }
  const std::size_t width = rows.back().size();
  const auto is_bits = [width](const Row &row) {
    return row.size() == width &&
           std::all_of(row.fields.begin() + 1, row.fields.end(),
                       [](std::string_view field) { return is_among(field, "0 1 0.0 1.0"); });
  };
  if ((width == rows.size() || width + 1 == rows.size() || width > 200) &&
      (width > 3 || rows[0][0] == "0") && std::all_of(rows.begin() + 1, rows.end(), is_bits)) {
    text.fail(0, "this looks like an adjacency matrix; pass --columns 1,2 if it is an edge list");
  }
}

void refuse_adjacency_list(const Text &text, const std::vector<Row> &rows) {
  // NetworkX puts the time of writing on the second line of these, and of no edge list.
  std::string_view rest = text.content();
  const bool stamped = take_line(rest).starts_with('#') && rest.starts_with("# GMT ");
  const auto has_colon = [](const Row &row) { return row[0].ends_with(':'); };
  if (stamped || (rows.size() > 1 && std::all_of(rows.begin(), rows.end(), has_colon))) {
    text.fail(0,
              "this looks like an adjacency list; save it with one edge on each line, or pass "
              "--columns 1,2 if it is an edge list");
  }
}

// Python prints tuples, and NetworkX names with spaces, without quotes around them.
void refuse_cut_names(const Text &text, const std::vector<Row> &rows, char delimiter) {
  const auto is_cut = [delimiter](const Row &row) {
    const bool left_open =
        row[0].find_first_of("([") == 0 && row[0].find_first_of(")]") == std::string_view::npos;
    const auto opens_attributes = [](std::string_view field) {
      return field == "{}" || field.starts_with("{'");
    };
    return left_open || (delimiter == ' ' && row.size() > 3 && !is_number(row[2]) &&
                         std::any_of(row.fields.begin() + 3, row.fields.end(), opens_attributes));
  };
  if (!rows.empty() && is_cut(rows.back()) && is_cut(rows[rows.size() / 2])) {
    text.fail(rows.back().line,
              "brackets or names seem to be cut apart at " + in_quotes(rows.back()[0]) +
                  "; put the names in double quotes, or pass --delimiter or --columns");
  }
}

}  // namespace

void refuse_other_tables(RowReader &reader, const ReadOptions &options) {
  if (!options.columns.empty()) {
    return;
  }
  const std::vector<Row> rows = reader.sample();
  refuse_matrix(reader.text(), rows);
  refuse_adjacency_list(reader.text(), rows);
  if (options.delimiter.empty()) {
    refuse_cut_names(reader.text(), rows, reader.delimiter());
  }
}

void check_outer_rows(const Text &text, const EdgeLayout &layout, const ParsedGraph &graph,
                      const ReadOptions &options) {
  if (options.header.empty() && layout.header.size() > 0) {
    check_header(text, layout, graph);
  } else if (options.header.empty()) {
    check_counts_row(text, layout.first_row, graph);
    check_first_edge(text, layout, graph);
  }
  if (layout.first_row_is_odd && stands_alone(graph.edges[0], std::span(graph.edges).subspan(1))) {
    text.fail(layout.first_row.line,
              "this could be an edge or a row of units; pass --units-row yes to skip it, or "
              "--units-row no");
  }
  check_last_edge(text, graph);
}

}  // namespace cdbp::io
