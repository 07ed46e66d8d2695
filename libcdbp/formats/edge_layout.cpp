#include "formats/edge_layout.hpp"

#include <algorithm>
#include <array>

#include "formats/end_titles.hpp"
#include "support/error.hpp"
#include "text/decimal.hpp"
#include "text/strings.hpp"
#include "text/table.hpp"

namespace cdbp::io {
namespace {

using Rows = std::span<const Row>;

constexpr std::size_t most_title_rows = 30;
constexpr std::string_view choose_columns = "name the two with the ends, as in --columns 1,2";
constexpr const char *skipped_row_names =
    "skipped the first column as row names; pass --columns 1,2 if it holds nodes";

bool holds_numbers(Rows rows, std::size_t column) {
  return !rows.empty() && std::all_of(rows.begin(), rows.end(),
                                      [column](const Row &row) { return is_number(row[column]); });
}

// Words over a column of numbers, a blank over row names, or pandas' 0 and 1 over words.
bool stands_apart(const Row &row, Rows body) {
  if (row[0].empty()) {
    return row.size() > 2 && empty_margin(body) == 0;
  }
  if (row[0] == "0" && row[1] == "1" && !body.empty()) {
    return std::none_of(body.begin(), body.end(), [](const Row &other) {
      return is_number(other[0]) || is_number(other[1]);
    });
  }
  if (std::any_of(row.fields.begin(), row.fields.end(), is_number)) {
    return false;
  }
  for (std::size_t column = body.size() > 2 ? 1 : 2; column < std::min(row.size(), most_titles);
       ++column) {
    if (holds_numbers(body, column) && !is_among(title_key(row[column]), "na nan null")) {
      return true;
    }
  }
  return holds_numbers(body, 0) && holds_numbers(body, 1);
}

bool holds_name(Rows rows, std::size_t column, std::string_view name) {
  return std::any_of(rows.begin(), rows.end(), [&](const Row &row) { return row[column] == name; });
}

// As in "a -> b", and in Cytoscape's "a pp b".
bool has_links_between(Rows rows) {
  return std::all_of(rows.begin(), rows.end(), [](const Row &row) {
    return row.size() == 3 && is_among(row[1], "- -- --- -> --> <- <-> => pp pd");
  });
}

// Whether the third column shares names with the first, and the second does not.
bool third_column_holds_nodes(Rows rows) {
  const auto shares = [rows](std::size_t column) {
    return std::any_of(rows.begin(), rows.end(), [&](const Row &row) {
      return !row[column].empty() && holds_name(rows, 0, row[column]);
    });
  };
  return !holds_numbers(rows, 2) && !holds_numbers(rows, 1) && shares(2) && !shares(1);
}

class Finder {
 public:
  Finder(RowReader &reader, const ReadOptions &options)
      : reader_(&reader), options_(&options), sample_(reader.sample()), body_(sample_) {}

  EdgeLayout find() {
    if (!find_named_header()) {
      skip_titles();
      guess_header();
    }
    skip_rule();
    choose_columns_and_widths();
    skip_units();
    if (!body_.empty()) {
      layout_.first_row_is_apart = body_.size() > 2 && body_[1].line > body_[0].line + 1 &&
                                   body_[2].line == body_[1].line + 1;
      layout_.first_row = body_[0];
      reader_->go_to(body_[0]);
    } else if (!sample_.empty()) {
      Row last;
      reader_->go_to(sample_.back());
      reader_->next(last);
    }
    return layout_;
  }

 private:
  [[nodiscard]] const Text &text() const { return reader_->text(); }

  [[nodiscard]] std::optional<Columns> chosen_ends(const Row &header) const {
    const std::string_view choice = options_->columns;
    const std::size_t comma = choice.find(',');
    if (comma == std::string_view::npos) {
      throw Error(CDBP_ERROR_ARGUMENT, "columns takes two titles or numbers with a comma between");
    }
    const auto from = find_chosen(header, choice.substr(0, comma));
    const auto to = find_chosen(header, choice.substr(comma + 1));
    return from && to && from != to ? std::optional(Columns{*from, *to}) : std::nullopt;
  }
  [[nodiscard]] bool chosen_by_title() const {
    return !options_->columns.empty() && !chosen_ends({});
  }

