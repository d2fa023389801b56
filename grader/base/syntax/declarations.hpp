#pragma once

// What a header declares, by the shape of its tokens. Templates are passed over.

#include <string>
#include <vector>

namespace grader {

struct DeclaredFunction {
  std::string name;
  std::string scope;  // the namespace or class, as "shapes::Polygon"
  unsigned line = 0;
  std::size_t parameters = 0;
  bool is_const = false;
  bool is_noexcept = false;
  bool is_virtual = false;
  bool is_pure = false;
  bool has_body = false;  // or is defaulted or deleted
};

struct DeclaredClass {
  std::string name;  // with its scope
  unsigned line = 0;
  std::vector<std::string> bases = {};  // their last names
  // Without constructors and the destructor.
  std::vector<DeclaredFunction> methods = {};
  std::vector<std::string> fields = {};
  // Every field is public, and none is a reference.
  bool is_plain = true;
};

struct Declarations {
  std::vector<DeclaredFunction> functions;
  std::vector<DeclaredClass> classes;
};

Declarations declarations_in(std::string_view header);

}  // namespace grader
