// A saved split as JSON. The only file that uses nlohmann-json.
#include "io/read.hpp"
#include "support/error.hpp"

#ifdef CDBP_WITH_JSON

#include <algorithm>
#include <nlohmann/json.hpp>

#include "io/saved.hpp"
#include "text/strings.hpp"

namespace cdbp::io {
namespace {

using Json = nlohmann::json;

// Hears the parser's events, so no tree is built. Keys that it does not know are passed over.
class SplitListener : public Json::json_sax_t {
 public:
  SplitListener(const Text &text, const Graph &graph)
      : text_(&text), graph_(&graph), colors_(graph.node_count(), uncolored) {}

  Colors finish() {
    // Only now, since a later version explains any other fault.
    if (!fault_.empty()) {
      text_->fail(0, fault_);
    }
    if (!has_list_) {
      text_->fail(0, outcome_.empty() ? "it holds no split: there is no list \"black\" or \"white\""
                                      : "it holds no split: its outcome is " + in_quotes(outcome_));
    }
    return std::move(colors_);
  }

  bool null() override { return other(); }
  bool boolean(bool /*value*/) override { return other(); }
  bool binary(binary_t & /*value*/) override { return other(); }
  bool number_float(number_float_t /*value*/, const string_t & /*text*/) override {
    return other();
  }
  bool number_integer(number_integer_t value) override { return name(std::to_string(value)); }
  bool number_unsigned(number_unsigned_t value) override {
    if (depth_ != 1 || key_ != "format_version") {
      return name(std::to_string(value));
    }
    if (value > json_format_version) {
      text_->fail(0, "it has format_version " + std::to_string(value) +
                         ", but this cdbp reads up to " + std::to_string(json_format_version) +
                         "; use a later release");
    }
    return true;
  }
  bool string(string_t &value) override {
    if (depth_ == 1 && key_ == "outcome") {
      outcome_ = value;
    }
    return name(value);
  }
  bool key(string_t &value) override {
    if (depth_ == 1) {
      key_ = value;
    }
    return true;
  }
  bool start_object(std::size_t /*size*/) override {
    other();
    ++depth_;
    return true;
  }
  bool start_array(std::size_t size) override {
    if (depth_ != 1 || !in_list()) {
      return start_object(size);
    }
    has_list_ = true;
    ++depth_;
    return true;
  }
  bool end_object() override {
    --depth_;
    return true;
  }
  bool end_array() override { return end_object(); }
  bool parse_error(std::size_t position, const std::string & /*token*/,
                   const Json::exception & /*error*/) override {
    const std::string_view before = text_->content().substr(0, position - 1);
    const auto line = static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n')) + 1;
    text_->fail(std::min(line, text_->line_count()), "the JSON is damaged or cut short");
  }

 private:
  [[nodiscard]] bool in_list() const { return key_ == "black" || key_ == "white"; }
  void note(const std::string &fault) { fault_ = fault_.empty() ? fault : fault_; }

  bool other() {
    if (in_list()) {
      note(in_quotes(key_) + " must be a list of names");
    } else if (key_ == "format_version") {
      note("format_version must be a whole number");
    }
    return true;
  }

  bool name(const std::string &name) {
    if (depth_ != 2 || !in_list()) {
      return other();
    }
    const Color color = key_ == "black" ? black : white;
    const std::optional<Node> node = graph_->names().find(name);
    if (!node) {
      note("the graph has no node " + in_quotes(name));
    } else if (colors_[*node] != uncolored && colors_[*node] != color) {
      note("node " + in_quotes(name) + " is both black and white");
    } else {
      colors_[*node] = color;
    }
    return true;
  }

  const Text *text_;
  const Graph *graph_;
  Colors colors_;
  std::size_t depth_ = 0;
  std::string key_;
  std::string outcome_;
  std::string fault_;
  bool has_list_ = false;
};

}  // namespace

Colors read_json_colors(const Text &text, const Graph &graph) {
  SplitListener listener(text, graph);
  const std::string_view content = text.content();
  Json::sax_parse(content.data(), content.data() + content.size(), &listener);
  return listener.finish();
}

}  // namespace cdbp::io

#else

cdbp::Colors cdbp::io::read_json_colors(const Text &text, const Graph & /*graph*/) {
  throw Error(CDBP_ERROR_NOT_BUILT,
              text.name() + ": reading JSON was not built in; save the split as CSV");
}

#endif
