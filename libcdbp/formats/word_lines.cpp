#include "formats/word_lines.hpp"

#include <algorithm>

#include "text/decimal.hpp"
#include "text/strings.hpp"

namespace cdbp::io {

std::optional<std::uint64_t> whole_number(std::string_view word) {
  const std::optional<std::string> plain =
      all_digits(word) ? std::string(word) : respelled_whole(word);
  if (!plain || !all_digits(*plain)) {
    return std::nullopt;
  }
  std::uint64_t number = 0;
  for (const char digit : *plain) {
    number = std::min<std::uint64_t>(number * 10 + static_cast<std::uint64_t>(digit - '0'),
                                     1'000'000'000'000'000'000);
  }
  return number;
}

std::optional<bool> is_zero(std::string_view word) {
  // Fortran starts an exponent with D.
  const std::string_view mantissa = word.substr(0, word.find_first_of("eEdD"));
  if (std::none_of(mantissa.begin(), mantissa.end(), is_digit) ||
      word.find_first_not_of("0123456789+-.eEdD") != std::string_view::npos) {
    return std::nullopt;
  }
  return mantissa.find_first_of("123456789") == std::string_view::npos;
}

std::size_t count_in(const Text &text, std::size_t line, std::string_view word, std::size_t limit) {
  const std::optional<std::uint64_t> count = whole_number(word);
  if (!count) {
    text.fail(line, word.empty() ? "a count is missing" : in_quotes(word) + " is not a count");
  }
  if (*count > limit) {
    text.fail(line,
              "the count " + in_quotes(word) + " is past the limit of " + std::to_string(limit));
  }
  return static_cast<std::size_t>(*count);
}

Node respelled_node(const Text &text, std::size_t line, std::string_view word, Node node_count) {
  if (word.empty()) {
    text.fail(line, "a node is missing from this line; is the file cut short?");
  }
  const std::uint64_t number = whole_number(word).value_or(0);
  if (number == 0 || number > node_count) {
    text.fail(line, in_quotes(word) + " is not a node from 1 to " + std::to_string(node_count));
  }
  return static_cast<Node>(number - 1);
}

std::string too_many_unused(Node node_count) {
  return "of the " + std::to_string(node_count) + " declared nodes, more than the limit of " +
         std::to_string(most_unused_nodes) + " are in no edge";
}

ParsedGraph numbered_graph(const Text &text, std::size_t header_line, Node node_count,
                           BigVector<Edge> edges) {
  if (node_count > 2 * edges.size() + most_unused_nodes) {
    text.fail(header_line, too_many_unused(node_count));
  }
  return {node_count, std::move(edges), Names::numbered(node_count, 1)};
}

void fail_on_count(const Text &text, std::size_t header_line, std::size_t declared,
                   std::size_t found, const char *things) {
  text.fail(text.line_count(), "the file ends after " + std::to_string(found) + " " + things +
                                   ", but line " + std::to_string(header_line) + " declares " +
                                   std::to_string(declared));
}

bool WordLines::next_even_if_blank() {
  while (!unread_.empty()) {
    rest_ = take_line(unread_);
    ++line_;
    take(0);
    if (rest_.empty() || comment_marks_.find(rest_[0]) == std::string_view::npos) {
      return true;
    }
  }
  rest_ = {};
  return false;
}

bool WordLines::next() {
  while (next_even_if_blank() && !has_word()) {
  }
  return has_word();
}

std::string_view WordLines::quoted_word() {
  if (!rest_.starts_with('"')) {
    return word();
  }
  const std::size_t end = std::min(rest_.find('"', 1), rest_.size());
  return take(std::min(end + 1, rest_.size())).substr(1, end - 1);
}

}  // namespace cdbp::io
