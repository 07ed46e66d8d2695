// One node under two spellings, in a file where a name alone makes a node.
#pragma once

#include "formats/named_edges.hpp"
#include "text/text.hpp"

namespace cdbp::io {

// Merges the names that surely mean the same, and warns of those that may.
void settle_spellings(const Text &text, ParsedGraph &graph);

}  // namespace cdbp::io
