// Trees in Newick, and networks in extended Newick.
#pragma once

#include <string_view>

#include "formats/named_edges.hpp"

namespace cdbp::io {

// One tree, with or without its semicolon. Nodes go by numbers, in the order in which they open.
// Throws an Error with the cause, but not the place.
ParsedGraph parse_newick(std::string_view tree);
// The size of the first tree with its semicolon, or npos where the text ends before that.
std::size_t newick_tree_size(std::string_view text);

}  // namespace cdbp::io
