// A split as GraphML, an element to a line. io/graph_colors.cpp reads it back.
#include "support/decimal_text.hpp"
#include "support/error.hpp"
#include "text/strings.hpp"
#include "write/forms.hpp"
#include "write/xml.hpp"

namespace cdbp::write {
namespace {

std::string graphml_key(const std::string &name, const char *owner, const char *type) {
  return "  <key id=\"" + name + "\" for=\"" + owner + "\" attr.name=\"" + name +
         "\" attr.type=\"" + type + "\"/>\n";
}

std::string graphml_data(const std::string &key, const std::string &value) {
  return "<data key=\"" + key + "\">" + value + "</data>";
}

}  // namespace

std::string split_graphml(const Split &split) {
  const Graph &graph = split.graph;
  const char *number = graph.decimals() == 0 ? "long" : "double";
  std::string xml =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
  xml += graphml_key("value", "graph", number) + graphml_key("optimal", "graph", "boolean");
  xml += graphml_key("color", "node", "string");
  xml += graph.has_weights() ? graphml_key("weight", "node", number) : "";
  xml += "  <graph id=\"split\" edgedefault=\"undirected\">\n";
  xml += "    " + graphml_data("value", decimal_text(split.value, graph.decimals())) + "\n";
  xml += "    " + graphml_data("optimal", split.optimal ? "true" : "false") + "\n";
  Names::Digits room{};
  for (Node node = 0; node < graph.node_count(); ++node) {
    if (!append_xml(xml += "    <node id=\"", graph.names().view(node, room))) {
      throw Error(CDBP_ERROR_UNSUPPORTED, "XML forbids a character in the name " +
                                              io::in_quotes(graph.names().of(node)) +
                                              "; save the split as JSON or CSV");
    }
    xml += "\">";
    if (split.colors[node] != uncolored) {
      xml += graphml_data("color", split.colors[node] == black ? "black" : "white");
    }
    if (graph.has_weights()) {
      xml += graphml_data("weight", decimal_text(graph.weight(node), graph.decimals()));
    }
    xml += "</node>\n";
  }
  for (const Edge edge : graph.edges()) {
    append_xml(xml += "    <edge source=\"", graph.names().view(edge.from, room));
    append_xml(xml += "\" target=\"", graph.names().view(edge.to, room));
    xml += "\"/>\n";
  }
  xml += "  </graph>\n</graphml>\n";
  return xml;
}

}  // namespace cdbp::write
