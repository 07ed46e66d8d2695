// The graph formats: how each is told from the others, and its reader.
#pragma once

#include "formats/named_edges.hpp"
#include "formats/read_options.hpp"
#include "text/text.hpp"

namespace cdbp::io {

using Reader = ParsedGraph (*)(const Text &, const ReadOptions &);

struct Format {
  std::string_view title;
  std::string_view names;    // for the format option, between spaces
  std::string_view endings;  // that decide where no content does
  std::string_view marks;    // one of which even a damaged file has near its start
  bool (*matches)(std::string_view content);
  Reader read;
};

// Both throw for a format that has no reader.
const Format &format_named(std::string_view name);
const Format &format_of(const Text &text);

// In the format that the options name, or else the one that the text shows.
ParsedGraph read_any_format(const Text &text, const ReadOptions &options);

}  // namespace cdbp::io
