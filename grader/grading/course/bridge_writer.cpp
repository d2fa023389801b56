#include "course/bridge_writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "course/mistake.hpp"
#include "intake/course_headers.hpp"
#include "intake/directives.hpp"
#include "syntax/declarations.hpp"

namespace grader {
namespace {

constexpr std::size_t most_parameters = 8;

std::vector<std::string> headers_of(const ExerciseId& exercise) {
  return headers_reached_from(exercise.header(), course().files().inside("handout/include"));
}

class BridgeWriter {
 public:
  explicit BridgeWriter(const ExerciseId& exercise) {
    text_ = fmt::format(
        "#include <hashlab/{}>\n#include \"wire/bridge.hpp\"\n"
        "#include \"wire/exceptions.hpp\"\n",
        exercise.header());
    for (const std::string& header : headers_of(exercise)) {
      path_ = public_header_path(header);
      const Declarations declared = declarations_in(read_text(course().files() / path_));
      const bool is_the_students = header == exercise.header();
      for (const DeclaredClass& type : declared.classes) {
        if (!course().has_built_in(path_)) add_class(type, is_the_students);
        classes_.push_back(type);
      }
      if (is_the_students) add_functions(declared.functions);
    }
  }

  const std::string& text() const { return text_; }

 private:
  [[noreturn]] void refuse(unsigned line, const std::string& why) const {
    refuse_course(fmt::format("{}:{}", path_, line), why);
  }

  void add_line(unsigned line, const std::string& code) {
    text_ += fmt::format("#line {} \"{}\"\n{}\n", line, path_, code);
  }

  const DeclaredClass* class_named(const std::string& last_name) const {
    const auto found = std::ranges::find_if(classes_, [&](const DeclaredClass& type) {
      return ("::" + type.name).ends_with("::" + last_name);
    });
    return found == classes_.end() ? nullptr : &*found;
  }

  // With the methods and fields of its bases, and the bases of those.
  DeclaredClass flattened(DeclaredClass type) const {
    for (const std::string& name : std::vector(type.bases)) {
      if (class_named(name) == nullptr || class_named(name)->name == type.name) continue;
      const DeclaredClass base = flattened(*class_named(name));
      for (const DeclaredFunction& method : base.methods) {
        if (std::ranges::count(type.methods, method.name, &DeclaredFunction::name) == 0) {
          type.methods.push_back(method);
        }
      }
      type.fields.insert(type.fields.end(), base.fields.begin(), base.fields.end());
      type.bases.insert(type.bases.end(), base.bases.begin(), base.bases.end());
      type.is_plain = type.is_plain && base.is_plain;
    }
    return type;
  }

  void require_bridgeable(const DeclaredFunction& function,
                          const std::vector<DeclaredFunction>& neighbours) const {
    if (std::ranges::count(neighbours, function.name, &DeclaredFunction::name) > 1) {
      refuse(function.line, function.name +
                                " is overloaded. Calls reach the student's process by "
                                "name, so give each function its own");
    }
    if (function.is_noexcept) {
      refuse(function.line, function.name +
                                " cannot be noexcept: todo() throws, and so does a "
                                "call in which the student's code crashes");
    }
    if (function.parameters > most_parameters) {
      refuse(function.line, fmt::format("{} has over {} parameters; put some in a struct",
                                        function.name, most_parameters));
    }
  }

  void add_class(const DeclaredClass& declared, bool is_the_students) {
    const DeclaredClass type = flattened(declared);
    const bool is_exception = std::ranges::any_of(type.bases, [](const std::string& base) {
      return base == "exception" || base.ends_with("_error") || base == "out_of_range" ||
             base == "invalid_argument" || base.starts_with("bad_");
    });
    if (is_exception) return add_line(type.line, "HASHLAB_EXCEPTION(" + type.name + ")");

    for (const DeclaredFunction& method : declared.methods) {
      if (!is_the_students || method.has_body || method.is_pure) continue;
      refuse(method.line,
             fmt::format(
                 "{} is declared but not defined. A class that the student writes is given as an "
                 "interface, whose methods are `virtual ... = 0`, and a function that makes one",
                 method.name));
    }
    if (std::ranges::any_of(type.methods, &DeclaredFunction::is_pure)) return add_interface(type);
    if (type.fields.empty() && type.methods.empty()) {
      return add_line(type.line, "HASHLAB_EXCEPTION(" + type.name + ")");
    }
    if (!type.is_plain || type.fields.empty()) return;
    const std::string prefix = ", &" + type.name + "::";
    add_line(type.line, fmt::format("HASHLAB_STRUCT({}{}{})", type.name, prefix,
                                    fmt::join(type.fields, prefix)));
  }

  void add_interface(const DeclaredClass& type) {
    std::string methods;
    for (const DeclaredFunction& method : type.methods) {
      if (!method.is_virtual) continue;
      require_bridgeable(method, type.methods);
      methods += fmt::format(" HASHLAB_{}METHOD({}, {})", method.is_const ? "CONST_" : "",
                             method.name, method.parameters);
    }
    add_line(type.line, fmt::format("HASHLAB_INTERFACE({},{})", type.name, methods));
  }

  void add_functions(const std::vector<DeclaredFunction>& functions) {
    for (const DeclaredFunction& function : functions) {
      if (function.has_body) continue;
      require_bridgeable(function, functions);
      const std::string line =
          fmt::format("HASHLAB_BRIDGE({}, {})", function.name, function.parameters);
      add_line(function.line, function.scope.empty()
                                  ? line
                                  : fmt::format("namespace {} {{ {} }}", function.scope, line));
    }
  }

  std::string text_;
  std::string path_;  // of the header that is being read
  std::vector<DeclaredClass> classes_;
};

}  // namespace

std::string bridge_for(const ExerciseId& exercise) { return BridgeWriter(exercise).text(); }

std::vector<std::string> borrowed_bridge_headers(const ExerciseId& exercise) {
  std::vector<std::string> borrowed = headers_of(exercise);
  std::erase_if(borrowed, [](const std::string& header) {
    return !course().has_built_in(public_header_path(header)) || is_basic_header(header);
  });
  if (borrowed.empty()) return {};
  std::vector<std::string> headers{"wire/values.hpp"};
  for (const auto& [path, text] :
       Overlay(data_dir() / "grader").texts("bridges/proxies", {".hpp"})) {
    const bool is_called_for =
        std::ranges::any_of(include_directives(text), [&](const IncludeDirective& directive) {
          return std::ranges::any_of(borrowed, [&](const std::string& header) {
            return directive.name == "hashlab/" + header;
          });
        });
    if (is_called_for) headers.push_back(path);
  }
  return headers;
}

}  // namespace grader