  bool find_named_header() {
    if (options_->header == "no" || body_.empty()) {
      return false;
    }
    const auto ends_in = [this](const Row &row) {
      return chosen_by_title() ? chosen_ends(row) : named_ends(row);
    };
    for (std::size_t at = 0; at < std::min(body_.size(), most_title_rows); ++at) {
      ends_ = ends_in(body_[at]);
      if (ends_) {
        check_titles(body_.first(at), body_[at]);
        layout_.header = body_[at];
        body_ = body_.subspan(at + 1);
        return true;
      }
    }
    const Row comment = reader_->comment_above(body_[0]);
    if (comment.size() == body_[0].size() && options_->header.empty()) {
      ends_ = ends_in(comment);
    }
    return ends_.has_value();
  }

  // Rows above a header are titles, unless they could as well be edges.
  void check_titles(Rows titles, const Row &header) const {
    for (const Row &row : titles) {
      if (row.filled() < 2) {
        continue;
      }
      const auto is_node = [&](const Row &other) {
        return other.line > header.line &&
               std::find_first_of(other.fields.begin(), other.fields.end(), row.fields.begin(),
                                  row.fields.begin() + 2) != other.fields.end();
      };
      if (options_->header.empty() && row.size() == header.size() &&
          std::any_of(body_.begin(), body_.end(), is_node)) {
        text().fail(header.line, "this looks like a header, but line " + std::to_string(row.line) +
                                     " looks like an edge; pass --header yes or --header no");
      }
    }
    if (std::any_of(titles.begin(), titles.end(),
                    [](const Row &row) { return row.filled() > 1; })) {
      text().warn(header.line, "skipped the lines above this header");
    }
  }

  void skip_titles() {
    while (body_.size() > 1 && body_[0].filled() < 2 && options_->header != "no") {
      text().warn(body_[0].line, "skipped " + in_quotes(body_[0].fields.back()) + " as a title");
      body_ = body_.subspan(1);
    }
  }

  void guess_header() {
    if (options_->header == "no" || body_.empty()) {
      return;
    }
    ends_ = marked_ends(body_[0], body_.subspan(1));
    layout_.header_is_guess =
        options_->header.empty() && (ends_ || stands_apart(body_[0], body_.subspan(1)));
    if (layout_.header_is_guess || options_->header == "yes") {
      layout_.header = body_[0];
      body_ = body_.subspan(1);
    }
    if (layout_.header_is_guess) {
      text().warn(layout_.header.line, "read as a header; pass --header no if it is an edge");
    }
  }

  // The dashes under a header in Markdown, or in what a database prints.
  void skip_rule() {
    const auto is_dashes = [](std::string_view field) {
      return field.empty() ||
             (field.size() > 1 && field.find_first_not_of("-=+:") == std::string_view::npos);
    };
    if (layout_.header.size() > 0 && !body_.empty() && options_->units_row.empty() &&
        std::all_of(body_[0].fields.begin(), body_[0].fields.end(), is_dashes)) {
      body_ = body_.subspan(1);
    }
  }

  void skip_units() {
    if (options_->units_row == "yes" && !body_.empty()) {
      body_ = body_.subspan(1);
    }
    if (!options_->units_row.empty() || layout_.header.size() == 0 || body_.size() < 2 ||
        std::any_of(body_[0].fields.begin(), body_[0].fields.end(), is_number)) {
      return;
    }
    const Row &row = body_[0];
    const Rows rest = body_.subspan(1);
    const std::string_view from = row[layout_.from];
    const std::string_view to = row[layout_.to];
    const auto is_node = [&](std::string_view name) {
      return holds_name(rest, layout_.from, name) || holds_name(rest, layout_.to, name);
    };
    if (is_node(from) || is_node(to)) {
      return;
    }
    for (std::size_t column = 0; column < std::min(row.size(), most_titles); ++column) {
      layout_.first_row_is_odd =
          layout_.first_row_is_odd || (!is_missing(row[column]) && holds_numbers(rest, column));
    }
    const bool labels =
        is_unit_label(from) && is_unit_label(to) && !is_unit_label(rest[0][layout_.from]);
    if (labels || (layout_.first_row_is_odd && from == to)) {
      text().warn(row.line, "skipped as a row of units; pass --units-row no if it is an edge");
      layout_.first_row_is_odd = false;
      body_ = rest;
    }
  }

