#include "report/terminal.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "report/outline.hpp"
#include "report/sum.hpp"
#include "report/wording.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::size_t terminal_width = 100;
constexpr int reproductions_per_exercise = 2;
constexpr std::size_t titles_per_group = 6;
constexpr std::size_t headings_in_recap = 8;
constexpr std::ptrdiff_t lines_on_a_screen = 24;
constexpr std::size_t passed_statistics_beside_failures = 6;
constexpr std::string_view rerun_invitation = "To run this test in your kit:";
constexpr std::string_view paste_invitation = "To reproduce, paste into student/my_tests.cpp:";

// Select Graphic Rendition codes.
enum class Ink { bold = 1, red = 31, green = 32, yellow = 33 };

std::size_t columns(std::string_view text) {
  return std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; });
}

std::string padded(const std::string& text, std::size_t width) {
  return text + std::string(width - std::min(width, columns(text)), ' ');
}

// Breaks a line of prose at spaces.
std::vector<std::string> wrapped(std::string_view line, std::size_t width) {
  std::vector<std::string> lines;
  while (line.size() > width) {
    std::size_t gap = line.rfind(' ', width);
    if (gap == std::string_view::npos || gap == 0) gap = line.find(' ', width);
    if (gap == std::string_view::npos) break;
    lines.emplace_back(line.substr(0, gap));
    line.remove_prefix(gap + 1);
  }
  lines.emplace_back(line);
  return lines;
}

// Keeps an aside such as "(crashed, 5 checks)" in one piece.
std::vector<std::string> heading_lines(const std::string& title, std::size_t width) {
  const std::size_t aside = title.rfind(" (", width);
  const bool splits = title.size() > width && aside != std::string::npos &&
                      title.find(')', aside) + 1 == title.size();
  if (splits) return {title.substr(0, aside), title.substr(aside + 1)};
  return wrapped(title, width);
}

std::string statistic_line(const Statistic& statistic) {
  return statistic.name + ": " + statistic_text(statistic);
}

std::string pass_heading(const CheckResult& check, const std::string& title) {
  return check.exercise + ": " + title + (check.extra_credit ? " [extra credit]" : "");
}

// The reason stays in a column of its own, so that none of its lines can pass for a total.
std::string sum_row(const SumLine& line, std::size_t width) {
  const std::size_t margin = width + 15;
  std::string text = fmt::format("{} {:>11}", padded(printable(line.label), width), line.points);
  std::string gap = "   ";
  for (const std::string& paragraph : split_lines(printable(line.reason))) {
    for (const std::string& piece :
         wrapped(paragraph, terminal_width - std::min(margin, terminal_width / 2))) {
      text += std::exchange(gap, "\n" + std::string(margin, ' ')) + piece;
    }
  }
  return text + "\n";
}

class TerminalWriter {
 public:
  TerminalWriter(const Report& report, const TerminalStyle& style)
      : report_(report), style_(style) {}

  std::string write() && {
    if (!report_.title.empty()) out_ += inked(printable(report_.title), Ink::bold) + "\n";
    write_verbatim(byline_text(report_), "");
    const std::vector<CheckGroup> failures = failures_by_cause(report_);
    for (const CheckGroup& group : failures) write_failure(group);

    write_passes(std::ranges::any_of(failures, &CheckGroup::was_attempted));
    // A terminal shows the end of the output, by when the failures have scrolled away.
    if (std::ranges::count(out_, '\n') > 2 * lines_on_a_screen) write_recap(failures);

    write_notes("Note: ", notes_for_everyone(report_));
    write_notes("For staff: ", report_.staff_notes);
    out_ += "\n" + score_table(report_);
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
    std::string text = padded(mark + lines[0], room) + points;
    for (std::size_t i = 1; i < lines.size(); ++i) text += "\n    " + lines[i];
    out_ += inked(text, passed ? Ink::green : not_judged ? Ink::yellow : Ink::red) + "\n";
  }

  // Every line is indented, so that a student's text cannot pass for a heading or a total.
  void write_verbatim(const std::string& text, const std::string& margin = "  ") {
    for (const std::string& line : split_lines(printable(text))) {
      out_ += line.empty() ? "\n" : margin + line + "\n";
    }
  }

  void write_prose(const std::string& text) {
    for (const std::string& line : split_lines(text)) {
      if (line.starts_with(' ')) {
        write_verbatim(line);
        continue;
      }
      for (const std::string& piece : wrapped(line, terminal_width - 2)) write_verbatim(piece);
    }
  }

  void write_statistics(const CheckResult& check) {
    for (const Statistic& statistic : check.statistics) {
      const std::string line = statistic_line(statistic);
      const bool fits = columns(line) + 2 <= terminal_width;
      write_prose(fits ? line : statistic.name + ":\n  " + statistic_text(statistic));
    }
  }

  void write_failure(const CheckGroup& group) {
    const CheckResult& lead = group.lead();
    out_ += "\n";
    write_heading(lead.status, failure_heading(group), group.score(), group.max_score());
    if (lead.status == Status::build_error) {
      write_verbatim(failure_message(group));
    } else {
      write_prose(failure_message(group));
    }
    if (!lead.hint.empty()) write_prose("Hint: " + lead.hint);
    write_statistics(lead);
    if (never_ran(lead.status)) return;
    write_evidence(lead);
    write_followers(group);
  }

  void write_evidence(const CheckResult& check) {
    if (!check.reproduce.empty() && ++reproductions_[check.exercise] > reproductions_per_exercise) {
      write_verbatim("To see its reproduction, grade with --only " + check.id);
      return;
    }
    write_verbatim(check.picture);
    if (const std::string command = rerun_command(check); !command.empty()) {
      write_verbatim(fmt::format("{}\n  {}", rerun_invitation, command));
    }
    if (check.reproduce.empty()) return;
    write_verbatim(std::string(paste_invitation) + "\n\n");
    write_verbatim(check.reproduce, "    ");
  }

