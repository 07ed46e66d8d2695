#include "text/text.hpp"

#include <algorithm>
#include <array>

#include "support/error.hpp"
#include "text/code_pages.hpp"
#include "text/encoding.hpp"
#include "text/gzip.hpp"
#include "text/strings.hpp"
#include "text/workbook.hpp"
#include "text/zip.hpp"

namespace cdbp::io {
namespace {

using namespace std::string_view_literals;

struct ByteSummary {
  std::size_t line_feeds = 0;
  bool has_return = false;
  bool has_control = false;
  bool has_high = false;
};

bool is_control(char byte) {
  const auto code = static_cast<unsigned char>(byte);
  return code < '\t' || (code > '\r' && code < 0x1B);
}

// Blocks of a fixed size with byte-wide counters, which compilers turn into vector code. GCC needs
// masks in place of conditions for that, and Clang cannot do it for the least of some bytes.
constexpr std::size_t block_size = 224;

void count_block(const char *from, ByteSummary &summary) {
  unsigned char feeds = 0;
  unsigned char controls = 0;
  unsigned char all = 0;
  for (std::size_t at = 0; at < block_size; ++at) {
    const auto code = static_cast<unsigned char>(from[at]);
    const auto is_feed = static_cast<unsigned char>(-static_cast<int>(code == '\n'));
    const auto is_tab = static_cast<unsigned char>(-static_cast<int>(code == '\t'));
    const auto is_low = static_cast<unsigned char>(-static_cast<int>(code < ' '));
    feeds = static_cast<unsigned char>(feeds - is_feed);
    controls = static_cast<unsigned char>(controls - (is_low ^ is_feed ^ is_tab));
    all |= code;
  }
  summary.line_feeds += feeds;
  summary.has_high = summary.has_high || all >= 0x80;
  if (controls > 0) {
    const std::string_view block(from, block_size);
    summary.has_return = summary.has_return || block.find('\r') != std::string_view::npos;
    // Text with returns is counted again once they are gone.
    summary.has_control =
        summary.has_control ||
        (!summary.has_return && std::any_of(block.begin(), block.end(), is_control));
  }
}

ByteSummary summarize_bytes(std::string_view bytes) {
  ByteSummary summary;
  for (; bytes.size() >= block_size; bytes.remove_prefix(block_size)) {
    count_block(bytes.data(), summary);
  }
  std::array<char, block_size> last{};
  last.fill(' ');
  bytes.copy(last.data(), bytes.size());
  count_block(last.data(), summary);
  return summary;
}

// Without a mark, UTF-16 shows by the zero halves of its delimiters and line ends.
std::string_view guess_wide(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) {
    return bytes.starts_with("\xFF\xFE\0\0"sv) ? "utf-32le" : "utf-16le";
  }
  if (bytes.starts_with("\xFE\xFF") || bytes.starts_with("\0\0\xFE\xFF"sv)) {
    return bytes[0] == 0 ? "utf-32be" : "utf-16be";
  }
  const std::size_t size = std::min<std::size_t>(bytes.size(), 4096);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t at = 0; at < size; ++at) {
    zeros.at(at % 2) += bytes[at] == 0 ? 1U : 0U;
  }
  if (std::max(zeros[0], zeros[1]) <= size / 8 + 8 * std::min(zeros[0], zeros[1])) {
    return "";
  }
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

bool has_utf8_line(std::string_view rest) {
  while (!rest.empty()) {
    const std::string_view line = take_line(rest);
    if (valid_utf8_size(line) == line.size() && summarize_bytes(line).has_high) {
      return true;
    }
  }
  return false;
}

// What an XML declaration at the start names, or "".
std::string_view declared_encoding(std::string_view content) {
  constexpr std::size_t longest_declaration = 4096;
  std::string_view rest = trimmed(content.substr(0, longest_declaration));
  if (!take_start(rest, "<?xml")) {
    return {};
  }
  rest = rest.substr(0, rest.find('>'));
  const std::size_t quote = rest.find_first_of("\"'", rest.find("encoding"));
  if (quote == std::string_view::npos) {
    return {};
  }
  rest.remove_prefix(quote + 1);
  return rest.substr(0, rest.find_first_of("\"'"));
}

}  // namespace

