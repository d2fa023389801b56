#include "report/terminal.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "report/outline.hpp"
#include "report/sum.hpp"
#include "report/text_layout.hpp"
#include "report/wording.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::size_t titles_per_group = 4;
constexpr std::ptrdiff_t lines_on_a_screen = 40;

// Select Graphic Rendition codes.
enum class Ink { bold = 1, red = 31, green = 32, yellow = 33 };

// Keeps an aside such as "(crashed, 5 checks)" in one piece.
std::vector<std::string> heading_lines(const std::string& title, std::size_t width) {
  const std::size_t aside = title.rfind(" (", width);
  const bool splits = title.size() > width && aside != std::string::npos &&
                      title.find(')', aside) + 1 == title.size();
  if (splits) return {title.substr(0, aside), title.substr(aside + 1)};
  return wrapped_to(title, width);
}

std::string quoted_line(const Place& place) {
  return place.source.empty() ? "" : fmt::format("{:>5} | {}\n", place.line, place.source);
}

// What follows a message: the student's lines, the hint and the figures.
std::string findings_text(const CheckResult& check, const std::vector<Place>& warnings) {
  std::string text;
  for (const Place& place : places_to_quote(check)) {
    text += place_text(place) + "\n" + quoted_line(place);
  }
  for (const Place& place : warnings) text += warning_text(place) + "\n" + quoted_line(place);
  if (!check.hint.empty()) text += "Hint: " + check.hint + "\n";
  for (const Statistic& statistic : check.statistics) {
    const std::string figures = statistic_text(statistic);
    const bool fits = text_columns(statistic.name + figures) + 4 <= terminal_width;
    text += statistic.name + (fits ? ": " : ":\n  ") + figures + "\n";
  }
  return text;
}

// The picture, and a way to see the failure at home.
std::string evidence_text(const CheckResult& check, const std::string& code_margin) {
  std::string text = indented_lines(check.picture, "");
  if (const std::string command = rerun_command(check); !command.empty()) {
    text += "To run this test in your kit:\n  " + command + "\n";
  }
  if (check.reproduce.empty()) return text;
  return text + "To reproduce, paste into student/my_tests.cpp:\n\n" +
         indented_lines(check.reproduce, code_margin);
}

class TerminalWriter {
 public:
  TerminalWriter(const Report& report, const TerminalStyle& style)
      : report_(report), style_(style), failures_(failures_by_cause(report)) {}

  std::string write() && {
    if (!report_.title.empty()) out_ += inked(printable(report_.title), Ink::bold) + "\n";
    out_ += indented_lines(byline_text(report_), "");
    out_ += (out_.empty() ? "" : "\n") + score_table(report_);
    write_notes("Note: ", notes_for_everyone(report_));
    write_notes("For staff: ", report_.staff_notes);

    for (const CheckGroup& group : failures_) {
      if (opens_section(failures_, group)) write_section(section_heading(group));
      write_failure(group);
    }
    if (style_.verbose) write_passes();
    // A terminal shows the end of the output, by when the start has scrolled away.
    if (std::ranges::count(out_, '\n') > lines_on_a_screen) write_recap();
    if (style_.offers_verbose && !style_.verbose) {
      out_ +=
          "\nAdd --verbose to see every check, with its measurements, and every failure in full.\n";
    }
    return std::move(out_);
  }

 private:
  std::string inked(const std::string& text, Ink ink) const {
    return style_.colour ? fmt::format("\x1b[{}m{}\x1b[0m", static_cast<int>(ink), text) : text;
  }

  void write_heading(Status status, const std::string& title, double score, double max_score) {
    const bool passed = status == Status::passed;
    const bool not_judged = status == Status::skipped || status == Status::grader_error;
    const std::string mark = passed ? "✓ " : not_judged ? "! " : "✗ ";
    const std::string points = "  " + points_text(score) + " / " + points_text(max_score);
    const std::size_t room = terminal_width - points.size();
    const std::vector<std::string> lines = heading_lines(printable(title), room - 2);
    std::string text = padded_to(mark + lines[0], room) + points;
    for (std::size_t i = 1; i < lines.size(); ++i) text += "\n    " + lines[i];
    out_ += inked(text, passed ? Ink::green : not_judged ? Ink::yellow : Ink::red) + "\n";
  }

