// Is linked into every test program of the kit. When a test fails, it prints the lines of your code
// that led there, and writes a page that steps through the test.

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <bit>
#include <filesystem>
#include <fstream>
#include <hashlab/testing/not_implemented.hpp>
#include <hashlab/testing/story.hpp>
#include <hashlab/testing/violation.hpp>
#include <iostream>
#include <optional>
#include <sstream>
#include <system_error>

#ifdef HASHLAB_HAS_ADDRESS_SANITIZER
#include <sanitizer/common_interface_defs.h>
#endif

namespace hashlab::checks {

// The build defines these.
extern const char* const kit_folder;
extern const char* const replay_folder;

namespace {

namespace fs = std::filesystem;

// On Windows a plain string is not taken as UTF-8, and a folder such as "José" would be lost.
fs::path from_utf8(const std::string& text) { return std::u8string(text.begin(), text.end()); }

std::string to_utf8(const fs::path& path) {
  const std::u8string text = path.generic_u8string();
  return {text.begin(), text.end()};
}

std::string text_of(const fs::path& path) {
  std::ostringstream text;
  text << std::ifstream(path, std::ios::binary).rdbuf();
  return text.str();
}

// For each call that is running at this return address: "<line> <file>\n<function>".
std::vector<std::string> calls_at([[maybe_unused]] std::uint64_t address) {
  std::vector<std::string> calls;
#ifdef HASHLAB_HAS_ADDRESS_SANITIZER
  std::array<char, 16384> found{};
  __sanitizer_symbolize_pc(std::bit_cast<void*>(static_cast<std::uintptr_t>(address)), "%l %s\n%f",
                           found.data(), found.size() - 2);
  for (const char* next = found.data(); *next != '\0'; next += calls.back().size() + 1) {
    calls.emplace_back(next);
  }
#endif
  return calls;
}

// "ns::(anonymous namespace)::Table::find(int) const" gives "Table::find".
std::string short_name(std::string function) {
  const std::string unnamed = "(anonymous namespace)::";
  if (const std::size_t at = function.find(unnamed); at != std::string::npos) {
    function.erase(0, at + unnamed.size());
  }
  return function.substr(0, function.find('('));
}

// Empty unless the file is in student/. A compiler cache may have changed how the path begins.
std::string name_in_kit(const std::string& path) {
  const std::string whole = "/" + to_utf8(from_utf8(path).lexically_normal());
  const std::size_t at = whole.rfind("/student/");
  if (at == std::string::npos) return {};
  std::string name = whole.substr(at + 1);
  std::error_code if_unreadable;
  if (!fs::is_regular_file(from_utf8(kit_folder) / from_utf8(name), if_unreadable)) name.clear();
  return name;
}

Code code_at(const std::vector<std::uint64_t>& addresses) {
  Code code;
  for (const std::uint64_t address : addresses) {
    std::vector<CodeLine>& lines = code.lines.emplace_back();
    for (const std::string& call : calls_at(address)) {
      std::istringstream fields(call);
      CodeLine line;
      std::string path;
      std::getline(std::getline(fields >> line.line >> std::ws, path), line.function);
      const std::string name = name_in_kit(path);
      if (name.empty() || name == "student/my_tests.cpp") continue;
      const auto known = std::find_if(code.files.begin(), code.files.end(),
                                      [&](const SolutionFile& file) { return file.name == name; });
      line.file = static_cast<std::size_t>(known - code.files.begin());
      line.function = short_name(line.function);
      if (known == code.files.end())
        code.files.push_back({name, text_of(from_utf8(kit_folder) / from_utf8(name))});
      lines.push_back(line);
    }
  }
  return code;
}

void write_page(const fs::path& path, const std::string& replay) {
  const std::string slot = "@REPLAY@";
  std::string page = text_of(from_utf8(kit_folder) / "replay/page.html");
  const std::size_t at = page.find(slot);
  if (at == std::string::npos) return;
  std::ofstream file(path, std::ios::binary);
  if (file << page.replace(at, slot.size(), replay) << std::flush) {
    std::cout << "To step through this test, open " << to_utf8(path) << "\n";
  }
}

class Narrator : public testing::EmptyTestEventListener {
  void OnTestStart(const testing::TestInfo& test) override {
    std::string name = std::string(test.test_suite_name()) + "." + test.name() + ".html";
    std::replace(name.begin(), name.end(), '/', '.');
    page_ = from_utf8(replay_folder) / name;
    std::error_code if_there_is_none;
    fs::remove(page_, if_there_is_none);
    chronicle_.emplace();
  }

  void OnTestPartResult(const testing::TestPartResult& part) override {
    if (!part.failed() || !chronicle_) return;
    const Explanation told = explanation_of(part);
    chronicle_.reset();
    if (!told.story.empty()) std::cout << told.story << "\n";
    for (const NamedLine& line : told.lines) {
      std::cout << "  " << line.file << ":" << line.line << ": " << line.role << "\n      "
                << line.source << "\n";
    }
    if (!told.hint.empty()) std::cout << "Hint: " << told.hint << "\n";
    if (!told.replay.empty()) write_page(page_, told.replay);
    std::cout.flush();
  }

  void OnTestEnd(const testing::TestInfo& /*test*/) override { chronicle_.reset(); }

  // GoogleTest reports an exception from within its catch block, so the exception is still at hand.
  Explanation explanation_of(const testing::TestPartResult& part) const {
    try {
      if (std::current_exception()) throw;
    } catch (const ContractViolation& violation) {
      return chronicle_->explain(violation.message, true, code_at);
    } catch (const NotImplemented&) {
      return {};
    } catch (...) {
      return chronicle_->explain(part.summary(), false, code_at);
    }
    return chronicle_->explain(part.summary(), false, code_at);
  }

  std::optional<Chronicle> chronicle_;
  fs::path page_;
};

[[maybe_unused]] const bool narrator_added = [] {
  testing::UnitTest::GetInstance()->listeners().Append(new Narrator);
  return true;
}();

}  // namespace
}  // namespace hashlab::checks
