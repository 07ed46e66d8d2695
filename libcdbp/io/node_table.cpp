#include "io/node_table.hpp"

#include <algorithm>

#include "io/saved.hpp"
#include "text/decimal.hpp"
#include "text/strings.hpp"
#include "text/table.hpp"
#include "text/unicode.hpp"

namespace cdbp::io {
namespace {

constexpr std::string_view node_titles = "node nodeid nodename vertex bus busid name id label";

template <class Wanted>
bool has_field(const Row &row, const Wanted &wanted) {
  return std::any_of(row.fields.begin(), row.fields.end(), wanted);
}

bool is_node_title(std::string_view field) {
  return is_among(title_key(field), node_titles);
}

// pandas numbers the columns that have no titles.
bool is_numbered_header(const Row &row, const Row &next) {
  const std::size_t first = row[0].empty() && !next[0].empty() ? 1 : 0;
  return row[first] == "0" && row[first + 1] == "1" && (first == 1 || !is_number(next[0]));
}

}  // namespace

std::optional<Node> find_spelled(const Names &names, std::string_view name) {
  if (name.starts_with('\'') && needs_formula_guard(name.substr(1))) {
    if (const auto node = names.find(name.substr(1))) {
      return node;
    }
  }
  if (const auto node = names.find(name)) {
    return node;
  }
  const auto plain = respelled_whole(name);
  return plain ? names.find(*plain) : std::nullopt;
}

NodeTable::NodeTable(const Text &text, char delimiter, const Graph &graph,
                     const ValueColumn &column)
    : reader_(text, delimiter), graph_(&graph), column_(column) {
  const std::vector<Row> sample = reader_.sample();
  const std::span<const Row> rows = sample;
  std::size_t start = count_rows_above(rows);
  const Row header = start > 0 && rows[start - 1].size() >= 2 ? rows[start - 1] : Row();
  if (header.size() > 0) {
    check_titles(header, start < rows.size());
    if (start + 1 < rows.size() && is_units(rows[start])) {
      text.warn(rows[start++].line, "skipped as a row of units");
    }
  }
  choose_columns(header, rows.subspan(start));
  if (start > 0) {
    reader_.go_to(rows[start - 1]);
    reader_.next(row_);
  }
}

bool NodeTable::is_node(std::string_view field) const {
  return find_spelled(graph_->names(), field).has_value();
}

bool NodeTable::is_value_title(std::string_view field) const {
  return is_among(title_key(field), column_.titles) ||
         (!column_.choice.empty() && !all_digits(field) &&
          lower_case(field) == lower_case(column_.choice));
}

bool NodeTable::is_units(const Row &row) const {
  if (has_field(row, column_.is_value) || has_field(row, all_digits) ||
      has_field(row, [this](std::string_view field) { return is_node(field); })) {
    return false;
  }
  return has_field(row, is_unit_label) || (row.size() > 1 && graph_->names().are_numbers());
}

// Whatever stands above a header is a title. Without one, only rows that hold no value are.
std::size_t NodeTable::count_rows_above(std::span<const Row> rows) const {
  const auto is_title = [this](std::string_view field) { return is_value_title(field); };
  const auto is_header = [&](const Row &row) {
    return row.filled() >= 2 && ((has_field(row, is_title) && !has_field(row, column_.is_value)) ||
                                 (is_node_title(row[0]) && !is_node(row[0])));
  };
  // A row with only the title of the names gives way to a later one with that of the values.
  std::size_t above = 0;
  for (std::size_t at = 0; at < rows.size(); ++at) {
    const Row &row = rows[at];
    if (is_header(row) && (above == 0 || has_field(row, is_title))) {
      above = at + 1;
    } else if (row.filled() >= 2 && has_field(row, column_.is_value) &&
               (above > 0 || is_node(row[0]))) {
      break;
    }
    if (above == at + 1 && has_field(row, is_title)) {
      break;
    }
  }
  if (above > 0) {
    return above;
  }
  if (rows.size() > 1 && !is_node(rows[0][0]) && is_numbered_header(rows[0], rows[1])) {
    return 1;
  }
  const auto body = std::find_if(rows.begin(), rows.end(), [&](const Row &row) {
    return is_node(row[0]) || (row.filled() >= 2 &&
                               (has_field(row, column_.is_value) || is_missing(row.fields.back())));
  });
  if (body == rows.end() && rows.size() > 1 && !has_field(rows.back(), is_title)) {
    return 1;
  }
  return static_cast<std::size_t>(body - rows.begin());
}

// A first row with a slip in both fields must not pass for a header unnoticed.
void NodeTable::check_titles(const Row &header, bool has_body) const {
  if (header[0].empty() || has_field(header, is_node_title) ||
      has_field(header, [this](std::string_view field) { return is_value_title(field); })) {
    return;
  }
  if (!has_body || is_node(lower_case(header[0]))) {
    reader_.text().fail(header.line, "the graph has no node " + in_quotes(header[0]) +
                                         "; a header would be node," + std::string(column_.noun));
  }
  reader_.text().warn(header.line, "read as a header");
}

// A column that holds no node at all gives way to one, of ids or row names, that holds only nodes.
void NodeTable::find_names_by_content(const Row &header, std::span<const Row> body,
                                      std::size_t shift) {
  const auto nodes_in = [&](std::size_t column) {
    return std::count_if(body.begin(), body.end(),
                         [&](const Row &row) { return is_node(row[column]); });
  };
  if (width_ <= 2 || body.empty() || nodes_in(name_at_) > 0) {
    return;
  }
  // Numbers that only count the rows would match numbered nodes by chance.
  const bool over_labels = is_among(title_key(header[name_at_ - shift]), "name nodename label") &&
                           !is_number(body[0][name_at_]);
  const auto is_meant = [&](std::size_t column) {
    const std::string_view title = column < shift ? "" : header[column - shift];
    return (is_node_title(title) && (over_labels || !all_digits(body[0][column]))) ||
           (column == 0 && is_row_name_title(title) && !all_digits(body[0][0]));
  };
  for (std::size_t column = 0; column < std::min<std::size_t>(width_, 200); ++column) {
    if (column != value_at_ && is_meant(column) && nodes_in(column) == std::ssize(body)) {
      name_at_ = column;
      return;
    }
  }
}

void NodeTable::choose_columns(const Row &header, std::span<const Row> body) {
  const Text &text = reader_.text();
  const Row &model = header.size() > 0 || body.empty() ? header : body[0];
  auto value = column_.choice.empty() ? find_title(text, header, column_.titles)
                                      : find_chosen(header, column_.choice);
  if (!value && !column_.choice.empty()) {
    text.fail(model.line, "there is no column " + in_quotes(column_.choice));
  }
  const std::size_t margin = model.filled() >= 2 ? empty_margin(body) : 0;
  const std::size_t first =
      margin + (header.size() > margin + 2 && is_row_name_title(header[margin]) ? 1 : 0);
  name_at_ = find_title(text, header, node_titles).value_or(value == first ? first + 1 : first);
  if (!value && model.size() > first + 2) {
    text.fail(model.line, "there are " + std::to_string(model.size()) +
                              " columns, and none is called " + std::string(column_.noun) +
                              std::string(column_.advice));
  }
  value_at_ = value.value_or(name_at_ == first ? first + 1 : first);
  width_ =
      model.size() > 0 ? std::max<std::size_t>(header_width(model, reader_.delimiter()), 2) : 2;
  if (header.size() == 0) {
    const auto second_is_node = [this](const Row &row) { return is_node(row[1]); };
    if (value_at_ > 1 && !body.empty() && counts_rows(body) &&
        std::all_of(body.begin(), body.end(), second_is_node)) {
      name_at_ = 1;
      text.warn(model.line,
                "skipped the first column as row names; add a header if it holds the nodes");
    }
    return;
  }
  // A row that is wider than its header may also hold an unquoted decimal comma.
  const bool shifted = has_untitled_row_names(header, body, reader_.delimiter()) &&
                       (*header.start == '"' || reader_.delimiter() != ',');
  if (shifted) {
    ++name_at_;
    ++width_;
    value_at_ += all_digits(column_.choice) ? 0U : 1U;
  }
  find_names_by_content(header, body, shifted ? 1 : 0);
  if (value && header.size() > 2 && name_at_ > 0 && !has_field(header, is_node_title)) {
    text.warn(header.line, "no column is called node, so the names were taken from column " +
                               std::to_string(name_at_ + 1));
  }
}

std::optional<Node> NodeTable::find_folded(std::string_view name) {
  const Names &names = graph_->names();
  const std::string key = folded(name);
  if (const auto node = find_spelled(names, key)) {
    return node;
  }
  if (folded_.empty() && names.are_stored()) {
    for (Node node = 0; node < graph_->node_count(); ++node) {
      if (const auto [place, fresh] = folded_.emplace(folded(names.of(node)), node); !fresh) {
        place->second = no_node;
      }
    }
  }
  const auto place = folded_.find(key);
  return place == folded_.end() || place->second == no_node ? std::nullopt
                                                            : std::optional(place->second);
}

bool NodeTable::next(Node &node, std::string_view &value) {
  const Text &text = reader_.text();
  std::string_view name;
  if (name_at_ != 0 || value_at_ != 1 || !reader_.next_pair(name, value)) {
    if (!reader_.next(row_)) {
      return false;
    }
    if (row_.size() > width_) {
      text.fail(row_.line, "this row has " + std::to_string(row_.size()) + " fields, not " +
                               std::to_string(width_) + "; quote a field that holds the delimiter");
    }
    name = row_[name_at_];
    value = row_[value_at_];
    // A cell such as #REF! must not pass for an empty one.
    if (value_at_ >= row_.size() && row_.comment.find_first_not_of("# ") == 1) {
      value = row_.comment.substr(0, row_.comment.find(reader_.delimiter()));
    }
  }
  // Files often list the nodes in the graph's order, which needs no search.
  Names::Digits room{};
  const Names &names = graph_->names();
  const bool in_order = names.are_stored() && likely_ < graph_->node_count() &&
                        !name.starts_with('\'') && names.view(likely_, room) == name;
  std::optional<Node> found = in_order ? likely_ : find_spelled(names, name);
  if (!found) {
    found = find_folded(name);
  }
  if (!found) {
    text.fail(line(), name.empty() ? "column " + std::to_string(name_at_ + 1) + " names no node"
                                   : "the graph has no node " + in_quotes(name));
  }
  node = *found;
  likely_ = node + 1;
  return true;
}

}  // namespace cdbp::io
