// The reader of each graph format.
#pragma once

#include "formats/named_edges.hpp"
#include "formats/read_options.hpp"
#include "text/text.hpp"

namespace cdbp::io {

ParsedGraph read_dimacs(const Text &text, const ReadOptions &options);
ParsedGraph read_edge_list(const Text &text, const ReadOptions &options);
ParsedGraph read_gml(const Text &text, const ReadOptions &options);
ParsedGraph read_graph6(const Text &text, const ReadOptions &options);
ParsedGraph read_graphml(const Text &text, const ReadOptions &options);
ParsedGraph read_matrix_market(const Text &text, const ReadOptions &options);
ParsedGraph read_metis(const Text &text, const ReadOptions &options);
ParsedGraph read_newick(const Text &text, const ReadOptions &options);
ParsedGraph read_pace(const Text &text, const ReadOptions &options);
ParsedGraph read_pajek(const Text &text, const ReadOptions &options);

// METIS has no signature, so a file shows itself only by keeping every rule.
bool is_whole_metis(const Text &text);

}  // namespace cdbp::io
