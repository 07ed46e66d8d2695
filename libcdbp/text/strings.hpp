// Small questions about text, answered without regard to the locale.
#pragma once

#include <string>
#include <string_view>

namespace cdbp::io {

inline bool is_digit(char byte) {
  return byte >= '0' && byte <= '9';
}
// Takes `start` off the text, if the text starts with it.
inline bool take_start(std::string_view &text, std::string_view start) {
  const bool found = text.starts_with(start);
  text.remove_prefix(found ? start.size() : 0);
  return found;
}
bool all_digits(std::string_view text);
std::string lower_case(std::string_view text);
// Without the spaces, tabs, line ends, no-break and zero-width spaces at both ends.
std::string_view trimmed(std::string_view text);
// Whether `word` is in a list of words between single spaces.
bool is_among(std::string_view word, std::string_view words);
// In quotes and cut short, for a message.
std::string in_quotes(std::string_view text);
// What follows the last dot of a file's name, in lower case.
std::string ending_of(std::string_view path);

}  // namespace cdbp::io
