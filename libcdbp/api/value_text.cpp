// The C functions for values as text, in the units of the graph's file.
#include "api/boundary.hpp"
#include "api/handles.hpp"
#include "support/decimal_text.hpp"
#include "support/error.hpp"
#include "text/decimal.hpp"
#include "text/strings.hpp"

using cdbp::Error;
using cdbp::Split;
using cdbp::api::create;
using cdbp::api::required;
using cdbp::io::Scaled;

namespace {

Scaled parse_target(const cdbp_graph *graph, const char *target) {
  const std::string_view text = &required(target, "target");
  const auto number = cdbp::io::Decimal::parse(text, '.');
  if (!number || text.find(',') != std::string_view::npos) {
    throw Error(CDBP_ERROR_ARGUMENT, "the target " + cdbp::io::in_quotes(text) +
                                         " is not a number such as 12, -3 or 1.25");
  }
  return cdbp::io::scale(*number, required(graph, "graph").graph.decimals());
}

std::string why_no_value(const cdbp_graph *graph, const char *target, Scaled scaled) {
  return "no split has the value " + std::string(target) +
         (scaled.too_large
              ? ": it is beyond the sum of the weights"
              : ": every value is a multiple of " + cdbp::decimal_text(1, graph->graph.decimals()));
}

Split run(decltype(&cdbp_solve) solve, const cdbp_graph *graph, int64_t target,
          const cdbp_options *options) {
  cdbp_split *made = nullptr;
  if (const cdbp_status status = solve(graph, target, options, &made); status != CDBP_OK) {
    throw Error(status, cdbp_last_error());
  }
  return std::move(std::unique_ptr<cdbp_split>(made)->split);
}

// The nearest value to a point between two whole numbers is the nearest to one of them.
Split nearest_between(const cdbp_graph *graph, Scaled target, const cdbp_options *options) {
  const bool leans_up = target.rest == Scaled::Rest::over_half;
  const int64_t closer = target.floor + (leans_up ? 1 : 0);
  Split first = run(cdbp_solve_nearest, graph, closer, options);
  // Only a tie, which went to the lower value, can turn, and only for a target above it.
  if (leans_up || !first.optimal || first.value >= closer) {
    return first;
  }
  Split second = run(cdbp_solve_nearest, graph, closer + 1, options);
  if (!second.optimal) {
    first.bound = second.bound;
    first.optimal = false;
    first.limit = second.limit;
    first.reason = second.reason;
    return first;
  }
  const bool tied = second.value > closer && second.value - closer == closer - first.value;
  return tied ? std::move(second) : std::move(first);
}

}  // namespace

cdbp_status cdbp_graph_format_value(const cdbp_graph *graph, int64_t value, cdbp_text **out) {
  return create(
      out, [&] { return cdbp::decimal_text(value, required(graph, "graph").graph.decimals()); });
}

cdbp_status cdbp_graph_parse_value(const cdbp_graph *graph, const char *text, int64_t *value) {
  return cdbp::api::guarded([&] {
    const Scaled scaled = parse_target(graph, text);
    if (scaled.too_large || scaled.rest != Scaled::Rest::none) {
      throw Error(CDBP_ERROR_NOT_FOUND, why_no_value(graph, text, scaled));
    }
    required(value, "value") = scaled.floor;
  });
}

cdbp_status cdbp_solve_decimal(const cdbp_graph *graph, const char *target,
                               const cdbp_options *options, cdbp_split **out) {
  return create(out, [&] {
    const Scaled scaled = parse_target(graph, target);
    if (!scaled.too_large && scaled.rest == Scaled::Rest::none) {
      return run(cdbp_solve, graph, scaled.floor, options);
    }
    Split none{graph->graph, CDBP_INFEASIBLE};
    none.reason = why_no_value(graph, target, scaled);
    return none;
  });
}

cdbp_status cdbp_solve_nearest_decimal(const cdbp_graph *graph, const char *target,
                                       const cdbp_options *options, cdbp_split **out) {
  return create(out, [&] {
    const Scaled scaled = parse_target(graph, target);
    return scaled.rest == Scaled::Rest::none ? run(cdbp_solve_nearest, graph, scaled.floor, options)
                                             : nearest_between(graph, scaled, options);
  });
}
