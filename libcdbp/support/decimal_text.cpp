#include "support/decimal_text.hpp"

namespace cdbp {

std::string decimal_text(std::int64_t value, int decimals) {
  std::string text = std::to_string(value);
  if (decimals == 0) {
    return text;
  }
  const std::size_t sign = value < 0 ? 1 : 0;
  const auto places = static_cast<std::size_t>(decimals);
  if (text.size() - sign <= places) {
    text.insert(sign, places + 1 - (text.size() - sign), '0');
  }
  text.insert(text.size() - places, 1, '.');
  text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') {
    text.pop_back();
  }
  return text;
}

std::string size_text(std::int64_t bytes) {
  constexpr std::int64_t mebibyte = 1 << 20;
  return bytes >= mebibyte ? std::to_string(bytes / mebibyte) + " MiB"
                           : std::to_string(bytes) + " bytes";
}

std::string counted(std::int64_t count, const std::string &noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

}  // namespace cdbp
