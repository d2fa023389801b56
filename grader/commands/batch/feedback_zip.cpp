#include "batch/feedback_zip.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "config/number.hpp"
#include "intake/names.hpp"
#include "intake/paths.hpp"
#include "intake/zip_writer.hpp"
#include "report/html.hpp"
#include "report/json.hpp"
#include "report/terminal.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

using Members = std::vector<const StudentResult*>;

bool can_go_back(const StudentResult& result) {
  return result.standing != Standing::duplicate && result.standing != Standing::grader_error;
}

// Moodle splits the folder's name at underscores, and takes the second piece for the participant.
// The last underscore is for versions before 4.1.
std::string moodle_folder(const Student& student, const std::string& participant) {
  constexpr std::size_t longest = 100;
  std::string name = printable(student.full_name(), longest);
  std::ranges::replace_if(
      name,
      [](char letter) { return std::string_view("_/\\:\n\t").find(letter) != std::string::npos; },
      ' ');
  name.erase(0, name.find_first_not_of(".~ "));
  return fmt::format("{}_{}_assignsubmission_file_/", name.empty() ? "Participant" : trim(name),
                     participant);
}

// All members read it, so what the staff wrote for one of them is left out.
Report shared_report(const Members& members, const BatchFolder& folder) {
  Report shared = folder.student_report(members.front()->report_name);
  if (members.size() == 1) return shared;
  std::vector<std::string> labels;
  bool all_alike = true;
  shared.student.reset();
  for (const StudentResult* member : members) {
    labels.push_back(member->student.label());
    Report own = folder.student_report(member->report_name);
    own.student.reset();
    all_alike = all_alike && to_json(own) == to_json(shared);
  }
  shared.student = ReportOwner{"", fmt::format("{}", fmt::join(labels, "; "))};
  if (all_alike) return shared;
  shared.manual.clear();
  shared.late.reset();
  shared.changes.clear();
  shared.notes.emplace_back(
      "These are the group's checks alone. Your own mark is in the gradebook.");
  return shared;
}

// Canvas needs one of the student's attachments, and shows the file under that one's name. So the
// report takes a form that opens under it.
FileEntry canvas_file(const Upload& upload, const Report& report) {
  const auto fitness = [](const UploadItem& item) {
    const std::string extension = extension_of(item.own_name);
    return std::tuple(extension == ".html", extension == ".zip", is_code_name(item.own_name),
                      item.order);
  };
  const UploadItem& item = *std::ranges::max_element(upload.items, {}, fitness);
  const std::string stem = fmt::format("{}{}_feedback", upload.return_prefix, item.order);
  if (extension_of(item.own_name) == ".zip") {
    return {stem + ".zip", make_zip({{"feedback.html", to_html(report)}}, ZipMethod::store)};
  }
  if (is_code_name(item.own_name)) return {stem + ".txt", to_terminal(report, {.verbose = true})};
  return {stem + ".html", to_html(report)};
}

class FeedbackPacker {
 public:
  FeedbackPacker(const ClassExport& exported, const ClassResults& results,
                 const BatchFolder& folder, const ByteSink& sink)
      : exported_(exported), results_(results), folder_(folder), zip_(sink) {}

  void add_for_moodle(bool has_worksheet) {
    for (const StudentResult& result : results_.students) {
      const std::string& number = has_worksheet ? result.student.participant : result.student.id;
      if (!can_go_back(result) || !is_all_digits(number)) {
        leave_out(result);
        continue;
      }
      add({moodle_folder(result.student, number) + "feedback.html",
           to_html(folder_.student_report(result.report_name))});
    }
    if (!has_worksheet) {
      notes_.emplace_back(
          "If groups handed in, do not upload this zip: their numbers are other students'. Run "
          "again with the worksheet as --gradebook.");
    }
  }

  void add_for_each_upload() {
    const bool is_canvas = exported_.platform != Platform::brightspace;
    for (std::size_t index = 0; index < exported_.uploads.size(); ++index) {
      const Upload& upload = exported_.uploads[index];
      Members members;
      for (const std::size_t member : results_.students_of(index)) {
        members.push_back(&results_.students[member]);
      }
      if (upload.items.empty() ||
          !std::ranges::all_of(members, [](const auto* each) { return can_go_back(*each); })) {
        for (const StudentResult* member : members) leave_out(*member);
        continue;
      }
      const Report report = shared_report(members, folder_);
      add(is_canvas ? canvas_file(upload, report)
                    : FileEntry{upload.return_prefix + " - feedback.html", to_html(report)});
    }
  }

  FeedbackZip finish(const fs::path& file) {
    zip_.finish();
    return {file, reports_, std::move(notes_)};
  }

 private:
  void add(const FileEntry& report) {
    zip_.add(report);
    ++reports_;
  }

  void leave_out(const StudentResult& result) {
    notes_.push_back(fmt::format("{} is not in the zip; the report is students/{}.html.",
                                 result.student.label(), result.report_name));
  }

  const ClassExport& exported_;
  const ClassResults& results_;
  const BatchFolder& folder_;
  ZipWriter zip_;
  std::size_t reports_ = 0;
  std::vector<std::string> notes_;
};

}  // namespace

std::optional<FeedbackZip> write_feedback_zip(const ClassExport& exported,
                                              const ClassResults& results,
                                              const BatchFolder& folder, bool has_worksheet) {
  const bool is_moodle = has_worksheet || exported.platform == Platform::moodle;
  if (!is_moodle && exported.uploads.front().return_prefix.empty()) return std::nullopt;
  const char* const other = exported.platform == Platform::brightspace ? "brightspace" : "canvas";
  const fs::path file = folder.feedback(is_moodle ? "moodle" : other);
  std::optional<FeedbackZip> written;
  BatchFolder::write_streamed(file, [&](const ByteSink& sink) {
    FeedbackPacker packer(exported, results, folder, sink);
    is_moodle ? packer.add_for_moodle(has_worksheet) : packer.add_for_each_upload();
    written = packer.finish(file);
  });
  return written;
}

}  // namespace grader