std::string_view take_line(std::string_view &rest) {
  const std::string_view line = rest.substr(0, rest.find('\n'));
  rest.remove_prefix(std::min(rest.size(), line.size() + 1));
  return line;
}

Text::Text(std::string name, Bytes bytes, std::string_view encoding, Warnings &warnings,
           const SheetChoice &sheet)
    : name_(std::move(name)), warnings_(&warnings) {
  replace(std::move(bytes));
  if (is_gzip(content())) {
    replace(unpack_gzip(name_, content(), warnings));
  }
  if (is_zip(content())) {
    open_workbook(sheet);
    encoding = "utf-8";
  } else {
    refuse_packed();
  }
  const bool was_wide = decode_wide(encoding);
  // DOS ends a file with Ctrl-Z.
  if (const std::size_t last = content().find_last_not_of("\r\n");
      last != std::string_view::npos && content()[last] == '\x1A') {
    size_ = last;
  }
  ByteSummary summary = summarize_bytes(content());
  if (summary.has_return) {
    unify_line_ends();
    summary = summarize_bytes(content());
  }
  if (summary.has_control) {
    const auto place = std::find_if(bytes_.begin(), bytes_.end(), is_control);
    fail(line_at(static_cast<std::size_t>(place - bytes_.begin())),
         "this is a binary file, not text: it holds the control byte " + std::to_string(*place));
  }
  is_ascii_ = !summary.has_high;
  if (const std::string declared(encoding.empty() ? declared_encoding(content()) : "");
      !declared.empty()) {
    decode_as_declared(declared, was_wide);
  } else if (summary.has_high) {
    decode_narrow(was_wide ? "utf-8" : encoding);
  }
  bytes_.resize(size_);
  line_count_ = summary.line_feeds;
  if (size_ > 0 && bytes_.back() != '\n') {
    bytes_.push_back('\n');
    ++size_;
    ++line_count_;
  }
  bytes_.resize(size_ + 8, 0);
}

Text Text::from_file(const std::string &path, std::string_view encoding, Warnings &warnings,
                     const SheetChoice &sheet) {
  return {path == "-" ? "standard input" : path, read_file(path), encoding, warnings, sheet};
}

void Text::replace(Bytes bytes) {
  bytes_ = std::move(bytes);
  size_ = bytes_.size();
}

void Text::open_workbook(const SheetChoice &choice) {
  SheetText sheet = read_workbook(name_, content(), choice, *warnings_);
  sheet_ = std::move(sheet.name);
  lines_within_cells_ = std::move(sheet.lines_within_cells);
  delimiter_ = sheet.delimiter;
  replace(std::move(sheet.csv));
}

void Text::refuse_packed() const {
  static constexpr std::string_view office_signature = "\xD0\xCF\x11\xE0";
  if (content().starts_with(office_signature) &&
      content().find("E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k"sv) != std::string_view::npos) {
    fail(0, "this is an encrypted workbook; save it without a password");
  }
  static constexpr std::array<std::pair<std::string_view, const char *>, 7> signatures{{
      {"\x1F\x8B", "gzip within gzip; unpack it once"},
      {"BZh91AY", "a bzip2 file; unpack it first"},
      {"\xFD\x37zXZ", "an xz file; unpack it first"},
      {"\x28\xB5\x2F\xFD", "a Zstandard file; unpack it first"},
      {office_signature,
       "an old Excel workbook (.xls) or another Office file; save it as .xlsx or CSV"},
      {"PAR1\x15", "a Parquet file; save it as CSV"},
      {"%PDF-", "a PDF document, not a graph"},
  }};
  for (const auto &[signature, what] : signatures) {
    if (content().starts_with(signature)) {
      fail(0, std::string("this is ") + what);
    }
  }
}

bool Text::decode_wide(std::string_view encoding) {
  const std::string_view wide = encoding.starts_with("utf-16") ? encoding : guess_wide(content());
  if (wide.empty()) {
    return false;
  }
  Bytes decoded;
  const std::size_t width = wide.starts_with("utf-16") ? 2 : 4;
  const bool whole = append_from_wide(decoded, content(), width, wide.ends_with("be"));
  replace(std::move(decoded));
  if (!whole) {
    fail(line_at(size_), "the " + std::string(wide) + " text is damaged or cut short");
  }
  return true;
}