  void write_followers(const CheckGroup& group) {
    const std::size_t count = group.checks.size() - 1;
    if (count == 0) return;
    if (!group.lead().reproduce.empty()) out_ += "\n";
    write_verbatim("Probably for the same reason:");
    for (std::size_t i = 1; i <= std::min(count, titles_per_group); ++i) {
      write_verbatim("✗ " + group.checks[i]->title, "    ");
    }
    if (count > titles_per_group) {
      write_verbatim(fmt::format("and {} more", count - titles_per_group), "    ");
    }
  }

  void write_passes(bool there_is_work_to_mend) {
    const std::vector<CheckGroup> passes = passes_by_exercise(report_);
    std::size_t statistics = 0;
    for (const CheckGroup& group : passes) {
      for (const CheckResult* check : group.checks) statistics += check->statistics.size();
    }
    // Screens of good news would bury the failures.
    if (there_is_work_to_mend && passes.size() > 1 &&
        statistics > passed_statistics_beside_failures) {
      out_ += "\n";
      for (const CheckGroup& group : passes) write_count_of_passes(group);
      write_verbatim("For their statistics, grade with --only EXERCISE or --html FILE.");
      return;
    }
    for (const CheckGroup& group : passes) write_passes_of_exercise(group, passes.size() == 1);
  }

  void write_count_of_passes(const CheckGroup& group) {
    write_heading(
        Status::passed,
        pass_heading(group.lead(), counted_text(group.checks.size(), "check") + " passed"),
        group.score(), group.max_score());
  }

  // Checks without statistics share a line, unless theirs is the only exercise to list.
  void write_passes_of_exercise(const CheckGroup& group, bool name_each) {
    out_ += "\n";
    CheckGroup plain = group;
    std::erase_if(plain.checks, [&](const CheckResult* check) {
      return name_each || !check->statistics.empty();
    });
    const bool folded = plain.checks.size() > 1;
    if (folded) write_count_of_passes(plain);
    for (const CheckResult* check : group.checks) {
      if (folded && check->statistics.empty()) continue;
      write_heading(Status::passed, pass_heading(*check, check->title), check->score,
                    check->max_score);
      write_statistics(*check);
    }
  }

  void write_recap(const std::vector<CheckGroup>& failures) {
    if (failures.empty()) return;
    out_ += "\n" + inked("To mend (details at the top):", Ink::bold) + "\n";
    for (std::size_t i = 0; i < std::min(failures.size(), headings_in_recap); ++i) {
      const CheckGroup& group = failures[i];
      write_heading(group.lead().status, failure_heading(group), group.score(), group.max_score());
    }
    if (failures.size() > headings_in_recap) {
      write_verbatim(fmt::format("and {} more", failures.size() - headings_in_recap));
    }
  }

  void write_notes(const std::string& label, const std::vector<std::string>& notes) {
    if (!notes.empty()) out_ += "\n";
    for (const std::string& note : notes) write_prose(label + note);
  }

  const Report& report_;
  TerminalStyle style_;
  std::map<std::string, int> reproductions_;  // by exercise
  std::string out_;
};

}  // namespace

std::string to_terminal(const Report& report, const TerminalStyle& style) {
  return TerminalWriter(report, style).write();
}

std::string check_text(const CheckResult& check) {
  std::string text;
  const auto add = [&](const std::string& lines) {
    if (!lines.empty()) text += printable(lines) + (lines.ends_with('\n') ? "" : "\n");
  };
  add(check.message);
  if (!check.hint.empty()) add("Hint: " + check.hint);
  for (const Statistic& statistic : check.statistics) add(statistic_line(statistic));
  add(check.picture);
  if (const std::string command = rerun_command(check); !command.empty()) {
    add(fmt::format("{}\n  {}", rerun_invitation, command));
  }
  if (!check.reproduce.empty()) add(fmt::format("{}\n\n{}", paste_invitation, check.reproduce));
  return text;
}

std::string score_table(const Report& report) {
  const auto name_of = [](const PartResult& part) {
    return printable(part.title.empty() ? part.id : part.title);
  };
  std::size_t width = 16;
  for (const PartResult& part : report.parts) width = std::max(width, columns(name_of(part)));
  const std::vector<SumLine> sum = sum_lines(report);
  for (const SumLine& line : sum) width = std::max(width, columns(line.label));
  const auto row = [&](const std::string& name, double score, double max_score) {
    return fmt::format("{} {:>11}", padded(name, width), score_text(score, max_score));
  };

  std::string table;
  for (const PartResult& part : report.parts) {
    const auto unpassed = std::ranges::count_if(part.checks, [](const CheckResult& check) {
      return check.status != Status::passed && !check.dropped;
    });
    table += row(name_of(part), part.score(), part.max_score());
    if (unpassed > 0) {
      table += fmt::format(
          "   {} of {} not passed", unpassed,
          counted_text(std::ranges::count(part.checks, false, &CheckResult::dropped), "check"));
    }
    if (part.withheld_points > 0) table += "   + " + points_text(part.withheld_points) + " hidden";
    table += "\n";
  }
  if (sum.empty()) table += row("Total", report.score(), report.max_score()) + "\n";
  for (const SumLine& line : sum) table += sum_row(line, width);
  for (const std::string& caveat : {withheld_text(report), unmarked_text(report)}) {
    if (!caveat.empty()) table += caveat + "\n";
  }
  return table;
}

}  // namespace grader
