// The titles by which a header names the two ends of an edge.
#pragma once

#include <optional>
#include <span>
#include <utility>

#include "text/rows.hpp"

namespace cdbp::io {

using Columns = std::pair<std::size_t, std::size_t>;

// Later columns are not searched.
inline constexpr std::size_t most_titles = 200;

// By words, such as from and to.
std::optional<Columns> named_ends(const Row &row);
// By marks, such as V1 and V2, where no node in the body looks like them.
std::optional<Columns> marked_ends(const Row &row, std::span<const Row> body);

}  // namespace cdbp::io
