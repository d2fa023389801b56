#include "batch/folder.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "report/html.hpp"
#include "report/json.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

constexpr int folder_format = 1;

[[noreturn]] void throw_with_advice(const InputError& error) {
  throw InputError(
      std::string(error.what()) +
      "\nThe results so far are saved. Fix that, then repeat the command to continue.");
}

}  // namespace

BatchFolder::BatchFolder(fs::path path) : BatchFiles{std::move(path)} {
  std::error_code error;
  // It holds everyone's grades and the seed.
  if (fs::create_directories(root, error)) {
    fs::permissions(root, fs::perms::group_all | fs::perms::others_all, fs::perm_options::remove,
                    error);
  }
  claim();
}

void BatchFolder::claim() const {
  // Before the marker is looked for: another shard may be writing it, and then these, just now.
  std::optional<fs::path> taken;
  for (const fs::path& path : {grades(), index(), summary(), gradebook(), adjustments(),
                               root / "saved", root / "staff", root / "students"}) {
    if (!taken && fs::exists(path)) taken = path;
  }
  if (!fs::exists(marker())) {
    if (taken) {
      throw InputError(taken->string() + " was not written by 'hashlab batch', and would be " +
                       "overwritten; give --out another folder");
    }
    return write(marker(), fmt::format("{{\"format\": {}}}\n", folder_format));
  }
  const auto found = nlohmann::json::parse(read_file(marker()), nullptr, false);
  if (!found.contains("format") || found["format"] != folder_format) {
    throw InputError(
        fmt::format("{} is not of format {}, which this hashlab reads; give --out another folder",
                    marker().string(), folder_format));
  }
}

void BatchFolder::remember(const std::string& title, bool published,
                           const std::optional<std::string>& adjustment_bytes) const {
  const auto update = [](const fs::path& file, const std::string& bytes) {
    if (!fs::exists(file) || read_file(file) != bytes) write(file, bytes);
  };
  if (adjustment_bytes) {
    update(adjustments(), *adjustment_bytes);
  } else {
    fs::remove(adjustments());
  }
  const nlohmann::json state{{"format", folder_format}, {"title", title}, {"published", published}};
  update(marker(), state.dump() + "\n");
}

std::optional<Report> BatchFolder::saved(const std::string& key) const {
  try {
    return report_from_json(read_file(root / "saved" / (key + ".json")));
  } catch (const InputError&) {
    return std::nullopt;
  }
}

void BatchFolder::save(const std::string& key, const Report& report) const {
  write(root / "saved" / (key + ".json"), to_json(report));
}

void BatchFolder::write_reports(const std::string& name, const Report& staff,
                                const Report& student) const {
  write(root / "staff" / (name + ".json"), to_json(staff));
  write(root / "staff" / (name + ".html"), to_html(staff));
  write(root / "students" / (name + ".json"), to_json(student));
  write(root / "students" / (name + ".html"), to_html(student));
}

Report BatchFolder::student_report(const std::string& name) const {
  return report_from_json(read_file(root / "students" / (name + ".json")));
}

void BatchFolder::remove_reports_except(const std::set<std::string>& names) const {
  std::set<std::string> gone;
  for (const fs::path& file : fs::directory_iterator(root / "staff")) {
    if (file.extension() == ".json" && !names.contains(file.stem()) &&
        fs::exists(root / "students" / file.filename())) {
      gone.insert(file.stem());
    }
  }
  for (const std::string& name : gone) {
    for (const char* reader : {"students", "staff"}) {
      for (const char* extension : {".html", ".json"}) {
        fs::remove(root / reader / (name + extension));
      }
    }
  }
}

void BatchFolder::write(const fs::path& file, std::string_view bytes) {
  try {
    write_file(file, bytes);
  } catch (const InputError& error) {
    throw_with_advice(error);
  }
}

void BatchFolder::write_streamed(const fs::path& file,
                                 const std::function<void(const ByteSink&)>& produce) {
  try {
    const StreamedFile streamed(file);
    produce([&](std::string_view bytes) { streamed.append(bytes); });
    streamed.commit();
  } catch (const InputError& error) {
    throw_with_advice(error);
  }
}

}  // namespace grader
