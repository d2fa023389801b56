#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>

#include "report/report.hpp"
#include "support/streamed_file.hpp"

namespace grader {

// The folder that `hashlab batch` writes, format 1:
//
//   hashlab-batch.json             the format's number, the title, and whether it is published
//   saved/<key>.json               results, by what was graded and with what
//   staff/<name>.{json,html}       each student's report in full
//   students/<name>.{json,html}    and as the student may see it
//
// and the files below.
struct BatchFiles {
  fs::path root;

  fs::path marker() const { return root / "hashlab-batch.json"; }
  fs::path grades() const { return root / "grades.csv"; }
  fs::path index() const { return root / "index.html"; }
  fs::path summary() const { return root / "summary.txt"; }
  fs::path similarity() const { return root / "similarity"; }
  fs::path gradebook() const { return root / "gradebook.csv"; }
  fs::path history() const { return root / "gradebook-history.json"; }
  fs::path adjustments() const { return root / "last-adjustments.csv"; }
  fs::path feedback(const std::string& platform) const {
    return root / ("feedback-for-" + platform + ".zip");
  }
};

// Every file is replaced atomically, so shards may share the folder, and a kill or a full disk
// spoils nothing.
class BatchFolder : public BatchFiles {
 public:
  // Makes it if need be, for its owner alone. Throws InputError if it is of another format, or if
  // somebody's own files would be overwritten.
  explicit BatchFolder(fs::path path);

  // For later runs. With no adjustments, any copy of earlier ones is removed.
  void remember(const std::string& title, bool published,
                const std::optional<std::string>& adjustment_bytes) const;

  // Nothing if there is none, or if it is damaged.
  std::optional<Report> saved(const std::string& key) const;
  void save(const std::string& key, const Report& report) const;

  void write_reports(const std::string& name, const Report& staff, const Report& student) const;
  Report student_report(const std::string& name) const;
  // Of students who have left the export. Their results stay in saved/.
  void remove_reports_except(const std::set<std::string>& names) const;

  // As write_file(), with an error that says how to go on.
  static void write(const fs::path& file, std::string_view bytes);
  // The same for a file that grows with the class. `produce` gives the sink its pieces in order.
  static void write_streamed(const fs::path& file,
                             const std::function<void(const ByteSink&)>& produce);

 private:
  void claim() const;
};

}  // namespace grader