  void write_heading(const CheckGroup& group) {
    write_heading(group.lead().status, failure_heading(group), group.score(), group.max_score());
  }

  void write_section(const std::string& heading) {
    out_ += "\n" + inked(heading, Ink::bold) + "\n";
  }

  void write_details(const CheckResult& check, const std::string& message,
                     const std::vector<Place>& warnings, bool with_evidence) {
    const bool verbatim = check.status == Status::build_error;
    out_ += verbatim ? indented_lines(message, "  ") : indented_prose(message, "  ");
    out_ += indented_prose(findings_text(check, warnings), "  ");
    if (with_evidence) out_ += indented_lines(evidence_text(check, "  "), "  ");
  }

  void write_failure(const CheckGroup& group) {
    const CheckResult& lead = group.lead();
    out_ += "\n";
    write_heading(group);
    if (group.has_followers()) out_ += indented_prose(lead_introduction(group), "  ");
    // Fixing an exercise's first failure often changes the others, so those are shown briefly.
    const bool has_evidence = !never_ran(lead.status) && !evidence_text(lead, "").empty();
    const bool in_full = has_evidence && (style_.verbose || shown_.insert(lead.exercise).second);
    write_details(lead, failure_message(group), group.warnings, in_full);
    if (!group.has_followers()) return;
    if (in_full && !lead.reproduce.empty()) out_ += "\n";
    out_ += "  Probably for the same reason:\n";
    style_.verbose ? write_followers(group) : write_titles_of_followers(group);
  }

  void write_followers(const CheckGroup& group) {
    for (std::size_t i = 1; i < group.checks.size(); ++i) {
      const CheckResult& check = *group.checks[i];
      out_ += "\n" + indented_prose("✗ " + check.title, "    ");
      out_ += indented_lines(check_text(check), "      ");
    }
  }

  void write_titles_of_followers(const CheckGroup& group) {
    const std::size_t count = group.checks.size() - 1;
    const std::size_t most = count > titles_per_group ? titles_per_group - 1 : count;
    // A public check and a hidden one may have the same title.
    std::set<std::string> named;
    for (std::size_t i = 1; i <= count && named.size() < most; ++i) {
      const std::string& title = group.checks[i]->title;
      if (named.insert(title).second) out_ += indented_lines("✗ " + title, "    ");
    }
    if (count > named.size()) out_ += fmt::format("    and {} more\n", count - named.size());
  }

  void write_passes() {
    const std::vector<CheckGroup> passes = passes_by_exercise(report_);
    if (!passes.empty()) write_section("Passed");
    for (const CheckGroup& group : passes) {
      out_ += "\n";
      for (const CheckResult* check : group.checks) {
        const std::string aside = check->extra_credit ? " [extra credit]" : "";
        write_heading(Status::passed, check->exercise + ": " + check->title + aside, check->score,
                      check->max_score);
        write_details(*check, check->message, {}, false);
      }
    }
  }

  void write_recap() {
    const MarkSum sum = sum_of(report_);
    const std::vector<const CheckGroup*> first = first_fixes(failures_);
    write_section((report_.withheld_points() > 0 ? "Score so far: " : "Score: ") +
                  score_text(sum.final_score, sum.max_score) +
                  (first.empty() ? "" : ". Fix first (details above):"));
    for (const CheckGroup* group : first) {
      write_heading(*group);
      out_ += indented_prose(failure_gist(*group), "  ");
    }
  }

  void write_notes(const std::string& label, const std::vector<std::string>& notes) {
    if (!notes.empty()) out_ += "\n";
    for (const std::string& note : notes) out_ += indented_prose(label + note, "  ");
  }

  const Report& report_;
  TerminalStyle style_;
  std::vector<CheckGroup> failures_;
  std::set<std::string> shown_;  // the exercises that have had a failure in full
  std::string out_;
};

}  // namespace

std::string to_terminal(const Report& report, const TerminalStyle& style) {
  return TerminalWriter(report, style).write();
}

std::string check_text(const CheckResult& check, const std::vector<Place>& warnings) {
  return indented_lines(check.message, "") +
         printable(findings_text(check, warnings) + evidence_text(check, ""));
}

}  // namespace grader
