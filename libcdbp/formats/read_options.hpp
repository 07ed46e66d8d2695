// The choices that settle what a file leaves open. An empty one is found from the content.
#pragma once

#include <string>
#include <string_view>

namespace cdbp::io {

struct ReadOptions {
  std::string format;
  std::string encoding;
  std::string delimiter;
  std::string header;
  std::string units_row;
  std::string columns;
  std::string weights;
  std::string weight_attribute;
  std::string weight_column;
  std::string weight_delimiter;
  std::string decimal_mark;
  std::string default_weight;
  std::string round;

  // By the name of the command-line flag. Throws for an unknown name or value.
  void set(std::string_view name, std::string_view value);
};

}  // namespace cdbp::io
