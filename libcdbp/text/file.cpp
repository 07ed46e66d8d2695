#include "text/file.hpp"

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#else
#include <unistd.h>
#endif

#include "support/error.hpp"
#include "text/encoding.hpp"

namespace cdbp::io {
namespace {

namespace fs = std::filesystem;

struct Closer {
  void operator()(std::FILE *file) const { static_cast<void>(std::fclose(file)); }
};
using File = std::unique_ptr<std::FILE, Closer>;

fs::path native_path(const std::string &path) {
#ifdef _WIN32
  if (valid_utf8_size(path) != path.size()) {
    throw Error(CDBP_ERROR_ARGUMENT,
                "the path is not UTF-8 after \"" + path.substr(0, valid_utf8_size(path)) + "\"");
  }
  return {std::u8string(path.begin(), path.end())};
#else
  return {path};
#endif
}

File open_file(const fs::path &path, bool to_write) {
#ifdef _WIN32
  return File(_wfopen(path.c_str(), to_write ? L"wb" : L"rb"));
#else
  return File(std::fopen(path.c_str(), to_write ? "wb" : "rb"));
#endif
}

// Fails with EEXIST where the name is taken.
File create_file(const fs::path &path) {
#ifdef _WIN32
  const int descriptor =
      _wopen(path.c_str(), _O_CREAT | _O_EXCL | _O_WRONLY | _O_BINARY, _S_IREAD | _S_IWRITE);
  return File(descriptor < 0 ? nullptr : _fdopen(descriptor, "wb"));
#else
  return File(std::fopen(path.c_str(), "wbx"));
#endif
}

std::error_code last_error() {
  return {errno, std::generic_category()};
}

[[noreturn]] void fail(const char *verb, const std::string &path, std::error_code cause) {
  throw Error(CDBP_ERROR_IO, std::string("cannot ") + verb + " " + path + ": " + cause.message());
}

Bytes read_all(std::FILE *file, const std::string &name, std::size_t expected) {
  Bytes bytes(expected + spare_bytes);
  std::size_t size = std::fread(bytes.data(), 1, bytes.size(), file);
  while (size == bytes.size()) {
    bytes.resize(2 * size + 65536);
    size += std::fread(&bytes[size], 1, bytes.size() - size, file);
  }
  if (std::ferror(file) != 0) {
    fail("read", name, last_error());
  }
  bytes.resize(size);
  return bytes;
}

std::error_code write_and_close(File file, std::string_view content) {
  if (!file || std::fwrite(content.data(), 1, content.size(), file.get()) != content.size() ||
      std::fflush(file.get()) != 0) {
    return last_error();
  }
#ifndef _WIN32
  if (fsync(fileno(file.get())) != 0 && errno != EINVAL && errno != ENOTSUP) {
    return last_error();
  }
#endif
  return std::fclose(file.release()) == 0 ? std::error_code() : last_error();
}

std::error_code write_beside_and_rename(const fs::path &target, fs::file_status old,
                                        std::string_view content) {
  fs::path draft;
  File file;
  for (int attempt = 0; !file; ++attempt) {
    draft = target.parent_path() / (".cdbp-" + std::to_string(attempt) + ".part");
    file = create_file(draft);
    if (!file && errno != EEXIST) {
      return last_error();
    }
  }
  std::error_code ignored;
  if (fs::exists(old)) {
    fs::permissions(draft, old.permissions(), ignored);
  }
  std::error_code cause = write_and_close(std::move(file), content);
  if (!cause) {
    fs::rename(draft, target, cause);
  }
  if (cause) {
    fs::remove(draft, ignored);
  }
  return cause;
}

}  // namespace

Bytes read_file(const std::string &path) {
  if (path == "-") {
#ifdef _WIN32
    _setmode(_fileno(stdin), _O_BINARY);
#endif
    return read_all(stdin, "standard input", 0);
  }
  const File file = open_file(native_path(path), false);
  if (!file) {
    fail("open", path, last_error());
  }
  std::error_code no_size;
  const auto size = static_cast<std::size_t>(fs::file_size(native_path(path), no_size));
  return read_all(file.get(), path, no_size ? 0 : size);
}

void replace_file(const std::string &path, std::string_view content) {
  fs::path target = native_path(path);
  std::error_code cause;
  // A link stays a link, and a pipe or a device stays what it is.
  if (const fs::path resolved = fs::canonical(target, cause); !cause) {
    target = resolved;
  }
  const fs::file_status old = fs::status(target, cause);
  cause = fs::exists(old) && !fs::is_regular_file(old)
              ? write_and_close(open_file(target, true), content)
              : write_beside_and_rename(target, old, content);
  if (cause) {
    fail("write", path, cause);
  }
}

InputFile::InputFile(const std::string &path) : name_(path == "-" ? "standard input" : path) {
  if (path != "-") {
    File file = open_file(native_path(path), false);
    if (!file) {
      fail("open", path, last_error());
    }
    file_ = std::move(file);
  }
#ifdef _WIN32
  _setmode(_fileno(file_ ? file_.get() : stdin), _O_BINARY);
#endif
}

std::size_t InputFile::read_some(std::span<char> room) {
  std::FILE *file = file_ ? file_.get() : stdin;
  while (true) {
#ifdef _WIN32
    const auto size = _read(_fileno(file), room.data(), static_cast<unsigned>(room.size()));
#else
    const auto size = ::read(fileno(file), room.data(), room.size());
#endif
    if (size >= 0) {
      return static_cast<std::size_t>(size);
    }
    if (errno != EINTR) {
      fail("read", name_, last_error());
    }
  }
}

}  // namespace cdbp::io
