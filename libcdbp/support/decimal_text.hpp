#pragma once

#include <cstdint>
#include <string>

namespace cdbp {

// A scaled value in the user's own units, without trailing zeros: (1250, 3) gives "1.25".
std::string decimal_text(std::int64_t value, int decimals);
// As "512 MiB".
std::string size_text(std::int64_t bytes);
// Such as "1 node" or "5 nodes".
std::string counted(std::int64_t count, const std::string &noun);

}  // namespace cdbp
