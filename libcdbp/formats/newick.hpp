// Trees in Newick, and networks in extended Newick.
#pragma once

#include <string_view>

#include "formats/named_edges.hpp"

namespace cdbp::io {

// One tree, with or without its semicolon. Nodes go by numbers, in the order in which they open.
// Throws an Error with the cause, but not the place.
ParsedGraph parse_newick(std::string_view tree);

}  // namespace cdbp::io
