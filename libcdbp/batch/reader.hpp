// One graph after another from a file of any length.
#pragma once

#include <optional>

#include "batch/records.hpp"
#include "formats/read_options.hpp"
#include "graph/graph.hpp"

namespace cdbp::batch {

class Reader {
 public:
  Reader(const std::string &path, const io::ReadOptions &options);

  // Nothing after the last. Throws for a bad record, and may be called again.
  std::optional<Graph> next();
  [[nodiscard]] std::int64_t line() const { return line_; }
  [[nodiscard]] const std::string &record() const { return record_; }

 private:
  Records records_;
  bool has_ended_ = false;
  std::int64_t line_ = 0;
  std::string record_;
};

}  // namespace cdbp::batch
