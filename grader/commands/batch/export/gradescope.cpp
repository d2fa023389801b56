#include <yaml-cpp/yaml.h>

#include <fstream>
#include <map>

#include "batch/export/layouts.hpp"
#include "config/number.hpp"
#include "support/encoding.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::string_view metadata_name = "submission_metadata.yml";

bool is_submission_name(std::string_view name) {
  constexpr std::string_view prefix = "submission_";
  return name.starts_with(prefix) && is_all_digits(name.substr(prefix.size()));
}

struct MetadataEntry {
  std::string submitters;  // in YAML
  std::string created_at;
};

// Ruby may put an anchor or quotes round it.
std::string time_after_key(const std::string& line) {
  std::string time = trim(line.substr(line.find(": ") + 1));
  if (time.starts_with('&')) time.erase(0, time.find(' '));
  std::erase_if(time, [](char letter) { return letter == '"' || letter == '\''; });
  return trim(time);
}

// The file also holds every test result of every attempt, and "..." lines that end the document
// early. So it is streamed, and only each entry's submitters and time are kept.
std::map<std::string, MetadataEntry> metadata_entries(const fs::path& file) {
  std::ifstream stream(file, std::ios::binary);
  if (!stream) throw InputError("cannot read " + file.string());
  std::map<std::string, MetadataEntry> blocks;
  MetadataEntry* block = nullptr;
  std::size_t key_indent = 0;
  bool wanted = false;
  for (std::string bytes; std::getline(stream, bytes);) {
    const std::string line = to_utf8(bytes);
    const std::size_t indent = line.find_first_not_of(" \r");
    if (indent == std::string::npos) continue;
    if (indent == 0) {
      const std::string name = line.substr(0, line.find(':'));
      if (is_submission_name(name)) block = &blocks[name], key_indent = 0;
      continue;
    }
    if (key_indent == 0) key_indent = indent;
    if (block == nullptr) continue;
    if (indent == key_indent && line[indent] != '-') {
      wanted = trim(line).starts_with(":submitters:");
      if (trim(line).starts_with(":created_at: ")) block->created_at = time_after_key(line);
    }
    if (wanted) block->submitters += line + "\n";
  }
  return blocks;
}

std::string submitter_field(const YAML::Node& submitter, const char* key) {
  const YAML::Node value = submitter[key];
  if (!value || !value.IsScalar()) return "";
  if (value.Tag() != "!binary") return display_name(value.Scalar());
  const std::vector<unsigned char> bytes = YAML::DecodeBase64(value.Scalar());
  return display_name(std::string(bytes.begin(), bytes.end()));
}

// None if the block is damaged, which must not stop the rest of the class.
std::vector<Student> parse_submitters(const std::string& block, const std::string& folder) {
  std::vector<Student> students;
  try {
    const YAML::Node entry = YAML::Load(block);
    for (const YAML::Node& submitter : entry[":submitters"]) {
      const std::string sid = submitter_field(submitter, ":sid");
      const std::string email = submitter_field(submitter, ":email");
      const std::string fallback = email.empty() ? folder : email;
      students.push_back(
          {sid.empty() ? fallback : sid, submitter_field(submitter, ":name"), email});
    }
  } catch (const YAML::Exception&) {
    return {};
  }
  return students;
}

}  // namespace

Found read_gradescope_layout(const Entries& entries, const KnownIds&) {
  Found found;
  std::map<std::string, Upload> by_folder;
  for (const fs::path& entry : entries) {
    if (entry.filename() == metadata_name && fs::is_regular_file(entry)) {
      for (const auto& [folder, block] : metadata_entries(entry)) {
        by_folder[folder].students = parse_submitters(block.submitters, folder);
        by_folder[folder].submitted = block.created_at;
      }
    } else if (is_submission_name(entry.filename().string())) {
      by_folder[entry.filename()].items = {{entry}};
    } else {
      found.left_over.push_back(entry);
    }
  }
  for (auto& [folder, upload] : by_folder) {
    if (upload.students.empty()) {
      upload.students = {{folder, folder}};
      upload.concerns.push_back(std::string(metadata_name) + " does not say whose this is.");
    }
    found.uploads.push_back(std::move(upload));
  }
  return found;
}

}  // namespace grader
