// The one-line encodings of nauty: graph6, sparse6 and digraph6.
#pragma once

#include <string_view>

#include "formats/named_edges.hpp"

namespace cdbp::io {

// One line, which may have a header such as >>graph6<< and blanks around it. Nodes count from 0.
// Throws an Error with the cause, but not the place.
ParsedGraph parse_graph6(std::string_view line);
// Whether the line has the alphabet of these encodings and, where they fix one, the right length.
bool is_graph6_line(std::string_view line);

}  // namespace cdbp::io
