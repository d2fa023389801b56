#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "report/sum.hpp"
#include "report/terminal.hpp"
#include "report/text_layout.hpp"
#include "report/wording.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// The reason stays in a column of its own, so that none of its lines can pass for a total.
std::string sum_row(const SumLine& line, std::size_t width) {
  const std::size_t margin = width + 15;
  std::string text = fmt::format("{} {:>11}", padded_to(printable(line.label), width), line.points);
  std::string gap = "   ";
  for (const std::string& paragraph : split_lines(printable(line.reason))) {
    for (const std::string& piece :
         wrapped_to(paragraph, terminal_width - std::min(margin, terminal_width / 2))) {
      text += std::exchange(gap, "\n" + std::string(margin, ' ')) + piece;
    }
  }
  return text + "\n";
}

}  // namespace

std::string score_table(const Report& report) {
  const auto name_of = [](const PartResult& part) {
    return printable(part.title.empty() ? part.id : part.title);
  };
  std::size_t width = 16;
  for (const PartResult& part : report.parts) width = std::max(width, text_columns(name_of(part)));
  const std::vector<SumLine> sum = sum_lines(report);
  for (const SumLine& line : sum) width = std::max(width, text_columns(line.label));
  const auto row = [&](const std::string& name, double score, double max_score) {
    return fmt::format("{} {:>11}", padded_to(name, width), score_text(score, max_score));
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
