// Unpacks gzip, through zlib.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "text/file.hpp"

namespace cdbp::io {

inline bool is_gzip(std::string_view bytes) {
  return bytes.starts_with("\x1F\x8B");
}

// Unpacks a stream piece by piece, in constant memory. It may have several members, as bgzip
// writes.
class GzipStream {
 public:
  // The name is for messages. Throws CDBP_ERROR_NOT_BUILT without zlib.
  explicit GzipStream(std::string name);
  ~GzipStream();

  // Takes bytes off `packed`, and gives how many it wrote to `out`. Only where that is less than
  // `room` has it used all of them. Throws on damage.
  std::size_t unpack(std::string_view &packed, char *out, std::size_t room);
  // Throws where the stream has stopped short of its end.
  void finish() const;

 private:
  struct State;

  std::string name_;
  std::unique_ptr<State> state_;
};

// A whole file, within the limits on its unpacked size.
Bytes unpack_gzip(const std::string &name, std::string_view packed);

}  // namespace cdbp::io
