#include "batch/records.hpp"

#include "formats/graph6.hpp"
#include "text/strings.hpp"

namespace cdbp::batch {
namespace {

// Follows a tree far enough to see where it ends.
class TreeScan {
 public:
  // The size up to and with the semicolon, or npos. A quotation ends with its line.
  std::size_t find_end(std::string_view line) {
    bool is_quoted = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
      const char byte = line[at];
      if (is_quoted) {
        is_quoted = byte != '\'';
      } else if (byte == '[' || comments_ > 0) {
        comments_ += (byte == '[' ? 1 : 0) - (byte == ']' ? 1 : 0);
      } else if (byte == ';') {
        return at + 1;
      } else if (byte != ' ' && byte != '\t') {
        is_quoted = byte == '\'' && (expects_node() || last_ == ')' || last_ == '\'');
        depth_ += (byte == '(' ? 1 : 0) - (byte == ')' ? 1 : 0);
        last_ = byte;
      }
    }
    return std::string_view::npos;
  }

  [[nodiscard]] bool has_begun() const { return last_ != 0; }
  [[nodiscard]] bool is_in_comment() const { return comments_ > 0; }

  // Whether this line starts another tree, as it cannot be more of this one.
  [[nodiscard]] bool is_ended_by(std::string_view line) const {
    if (!line.starts_with('(') || (!has_begun() && !is_in_comment())) {
      return false;
    }
    TreeScan alone;
    const bool is_whole_tree = alone.find_end(line) != std::string_view::npos && alone.depth_ == 0;
    return is_whole_tree || (!is_in_comment() && !expects_node());
  }

 private:
  [[nodiscard]] bool expects_node() const { return last_ == 0 || last_ == '(' || last_ == ','; }

  std::int64_t depth_ = 0;
  std::int64_t comments_ = 0;
  char last_ = 0;  // outside comments and blanks
};

}  // namespace

Records::Records(const std::string &path, const std::string &encoding, std::optional<Kind> kind)
    : lines_(path, encoding), forced_(kind) {}

bool Records::fetch_line() {
  while (io::trimmed(rest_).empty()) {
    rest_ = {};
    if (!lines_.next(line_)) {
      return false;
    }
    rest_ = line_;
  }
  return true;
}

Kind Records::kind_of(std::string_view line) const {
  if (forced_) {
    return *forced_;
  }
  if (io::is_graph6_line(line)) {
    return Kind::graph6;
  }
  if (line.starts_with('(') || line.ends_with(';') ||
      (line.starts_with('[') && last_kind_ != Kind::graph6)) {
    return Kind::newick;
  }
  // Among lines of graph6, its parser says best what is wrong.
  return last_kind_ == Kind::graph6 || line.starts_with(':') ? Kind::graph6 : Kind::neither;
}

std::optional<Record> Records::next() {
  while (fetch_line()) {
    rest_ = io::trimmed(rest_);
    if (rest_ == ">>graph6<<" || rest_ == ">>sparse6<<") {
      rest_ = {};
      continue;
    }
    Record record{.kind = kind_of(rest_), .line = lines_.number()};
    if (record.kind == Kind::newick) {
      take_tree(record);
    } else {
      record.text = rest_;
      rest_ = {};
    }
    if (!record.text.empty()) {
      last_kind_ = record.kind;
      return record;
    }
  }
  return std::nullopt;
}

// Leaves the text empty where there were only comments.
void Records::take_tree(Record &record) {
  TreeScan scan;
  while (true) {
    const std::size_t end = scan.find_end(rest_);
    lines_.extend(record.text, rest_.substr(0, end));
    if (end != std::string_view::npos) {
      rest_.remove_prefix(end);
      return;
    }
    rest_ = {};
    if (!scan.has_begun() && !scan.is_in_comment()) {
      record.text.clear();
      return;
    }
    if (!fetch_line()) {
      return;
    }
    if (scan.is_ended_by(rest_) || (last_kind_ == Kind::graph6 && io::is_graph6_line(rest_))) {
      record.is_cut_short = true;
      return;
    }
    record.text += '\n';
  }
}

}  // namespace cdbp::batch
