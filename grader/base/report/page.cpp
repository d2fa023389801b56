#include "report/page.hpp"

#include <kainjow/mustache.hpp>

#include "support/digest.hpp"
#include "support/errors.hpp"
#include "support/installation.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

namespace mustache = kainjow::mustache;

mustache::data to_mustache(const PageData& page) {
  mustache::data data;
  for (const auto& [name, text] : page.text) {
    data.set(name, text.empty() ? mustache::data(false) : mustache::data(printable(text)));
  }
  for (const auto& [name, flag] : page.flags) data.set(name, mustache::data(flag));
  for (const auto& [name, items] : page.lists) {
    mustache::data list(mustache::data::type::list);
    for (const PageData& item : items) list.push_back(to_mustache(item));
    data.set(name, list);
  }
  return data;
}

}  // namespace

std::string read_data_file(const std::string& path) {
  try {
    return read_file(data_dir() / path);
  } catch (const InputError& error) {
    throw GraderFault(std::string("this copy of hashlab is incomplete: ") + error.what());
  }
}

std::string read_template(const std::string& name) {
  return read_data_file("grader/base/report/templates/" + name);
}

std::string fill_template(std::string_view source, const PageData& data) {
  mustache::mustache parsed{std::string(source)};
  std::string page = parsed.render(to_mustache(data));
  if (!parsed.is_valid()) throw GraderFault("a page template is broken: " + parsed.error_message());
  return page;
}

std::string html_page(std::string_view title, std::string_view body, std::string_view extra_style,
                      std::string_view script) {
  return fill_template(read_template("page.html"),
                       {.text = {{"title", std::string(title)},
                                 {"style", read_template("page.css").append(extra_style)},
                                 {"body", std::string(body)},
                                 {"script", std::string(script)},
                                 {"script_digest", sha256_base64(printable(script))}}});
}

}  // namespace grader
