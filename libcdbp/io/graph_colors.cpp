// A saved split as the GraphML or DOT that cdbp writes. This is no parser of either language, so it
// refuses every line of another shape, which might change what the known ones mean.
#include <algorithm>

#include "io/saved.hpp"
#include "text/strings.hpp"

namespace cdbp::io {
namespace {

bool starts_with_any(std::string_view line, std::initializer_list<std::string_view> starts) {
  return std::any_of(starts.begin(), starts.end(),
                     [line](std::string_view start) { return line.starts_with(start); });
}

// Takes what stands before the closing quote. Stops early at an escape that it does not know.
std::string take_escaped(std::string_view &rest, std::span<const Escape> escapes) {
  std::string name;
  while (!rest.empty() && rest[0] != '"') {
    if (rest[0] != escapes[0].spelling[0]) {
      name += rest[0];
      rest.remove_prefix(1);
      continue;
    }
    const auto known = std::find_if(escapes.begin(), escapes.end(), [rest](const Escape &escape) {
      return rest.starts_with(escape.spelling);
    });
    if (known == escapes.end()) {
      break;
    }
    name += known->byte;
    rest.remove_prefix(known->spelling.size());
  }
  return name;
}

struct SavedLine {
  bool known = false;
  std::string name{};
  Color color = uncolored;
};

SavedLine saved_graphml_line(std::string_view line) {
  if (!take_start(line, "<node id=\"")) {
    return {starts_with_any(line, {"<?xml ", "<graphml", "<key ", "<graph ", "<data key=\"value\">",
                                   "<data key=\"optimal\">", "<edge ", "</graph"}) &&
            line.find("<node") == std::string_view::npos};
  }
  SavedLine node{.name = take_escaped(line, xml_escapes)};
  node.known = take_start(line, "\">") && line.ends_with("</node>");
  node.color = take_start(line, "<data key=\"color\">black</data>")   ? black
               : take_start(line, "<data key=\"color\">white</data>") ? white
                                                                      : uncolored;
  node.known = node.known && line.find("color") == std::string_view::npos &&
               line.find("<node") == std::string_view::npos;
  return node;
}

SavedLine saved_dot_line(std::string_view line) {
  if (!take_start(line, "\"")) {
    return {starts_with_any(line, {"graph ", "node [", "}"}) &&
            line.find("fillcolor") == std::string_view::npos};
  }
  SavedLine node{.name = take_escaped(line, dot_escapes)};
  while (take_start(line, dot_joint)) {
    node.name += take_escaped(line, dot_escapes);
  }
  if (line.starts_with("\" -- \"")) {
    return {line.ends_with("\";")};
  }
  node.color = take_start(line, "\" [fillcolor=black")   ? black
               : take_start(line, "\" [fillcolor=white") ? white
                                                         : uncolored;
  node.known = (node.color != uncolored || take_start(line, "\" [style=dashed")) &&
               starts_with_any(line, {",", "]"}) && line.ends_with("];") &&
               line.substr(0, line.find("label=")).find("fillcolor") == std::string_view::npos;
  return node;
}

Colors read_saved_lines(const Text &text, const Graph &graph, const std::string &language,
                        SavedLine (*parse)(std::string_view), std::string_view closing) {
  Colors colors(graph.node_count(), uncolored);
  std::size_t number = 0;
  for (std::string_view rest = text.content(); !rest.empty();) {
    const std::string_view line = trimmed(take_line(rest));
    ++number;
    const SavedLine saved = parse(line);
    if (!saved.known && !line.empty()) {
      text.fail(number, "colours are read from " + language +
                            " only as cdbp writes it; give them as CSV node,color");
    }
    if (saved.color == uncolored) {
      continue;
    }
    const std::optional<Node> node = graph.names().find(saved.name);
    if (!node) {
      text.fail(number, "the graph has no node " + in_quotes(saved.name));
    }
    if (colors[*node] != uncolored && colors[*node] != saved.color) {
      text.fail(number, "node " + in_quotes(saved.name) + " is both black and white");
    }
    colors[*node] = saved.color;
  }
  if (!trimmed(text.content()).ends_with(closing)) {
    text.fail(number, "the " + language + " is cut short");
  }
  return colors;
}

}  // namespace

std::optional<Colors> read_graph_colors(const Text &text, const Graph &graph) {
  const std::string_view content = trimmed(text.content());
  if (starts_with_any(content, {"<?xml ", "<graphml ", "<svg "})) {
    if (content.ends_with("</svg>")) {
      text.fail(0, "a picture cannot be read back; save the split in another form");
    }
    return read_saved_lines(text, graph, "GraphML", saved_graphml_line, "</graphml>");
  }
  if (content.starts_with("graph split {") || is_among(ending_of(text.name()), "dot gv")) {
    return read_saved_lines(text, graph, "DOT", saved_dot_line, "}");
  }
  return std::nullopt;
}

}  // namespace cdbp::io
