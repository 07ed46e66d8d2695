#include "text/gzip.hpp"

#include <algorithm>
#include <bit>
#include <new>

#include "support/error.hpp"

#ifdef CDBP_WITH_ZLIB
#define ZLIB_CONST
#include <zlib.h>
#endif

namespace cdbp::io {

#ifdef CDBP_WITH_ZLIB

struct GzipStream::State {
  z_stream stream{};
  bool between_members = false;
};

GzipStream::GzipStream(std::string name)
    : name_(std::move(name)), state_(std::make_unique<State>()) {
  constexpr int gzip_wrapper = 16;
  const int status = inflateInit2(&state_->stream, MAX_WBITS + gzip_wrapper);
  if (status == Z_MEM_ERROR) {
    throw std::bad_alloc();
  }
  ensure(status == Z_OK, "zlib starts");
}

GzipStream::~GzipStream() {
  inflateEnd(&state_->stream);
}

std::size_t GzipStream::unpack(std::string_view &packed, char *out, std::size_t room) {
  constexpr std::size_t most_at_once = std::size_t{1} << 30;
  z_stream &stream = state_->stream;
  std::size_t written = 0;
  do {
    if (state_->between_members) {
      // Tapes and some servers pad a file with zeros.
      packed.remove_prefix(std::min(packed.find_first_not_of('\0'), packed.size()));
      if (packed.empty()) {
        break;
      }
      inflateReset(&stream);
    }
    const auto offered = static_cast<uInt>(std::min(packed.size(), most_at_once));
    const auto space = static_cast<uInt>(std::min(room - written, most_at_once));
    stream.next_in = reinterpret_cast<const Bytef *>(packed.data());
    stream.avail_in = offered;
    stream.next_out = reinterpret_cast<Bytef *>(out + written);
    stream.avail_out = space;
    const int status = inflate(&stream, Z_NO_FLUSH);
    if (status == Z_MEM_ERROR) {
      throw std::bad_alloc();
    }
    if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR) {
      throw Error(CDBP_ERROR_INPUT, name_ + ": the gzip data is damaged: " +
                                        (stream.msg != nullptr ? stream.msg : "zlib refused it"));
    }
    packed.remove_prefix(offered - stream.avail_in);
    written += space - stream.avail_out;
    state_->between_members = status == Z_STREAM_END;
  } while (written < room && !packed.empty());
  return written;
}

#else

struct GzipStream::State {
  bool between_members = false;
};

GzipStream::GzipStream(std::string name) : name_(std::move(name)) {
  throw Error(CDBP_ERROR_NOT_BUILT,
              name_ + ": reading gzip is not built in; unpack the file, or build with zlib");
}

GzipStream::~GzipStream() = default;

std::size_t GzipStream::unpack(std::string_view & /*packed*/, char * /*out*/,
                               std::size_t /*room*/) {
  throw Error(CDBP_ERROR_NOT_BUILT, name_ + ": reading gzip is not built in");
}

#endif

void GzipStream::finish() const {
  if (!state_->between_members) {
    throw Error(CDBP_ERROR_INPUT, name_ + ": the gzip data ends too early; is the file cut short?");
  }
}

Bytes unpack_gzip(const std::string &name, std::string_view packed) {
  // Graph files shrink up to some 50 times, and a file made to exhaust memory 1000 times.
  constexpr std::uint64_t most_growth = 200;
  constexpr std::size_t always_allowed = std::size_t{16} << 20;
  constexpr std::size_t most_unpacked = std::size_t{1} << 30;
  const std::size_t packed_size = packed.size();
  GzipStream stream(name);
  Bytes bytes;
  std::size_t size = 0;
  // The byte past each power of two shows whether there is more.
  for (std::size_t goal = 1U << 16; size + spare_bytes >= bytes.size(); goal *= 2) {
    const std::size_t taken = packed_size - packed.size();
    if (size > most_unpacked || (size > always_allowed && size > most_growth * taken)) {
      throw Error(CDBP_ERROR_TOO_LARGE,
                  name + ": the gzip data unpacks past the limit of " +
                      (size > most_unpacked ? "1 GiB" : "200 times its size") +
                      "; if you trust the file, unpack it first");
    }
    // The growth so far foretells the whole, which spares a large file its copies.
    const std::uint64_t foretold =
        size > always_allowed ? std::uint64_t{size / taken} * packed_size : 0;
    const auto room = static_cast<std::size_t>(std::min<std::uint64_t>(foretold, most_unpacked));
    bytes.reserve(std::max(goal, std::bit_ceil(room)) + 1 + spare_bytes);
    bytes.resize(goal + 1 + spare_bytes);
    size += stream.unpack(packed, &bytes[size], goal + 1 - size);
  }
  stream.finish();
  bytes.resize(size);
  return bytes;
}

}  // namespace cdbp::io