void Text::decode_narrow(std::string_view encoding) {
  if (content().starts_with("\xEF\xBB\xBF")) {
    bytes_.erase(bytes_.begin(), bytes_.begin() + 3);
    size_ -= 3;
    encoding = "utf-8";
  }
  const CodePage *page = find_code_page(encoding);
  if (page == nullptr) {
    const std::size_t valid = valid_utf8_size(content());
    if (valid == size_) {
      return;
    }
    if (!encoding.empty()) {
      fail(line_at(valid), "this line is not valid UTF-8");
    }
    if (has_utf8_line(content())) {
      fail(line_at(valid),
           "this line is not UTF-8, but others are; save the file in one encoding, or pass "
           "--encoding windows-1252");
    }
    warn(line_at(valid), "not UTF-8, so the file was read as Windows-1252");
  }
  Bytes decoded;
  const bool whole =
      append_from_code_page(decoded, content(), page != nullptr ? *page : windows_1252());
  replace(std::move(decoded));
  if (!whole) {
    fail(line_at(size_), "this line is not valid " + std::string(encoding));
  }
}

// An editor or a shell that saves XML as Unicode leaves the declaration as it was, while text in
// another encoding is hardly ever valid UTF-8 by chance. So there the bytes are believed.
void Text::decode_as_declared(const std::string &declared, bool was_wide) {
  const std::string key = encoding_key(declared);
  const bool is_unicode = is_among(key,
                                   "utf8 utf16 utf16le utf16be utf32 utf32le utf32be ucs2 "
                                   "ucs4 iso10646ucs2 iso10646ucs4 unicode usascii ascii");
  const bool is_known = is_unicode || find_code_page(declared) != nullptr;
  const bool is_utf8 = content().starts_with("\xEF\xBB\xBF") || valid_utf8_size(content()) == size_;
  const bool hides_in_ascii = key == "utf7" || key.starts_with("iso2022") || key.starts_with("hz");
  const std::string claim = "the file declares the encoding " + in_quotes(declared);
  if (!is_known && (!is_utf8 || hides_in_ascii)) {
    fail(0, claim +
                ", which cannot be read; convert it to UTF-8, as iconv does, and change the "
                "declaration");
  }
  if (!is_utf8) {
    decode_narrow(is_unicode ? "" : declared);
    return;
  }
  const bool agrees = is_unicode && !key.ends_with("ascii") && was_wide != (key == "utf8");
  if (!is_known || (!is_ascii_ && !agrees)) {
    warn(0, claim + ", but its bytes are " + (was_wide ? "UTF-16 or UTF-32" : "UTF-8") +
                " and were read so; --encoding settles it");
  }
  decode_narrow("utf-8");
}

void Text::unify_line_ends() {
  char *out = bytes_.data();
  bool after_return = false;
  for (const char byte : content()) {
    *out = byte == '\r' ? '\n' : byte;
    out += after_return && byte == '\n' ? 0 : 1;
    after_return = byte == '\r';
  }
  size_ = static_cast<std::size_t>(out - bytes_.data());
}

std::size_t Text::line_at(std::size_t offset) const {
  return summarize_bytes(content().substr(0, offset)).line_feeds + 1;
}

std::string Text::located(std::size_t line, const std::string &cause) const {
  const auto &within = lines_within_cells_;
  line -= static_cast<std::size_t>(std::upper_bound(within.begin(), within.end(), line) -
                                   within.begin());
  return name_ + (sheet_.empty() ? "" : ", sheet " + in_quotes(sheet_)) +
         (line > 0 ? ", line " + std::to_string(line) : "") + ": " + cause;
}

void Text::fail(std::size_t line, const std::string &cause) const {
  throw Error(CDBP_ERROR_INPUT, located(line, cause));
}

void Text::warn(std::size_t line, const std::string &cause) const {
  warnings_->push_back(located(line, cause));
}

}  // namespace cdbp::io
