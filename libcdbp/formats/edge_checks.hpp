// Looks for signs that a file is no edge list, or that a row of it is no edge.
#pragma once

#include "formats/edge_layout.hpp"
#include "formats/named_edges.hpp"

namespace cdbp::io {

// Fails on matrices, adjacency lists and names that the delimiter has cut apart.
void refuse_other_tables(RowReader &reader, const ReadOptions &options);
// Fails or warns where the header may be an edge, or the first or last edge may be none.
void check_outer_rows(const Text &text, const EdgeLayout &layout, const ParsedGraph &graph,
                      const ReadOptions &options);

}  // namespace cdbp::io