  [[nodiscard]] Columns untitled_ends() const {
    const Row &header = layout_.header;
    const std::size_t margin = empty_margin(body_);
    if (header.size() > 0) {
      const std::size_t first =
          margin + (header.size() > margin + 2 && is_row_name_title(header[margin]) ? 1 : 0);
      if (header.size() > first + 2 &&
          !(header.size() == first + 3 && title_key(header[first + 2]) == "weight")) {
        text().fail(header.line, "no columns are called from and to, or source and target; " +
                                     std::string(choose_columns));
      }
      return {first, first + 1};
    }
    if (body_.empty() || margin > 0) {
      return {margin, margin + 1};
    }
    if (has_links_between(body_)) {
      return {0, 2};
    }
    if (third_column_holds_nodes(body_)) {
      text().fail(body_[0].line, "the second or the third column could hold nodes; " +
                                     std::string(choose_columns));
    }
    // R quotes its row names, but no numbers.
    const auto has_row_name = [](const Row &row) {
      return row.size() > 2 && *row.start == '"' && is_number(row[1]) &&
             std::count(row.start, row[1].data(), '"') == 2;
    };
    if (counts_rows(body_) && std::all_of(body_.begin(), body_.end(), has_row_name)) {
      text().warn(body_[0].line, skipped_row_names);
      return {1, 2};
    }
    const auto ends_in_words = [](const Row &row) {
      return row.size() > 2 && !is_number(row[1]) && !is_number(row[2]);
    };
    if (holds_numbers(body_, 0) && std::all_of(body_.begin(), body_.end(), ends_in_words)) {
      text().fail(body_[0].line, "the first column could number the rows or hold nodes; " +
                                     std::string(choose_columns));
    }
    const auto ends_in_whole_number = [](const Row &row) {
      return all_digits(row[2]) || respelled_whole(row[2]);
    };
    if (body_.size() > 2 && counts_rows(body_) && !counts_on(body_) &&
        std::all_of(body_.begin(), body_.end(), ends_in_whole_number)) {
      text().warn(body_[0].line,
                  "the first column was read as nodes; pass --columns 2,3 if it numbers the rows");
    }
    return {0, 1};
  }

  void choose_columns_and_widths() {
    const Row &header = layout_.header;
    const std::size_t shift =
        header.size() > 0 && has_untitled_row_names(header, body_, reader_->delimiter()) ? 1 : 0;
    if (!options_->columns.empty()) {
      ends_ = chosen_by_title() ? ends_ : chosen_ends({});
      if (!ends_ || (chosen_by_title() && header.size() > 0 && !chosen_ends(header))) {
        text().fail(0, "there are no two columns " + in_quotes(options_->columns));
      }
      const std::size_t by = chosen_by_title() ? shift : 0;
      std::tie(layout_.from, layout_.to) = Columns{ends_->first + by, ends_->second + by};
      return;
    }
    if (shift > 0 && *body_[0].start != '"') {
      text().warn(body_[0].line, skipped_row_names);
    }
    const Columns ends = ends_ ? *ends_ : untitled_ends();
    layout_.from = ends.first + shift;
    layout_.to = ends.second + shift;
    if (header.size() > 0) {
      layout_.most_width = header_width(header, reader_->delimiter()) + shift;
    } else if (!body_.empty()) {
      // Uneven rows are an adjacency list, or names with the delimiter in them.
      layout_.most_width = header_width(body_[0], reader_->delimiter());
      layout_.least_width = layout_.most_width == body_[0].size() ? layout_.most_width : 0;
    }
  }

  RowReader *reader_;
  const ReadOptions *options_;
  std::vector<Row> sample_;
  Rows body_;
  std::optional<Columns> ends_;
  EdgeLayout layout_;
};

}  // namespace

EdgeLayout find_edge_layout(RowReader &reader, const ReadOptions &options) {
  return Finder(reader, options).find();
}

}  // namespace cdbp::io
