#include "api/boundary.hpp"

#include <array>
#include <new>
#include <string>
#include <string_view>

#include "support/error.hpp"
#include "text/encoding.hpp"

namespace cdbp::api {
namespace {

// A fixed buffer, so that running out of memory can be reported too.
thread_local std::array<char, 2048> last_message{};

cdbp_status report(cdbp_status status, std::string_view message) noexcept {
  std::size_t size = std::min(message.size(), last_message.size() - 1);
  const auto continues_character = [](char byte) { return (byte & 0xC0) == 0x80; };
  while (size > 0 && size < message.size() && continues_character(message[size])) {
    --size;
  }
  *std::copy_n(message.begin(), size, last_message.begin()) = '\0';
  // A message may quote a path, or a piece of the input that ends within a character.
  for (std::size_t at = 0; at < size; ++at) {
    at += io::valid_utf8_size({&last_message[at], size - at});
    last_message[at] = at < size ? '?' : '\0';
  }
  return status;
}

}  // namespace

cdbp_status report_current_exception() noexcept {
  try {
    throw;
  } catch (const Error &error) {
    return report(error.status(), error.what());
  } catch (const std::bad_alloc &) {
    return report(CDBP_ERROR_MEMORY, "out of memory");
  } catch (const std::length_error &) {
    return report(CDBP_ERROR_MEMORY, "out of memory");
  } catch (const std::exception &error) {
    return report(CDBP_ERROR_INTERNAL, error.what());
  } catch (...) {
    return report(CDBP_ERROR_INTERNAL, "an exception of an unknown type reached the library");
  }
}

void throw_null(const char *name) {
  throw Error(CDBP_ERROR_ARGUMENT, std::string(name) + " is NULL");
}

void check_capacity(const void *buffer, std::int64_t capacity, std::int64_t needed) {
  if (capacity < needed) {
    throw Error(CDBP_ERROR_CAPACITY, "the buffer holds " + std::to_string(capacity) +
                                         " entries, but " + std::to_string(needed) + " are needed");
  }
  check_array(buffer, needed, "the buffer");
}

void check_array(const void *array, std::int64_t count, const char *name) {
  if (count < 0) {
    throw Error(CDBP_ERROR_ARGUMENT,
                "the count for " + std::string(name) + " is negative: " + std::to_string(count));
  }
  if (array == nullptr && count > 0) {
    throw_null(name);
  }
}

}  // namespace cdbp::api

const char *cdbp_last_error(void) {
  return cdbp::api::last_message.data();
}
