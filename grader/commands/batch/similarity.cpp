#include "batch/similarity.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "batch/cd_command.hpp"
#include "batch/folder.hpp"
#include "intake/provided.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr const char* similarity_marker = ".hashlab-similarity";

// The tools pass over hidden files and unknown extensions.
std::string name_for_tools(const std::string& path) {
  constexpr std::array known = {".cpp", ".cc", ".cxx", ".hpp", ".h", ".hh"};
  std::string name = fs::path(path).filename();
  if (name.starts_with('.') || name.starts_with('-')) name[0] = '_';
  return std::ranges::count(known, fs::path(name).extension().string()) > 0 ? name : name + ".hpp";
}

std::string as_one_file(const std::vector<SourceFile>& sources) {
  std::string text;
  for (const SourceFile& file : sources) text += "// ----- " + file.path + "\n" + file.text;
  return text;
}

void write_sources(const fs::path& folder, const std::vector<SourceFile>& sources) {
  fs::remove_all(folder);
  for (const SourceFile& file : sources) BatchFolder::write(folder / file.path, file.text);
}

}  // namespace

std::vector<SourceFile> written_sources(const Submission& submission) {
  std::vector<SourceFile> sources;
  std::set<std::string> taken;
  const auto add = [&](const SourceFile& file) {
    const std::string name = name_for_tools(file.path);
    std::string unique = name;
    for (int copy = 2; !taken.insert(lower_case(unique)).second; ++copy) {
      unique = fmt::format("{}-{}", copy, name);
    }
    sources.push_back({unique, file.text});
  };
  // The exercises' files have the first choice of names.
  for (const auto& [exercise, solution] : submission.solutions) {
    if (!solution.files.empty() && !solution.untouched) add(solution.files.front());
  }
  for (const auto& [exercise, solution] : submission.solutions) {
    for (std::size_t i = 1; i < solution.files.size(); ++i) {
      const SourceFile& header = solution.files[i];
      if (std::ranges::count(sources, header.text, &SourceFile::text) == 0) add(header);
    }
  }
  return sources;
}

std::string packed_sources(const std::vector<SourceFile>& sources) {
  nlohmann::json files = nlohmann::json::object();
  for (const SourceFile& file : sources) files[file.path] = file.text;
  return files.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::vector<SourceFile> unpacked_sources(const std::string& packed) {
  const nlohmann::json files = nlohmann::json::parse(packed);
  std::vector<SourceFile> sources;
  for (const auto& [path, text] : files.items()) sources.push_back({path, text});
  return sources;
}

bool SimilarityFolder::is_ours() const {
  // In this order, as another shard may be making it just now.
  std::error_code error;
  if (!fs::exists(root_ / "students", error) && !fs::exists(root_ / "base", error) &&
      !fs::exists(root_ / "dolos", error) && !fs::exists(root_ / "commands.txt", error)) {
    return !fs::exists(root_, error) || fs::is_directory(root_, error);
  }
  return fs::exists(root_ / similarity_marker, error);
}

void SimilarityFolder::claim() const {
  if (!fs::exists(root_ / similarity_marker)) BatchFolder::write(root_ / similarity_marker, "");
}

void SimilarityFolder::write(const std::string& name,
                             const std::vector<SourceFile>& sources) const {
  if (!is_ours()) return;
  claim();
  write_sources(root_ / "students" / name, sources);
  const fs::path joined = root_ / "dolos/students" / (name + ".cpp");
  fs::remove(joined);
  if (!sources.empty()) BatchFolder::write(joined, as_one_file(sources));
}

std::string SimilarityFolder::finish(const std::set<std::string>& names,
                                     const std::vector<ExerciseId>& exercises) const {
  if (!is_ours()) {
    return fmt::format("not written for a similarity check, as {} is not hashlab's",
                       root_.string());
  }
  claim();
  fs::create_directories(root_ / "students");
  const std::set<fs::path> folders(fs::directory_iterator(root_ / "students"), {});
  std::string index = "filename,ignored\nbase.cpp,true\n";
  for (const fs::path& folder : folders) {
    const std::string name = folder.filename();
    if (names.contains(name)) {
      index += "students/" + name + ".cpp,false\n";
    } else {
      write(name, {});
    }
  }
  std::vector<SourceFile> stubs;
  stubs.reserve(exercises.size());
  for (const ExerciseId& exercise : exercises) {
    stubs.push_back({exercise.name + ".cpp", pristine_stub(exercise)});
  }
  write_sources(root_ / "base", stubs);
  BatchFolder::write(root_ / "dolos/base.cpp", as_one_file(stubs));
  BatchFolder::write(root_ / "dolos/info.csv", index);

  std::string listed;
  std::string indented;
  for (const std::string command :
       {"java -jar jplag.jar -l cpp -bc base students", "dolos run -f web -l cpp dolos/info.csv",
        "moss -l cc -d $(printf -- '-b %s ' base/*) students/*/*  # uploads them"}) {
    listed += command + "\n";
    indented += "\n             " + command;
  }
  BatchFolder::write(root_ / "commands.txt",
                     "# To look for copied work, run one of these here.\n" + listed);
  return fmt::format("to look for copied work, {} and run one of:{}", cd_command(root_), indented);
}

}  // namespace grader
