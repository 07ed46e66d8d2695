// What the writers of results and the readers of saved splits agree on.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string_view>

#include "graph/graph.hpp"
#include "text/decimal.hpp"
#include "text/text.hpp"

namespace cdbp::io {

// Rises only when older readers would misread a saved file. New keys do not raise it.
inline constexpr unsigned json_format_version = 1;

// Whether CSV puts an apostrophe before this name, lest a spreadsheet run it as a formula.
inline bool needs_formula_guard(std::string_view name) {
  // Apostrophes of the name's own get one more, so that taking one off is always right.
  const std::size_t first = name.find_first_not_of('\'');
  return first != std::string_view::npos &&
         std::string_view("=+-@\t\r").find(name[first]) != std::string_view::npos &&
         !is_number(name);
}

struct Escape {
  char byte;
  std::string_view spelling;
};

inline constexpr std::array<Escape, 7> xml_escapes{{{'&', "&amp;"},
                                                    {'<', "&lt;"},
                                                    {'>', "&gt;"},
                                                    {'"', "&quot;"},
                                                    {'\t', "&#9;"},
                                                    {'\n', "&#10;"},
                                                    {'\r', "&#13;"}}};
inline constexpr std::array<Escape, 4> dot_escapes{
    {{'\\', "\\\\"}, {'"', "\\\""}, {'\n', "\\n"}, {'\r', "\\r"}}};
// Between the pieces of a long name in DOT.
inline constexpr std::string_view dot_joint = "\" + \"";

// Empty for a byte that stands for itself.
inline std::string_view escape_of(char byte, std::span<const Escape> escapes) {
  for (const Escape &escape : escapes) {
    if (escape.byte == byte) {
      return escape.spelling;
    }
  }
  return {};
}

// The colours in GraphML or DOT that cdbp wrote. Nothing for text in neither language.
std::optional<Colors> read_graph_colors(const Text &text, const Graph &graph);

}  // namespace cdbp::io
