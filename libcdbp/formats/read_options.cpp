#include "formats/read_options.hpp"

#include <array>

#include "formats/catalog.hpp"
#include "graph/names.hpp"
#include "support/error.hpp"
#include "text/decimal.hpp"
#include "text/strings.hpp"

namespace cdbp::io {
namespace {

struct Option {
  std::string_view name;
  std::string ReadOptions::*member;
  std::string_view choices;  // empty for any value
};

constexpr std::string_view delimiter_names = "comma semicolon tab pipe space";

constexpr std::array<Option, 13> known_options{{
    {"format", &ReadOptions::format, ""},
    {"encoding", &ReadOptions::encoding, "utf-8 utf-16le utf-16be windows-1252"},
    {"delimiter", &ReadOptions::delimiter, delimiter_names},
    {"header", &ReadOptions::header, "yes no"},
    {"units-row", &ReadOptions::units_row, "yes no"},
    {"columns", &ReadOptions::columns, ""},
    {"weights", &ReadOptions::weights, ""},
    {"weight-attribute", &ReadOptions::weight_attribute, ""},
    {"weight-column", &ReadOptions::weight_column, ""},
    {"weight-delimiter", &ReadOptions::weight_delimiter, delimiter_names},
    {"decimal-mark", &ReadOptions::decimal_mark, "point comma"},
    {"default-weight", &ReadOptions::default_weight, ""},
    {"round", &ReadOptions::round, ""},
}};

void check_number_option(std::string_view name, std::string_view value) {
  const std::string most = std::to_string(CDBP_MAX_DECIMALS);
  if (name == "round" && plain_number(value) > CDBP_MAX_DECIMALS) {
    throw Error(CDBP_ERROR_ARGUMENT,
                "round takes decimal places from 0 to " + most + ", not " + in_quotes(value));
  }
  if (name == "default-weight") {
    const std::optional<Decimal> number = parse_typed(value);
    if (!number || number->places() > CDBP_MAX_DECIMALS) {
      throw Error(CDBP_ERROR_ARGUMENT,
                  "default-weight takes a number such as 0 or 1.5, with at most " + most +
                      " decimal places, not " + in_quotes(value));
    }
  }
}

}  // namespace

void ReadOptions::set(std::string_view name, std::string_view value) {
  for (const Option &option : known_options) {
    if (option.name != name) {
      continue;
    }
    const bool is_choice = !option.choices.empty() && !value.empty();
    if (is_choice && !is_among(lower_case(value), option.choices)) {
      throw Error(CDBP_ERROR_ARGUMENT, std::string(name) + " cannot be " + in_quotes(value) +
                                           "; it is one of: " + std::string(option.choices));
    }
    if (name == "format" && !value.empty()) {
      format_named(value);
    }
    if (!value.empty()) {
      check_number_option(name, value);
    }
    this->*option.member = is_choice ? lower_case(value) : std::string(value);
    return;
  }
  throw Error(CDBP_ERROR_ARGUMENT, "there is no reading option " + in_quotes(name));
}

}  // namespace cdbp::io
