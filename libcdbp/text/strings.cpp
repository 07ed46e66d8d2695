#include "text/strings.hpp"

#include <algorithm>
#include <array>

namespace cdbp::io {

bool all_digits(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), is_digit);
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char &byte : lower) {
    byte = byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
  }
  return lower;
}

std::string_view trimmed(std::string_view text) {
  static constexpr std::array<std::string_view, 7> blanks{
      " ", "\t", "\n", "\xC2\xA0", "\xE2\x80\x8B", "\xE2\x80\xAF", "\xEF\xBB\xBF"};
  const auto visible = [](char byte) { return static_cast<signed char>(byte) > ' '; };
  std::size_t before = 0;
  while (!text.empty() && text.size() != before &&
         !(visible(text.front()) && visible(text.back()))) {
    before = text.size();
    for (const std::string_view blank : blanks) {
      text.remove_prefix(text.starts_with(blank) ? blank.size() : 0);
      text.remove_suffix(text.ends_with(blank) ? blank.size() : 0);
    }
  }
  return text;
}

bool is_among(std::string_view word, std::string_view words) {
  while (!words.empty()) {
    const std::string_view first = words.substr(0, words.find(' '));
    if (first == word) {
      return true;
    }
    words.remove_prefix(std::min(words.size(), first.size() + 1));
  }
  return false;
}

std::string in_quotes(std::string_view text) {
  std::size_t size = std::min<std::size_t>(text.size(), 80);
  while (size > 0 && size < text.size() && (text[size] & 0xC0) == 0x80) {
    --size;
  }
  std::string shown(1, '"');
  for (const char byte : text.substr(0, size)) {
    shown += static_cast<unsigned char>(byte) < ' ' ? ' ' : byte;
  }
  return shown + (size < text.size() ? "...\"" : "\"");
}

std::string ending_of(std::string_view path) {
  const std::size_t dot = path.find_last_of("./\\");
  return dot == std::string_view::npos || path[dot] != '.' ? "" : lower_case(path.substr(dot + 1));
}

}  // namespace cdbp::io
