// Text that reads the same, but is coded in another way.
#pragma once

#include <string>
#include <string_view>

namespace cdbp::io {

// One form for comparing: accents apart from their letters, ASCII for its full-width forms and for
// other spaces, and no invisible marks. Knows Latin, Greek, Cyrillic, kana and Hangul.
std::string folded(std::string_view text);
// Whether it holds a character by which two texts can differ and still fold alike.
bool has_variant_character(std::string_view text);

}  // namespace cdbp::io
